package org.fsig.tagger.neural;

import org.fsig.tagger.neural.kernel.IntegerMatrix;
import org.fsig.tagger.neural.kernel.Kernel;
import org.fsig.tagger.neural.kernel.SparseVector;

/**
 * A matrix rounded to 16-bit integers, of which a processor multiplies twice as many at a time as floats, from half the
 * memory. The sums have 16 bits too, and cannot overflow: each column and each input vector is scaled to a fixed
 * Euclidean length, and by the Cauchy-Schwarz inequality no dot product exceeds the product of the two lengths. The
 * error of a product is a few percent of its typical size, which is far less than the noise of dropout in training.
 */
final class FixedPointMatrix implements LinearMap {
    private final IntegerMatrix integers;

    /** By column: the weight that 1 stands for. */
    private final float[] scales;

    FixedPointMatrix(Matrix matrix) {
        int width = matrix.width();
        // Rounding moves each value by at most a half, which can lengthen a vector by this much.
        float slack = 0.5f * (float) Math.sqrt(matrix.rows.length);
        float columnLength = Short.MAX_VALUE / (SparseVector.ROUNDED_LENGTH + slack) - slack - 1;
        scales = new float[width];
        for (float[] row : matrix.rows) {
            addSquares(row, scales);
        }
        float[] factors = new float[width];
        for (int j = 0; j < width; j++) {
            scales[j] = (float) Math.sqrt(scales[j]) / columnLength;
            factors[j] = scales[j] < Float.MIN_NORMAL ? 0 : 1 / scales[j];
        }
        short[][] rows = new short[matrix.rows.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = rounded(matrix.rows[i], factors);
        }
        integers = new IntegerMatrix(rows);
    }

    /** The length of the integer rows for a matrix of this width. */
    static int paddedWidth(int width) {
        return (width + Kernel.FIXED_POINT_TILE - 1) / Kernel.FIXED_POINT_TILE * Kernel.FIXED_POINT_TILE;
    }

    private static void addSquares(float[] row, float[] sums) {
        for (int j = 0; j < row.length; j++) {
            sums[j] += row[j] * row[j];
        }
    }

    private static short[] rounded(float[] row, float[] factors) {
        short[] rounded = new short[paddedWidth(row.length)];
        for (int j = 0; j < row.length; j++) {
            rounded[j] = SparseVector.round(row[j] * factors[j]);
        }
        return rounded;
    }

    @Override
    public void addProducts(Kernel kernel, SparseVector[] xs, int count, short[][] scratch, float[][] ys) {
        multiply(kernel, xs, count, scratch);
        for (int i = 0; i < count; i++) {
            kernel.addScaled(ys[i], scratch[i], scales, xs[i].round(), ys[i]);
        }
    }

    @Override
    public Projection[] project(Kernel kernel, SparseVector[] xs, float[] bias) {
        short[][] sums = new short[xs.length][integers.width()];
        multiply(kernel, xs, xs.length, sums);
        Projection[] projections = new Projection[xs.length];
        for (int i = 0; i < xs.length; i++) {
            projections[i] = new RoundedProjection(bias, sums[i], scales, xs[i].round());
        }
        return projections;
    }

    @Override
    public int bytesOfColumn() {
        return Short.BYTES;
    }

    private void multiply(Kernel kernel, SparseVector[] xs, int count, short[][] sums) {
        for (int i = 0; i < count; i++) {
            xs[i].round();
        }
        kernel.multiply(integers, xs, count, sums);
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record RoundedProjection(float[] bias, short[] sums, float[] scales, float unit) implements Projection {
        @Override
        public void copyTo(Kernel kernel, float[] y) {
            kernel.addScaled(bias, sums, scales, unit, y);
        }
    }
}
