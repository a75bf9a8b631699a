package org.fsig.tagger.neural.kernel;

import java.util.Arrays;

/**
 * The kernel in plain Java. Products are sums of whole rows, since the JIT vectorises loops of that shape; it does not
 * vectorise dot products, or rows at an offset.
 */
final class PlainKernel implements Kernel {
    /** The coefficient of the cube in the approximation of sinh. */
    static final float CUBIC = 0.2f;

    @Override
    public void multiply(IntegerMatrix matrix, SparseVector[] xs, int count, short[][] sums) {
        for (int x = 0; x < count; x++) {
            Arrays.fill(sums[x], (short) 0);
            for (int i = 0; i < xs[x].size; i += GROUP) {
                multiplyGroup(matrix.rows, xs[x].indexes, xs[x].rounded, i, sums[x]);
            }
        }
    }

    private static void multiplyGroup(short[][] matrix, int[] indexes, short[] values, int first, short[] sums) {
        short a = values[first];
        short b = values[first + 1];
        short c = values[first + 2];
        short d = values[first + 3];
        short[] rowA = matrix[indexes[first]];
        short[] rowB = matrix[indexes[first + 1]];
        short[] rowC = matrix[indexes[first + 2]];
        short[] rowD = matrix[indexes[first + 3]];
        for (int j = 0; j < rowA.length; j++) {
            sums[j] = (short) (sums[j] + a * rowA[j] + b * rowB[j] + c * rowC[j] + d * rowD[j]);
        }
    }

    @Override
    public int exceeding(float[] values, int from, float threshold) {
        // This works on bits, since a branch here could not be predicted.
        int limit = Float.floatToRawIntBits(threshold);
        int bits = 0;
        for (int i = Math.min(values.length, from + Integer.SIZE) - 1; i >= from; i--) {
            bits = bits << 1 | (limit - (Float.floatToRawIntBits(values[i]) & Integer.MAX_VALUE)) >>> 31;
        }
        return bits;
    }

    @Override
    public void addBytes(byte[] values, int from, float scale, float[] y) {
        for (int j = 0; j < y.length; j++) {
            y[j] += values[from + j] * scale;
        }
    }

    @Override
    public void addScaled(float[] base, short[] sums, float[] scales, float factor, float[] y) {
        for (int j = 0; j < y.length; j++) {
            y[j] = base[j] + (sums[j] * scales[j]) * factor;
        }
    }

    @Override
    public void addRows(float[][] matrix, int[] indexes, float[] values, int count, float[] y) {
        for (int i = 0; i < count; i += GROUP) {
            addGroup(matrix, indexes, values, i, y);
        }
    }

    private static void addGroup(float[][] matrix, int[] indexes, float[] values, int first, float[] y) {
        float a = values[first];
        float b = values[first + 1];
        float c = values[first + 2];
        float d = values[first + 3];
        float[] rowA = matrix[indexes[first]];
        float[] rowB = matrix[indexes[first + 1]];
        float[] rowC = matrix[indexes[first + 2]];
        float[] rowD = matrix[indexes[first + 3]];
        for (int j = 0; j < y.length; j++) {
            y[j] += (a * rowA[j] + b * rowB[j]) + (c * rowC[j] + d * rowD[j]);
        }
    }

    @Override
    public void addProducts(float[][] xs, int count, float[][] matrix, int depth, float[][] ys) {
        int k = 0;
        for (; k + GROUP <= depth; k += GROUP) {
            for (int i = 0; i < count; i++) {
                addFourInTurn(xs[i], matrix, k, ys[i]);
            }
        }
        for (; k < depth; k++) {
            for (int i = 0; i < count; i++) {
                addRow(xs[i][k], matrix[k], ys[i]);
            }
        }
    }

    private static void addFourInTurn(float[] x, float[][] matrix, int first, float[] y) {
        float a = x[first];
        float b = x[first + 1];
        float c = x[first + 2];
        float d = x[first + 3];
        float[] rowA = matrix[first];
        float[] rowB = matrix[first + 1];
        float[] rowC = matrix[first + 2];
        float[] rowD = matrix[first + 3];
        for (int j = 0; j < y.length; j++) {
            y[j] = y[j] + a * rowA[j] + b * rowB[j] + c * rowC[j] + d * rowD[j];
        }
    }

    private static void addRow(float factor, float[] row, float[] y) {
        for (int j = 0; j < y.length; j++) {
            y[j] += factor * row[j];
        }
    }

    @Override
    public void step(float[] gates, float[] before, float[] memory, float[] state) {
        squash(gates);
        int size = state.length;
        for (int j = 0; j < size; j++) {
            float candidate = gates[2 * size + j];
            memory[j] = candidate + 0.5f * (1 + gates[j]) * (before[j] - candidate);
            state[j] = 0.5f * (1 + gates[size + j]) * memory[j];
        }
    }

    /** Approximates tanh as sinh over cosh, with a cubic for sinh. Unlike {@link Math#tanh}, it can be vectorised. */
    private static void squash(float[] values) {
        for (int j = 0; j < values.length; j++) {
            float x = values[j];
            float sinh = x + CUBIC * x * x * x;
            values[j] = sinh / (float) Math.sqrt(1 + sinh * sinh);
        }
    }
}
