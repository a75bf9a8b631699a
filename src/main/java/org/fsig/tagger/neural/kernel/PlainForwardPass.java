package org.fsig.tagger.neural.kernel;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.fsig.tagger.neural.kernel.ByteNetwork.Layer;
import org.fsig.tagger.neural.kernel.ByteNetwork.Product;
import org.fsig.tagger.neural.kernel.ByteNetwork.Source;
import org.jspecify.annotations.Nullable;

/**
 * The forward pass in plain Java. The bytes are held as floats, which the JIT vectorises and which hold their sums
 * exactly. A product is a sum of the matrix's rows, and skips the zeros that most states are. A scaled input has no
 * zeros, but a common word brings the same one again and again, so it is multiplied once in a batch.
 */
final class PlainForwardPass implements Kernel.ForwardPass {
    private static final int UNIQUE = -1;
    /** The JIT does not vectorise a loop over more rows than this. */
    private static final int ROWS_AT_ONCE = 4;

    private final ByteNetwork network;
    /** The weights, by layer, product, row and column. */
    private final float[][][][] weights;

    PlainForwardPass(ByteNetwork network) {
        this.network = network;
        weights = network.layers().stream()
                .map(layer -> layer.products().stream()
                        .map(product -> Arrays.stream(product.matrix().rows)
                                .map(PlainForwardPass::toFloats)
                                .toArray(float[][]::new))
                        .toArray(float[][][]::new))
                .toArray(float[][][][]::new);
    }

    private static float[] toFloats(byte[] bytes) {
        float[] floats = new float[bytes.length];
        for (int j = 0; j < bytes.length; j++) {
            floats[j] = bytes[j];
        }
        return floats;
    }

    /** One layer reads the whole batch before the next starts, so that its weights stay in the processor's cache. */
    @Override
    public void run(Activations batch) {
        batch.requireMadeFor(network);
        int[] repeats = findRepeatedInputs(batch);
        for (int number = 0; number < weights.length; number++) {
            var pass = new LayerPass(network.layers().get(number), weights[number], batch, repeats);
            int start = 0;
            for (int length : batch.lengths) {
                pass.readSentence(start, length);
                start += length;
            }
        }
    }

    /** For each word, the first word that has the same bytes as inputs, or {@link #UNIQUE} if no other word has. */
    private int[] findRepeatedInputs(Activations batch) {
        int[] firsts = new int[batch.units.length];
        int length = network.inputLength();
        Map<ByteBuffer, Integer> seen = new HashMap<>();
        for (int word = 0; word < firsts.length; word++) {
            Integer first = seen.putIfAbsent(ByteBuffer.wrap(batch.rows, word * batch.rowLength, length), word);
            firsts[word] = first == null ? UNIQUE : first;
            if (first != null) {
                firsts[first] = first;
            }
        }
        return firsts;
    }

    /** One layer at work on one batch. */
    private final class LayerPass {
        private final Layer layer;
        private final float[][][] matrices;
        private final Activations batch;
        private final int[] repeats;
        /** The dot products of each repeated input, at the first word that has it. */
        private final float[] @Nullable [] repeatedDots;

        private final float[] gates;
        private final float[] dots;
        private final float[] memory;
        private final float[] state;
        /** The places of the input's bytes that are not zero. */
        private final int[] nonzero = new int[ByteNetwork.MAX_DEPTH + ROWS_AT_ONCE];
        /** The values at those places. */
        private final float[] factors = new float[nonzero.length];

        LayerPass(Layer layer, float[][][] matrices, Activations batch, int[] repeats) {
            this.repeats = repeats;
            repeatedDots = new float[repeats.length][];
            this.layer = layer;
            this.matrices = matrices;
            this.batch = batch;
            gates = new float[layer.bias().length];
            dots = new float[gates.length];
            memory = new float[layer.stateSize()];
            state = new float[memory.length];
        }

        void readSentence(int start, int length) {
            Arrays.fill(memory, 0);
            for (int step = 0; step < length; step++) {
                int word = start + (layer.backwards() ? length - 1 - step : step);
                if (layer.state() == ByteNetwork.NO_STATE) {
                    sumInputs(word, true, batch.outputs[word]);
                } else {
                    sumInputs(word, step == 0, gates);
                    Cell.step(gates, memory, memory, state);
                    storeState(word * batch.rowLength + layer.state());
                }
            }
        }

        private void sumInputs(int word, boolean isFirst, float[] sums) {
            System.arraycopy(layer.bias(), 0, sums, 0, sums.length);
            for (int number = 0; number < matrices.length; number++) {
                Product product = layer.products().get(number);
                float[] scales = product.matrix().scales;
                if (product.source() == Source.SCALED_INPUT) {
                    addScaled(dotsOfInput(matrices[number], word), scales, batch.units[word], sums);
                } else {
                    boolean recurrent = product.source() == Source.PREVIOUS_WORD;
                    int row = recurrent ? word + (layer.backwards() ? 1 : -1) : word;
                    int depth = recurrent && isFirst ? 0 : product.depth();
                    multiply(matrices[number], row * batch.rowLength + product.offset(), depth);
                    addScaled(dots, scales, ByteNetwork.STATE_UNIT, sums);
                }
            }
        }

        private float[] dotsOfInput(float[][] matrix, int word) {
            float[] known = repeats[word] == UNIQUE ? null : repeatedDots[repeats[word]];
            if (known != null) {
                return known;
            }
            multiply(matrix, word * batch.rowLength, matrix.length);
            if (repeats[word] != UNIQUE) {
                repeatedDots[repeats[word]] = dots.clone();
            }
            return dots;
        }

        private void multiply(float[][] matrix, int from, int depth) {
            byte[] rows = batch.rows;
            int count = 0;
            for (int k = 0; k < depth; k++) {
                // A branch here could not be predicted.
                nonzero[count] = k;
                count += -(rows[from + k] & 0xff) >>> 31;
            }
            for (int i = 0; i < count; i++) {
                factors[i] = rows[from + nonzero[i]];
            }
            Arrays.fill(factors, count, count + ROWS_AT_ONCE, 0);
            Arrays.fill(nonzero, count, count + ROWS_AT_ONCE, 0);
            Arrays.fill(dots, 0);
            for (int i = 0; i < count; i += ROWS_AT_ONCE) {
                addRows(matrix, nonzero, factors, i, dots);
            }
        }

        private void storeState(int to) {
            float threshold = network.threshold();
            for (int j = 0; j < state.length; j++) {
                // The sign bit of the difference is set just if the magnitude is over the threshold.
                int kept = Float.floatToRawIntBits(threshold - Math.abs(state[j])) >> 31;
                batch.rows[to + j] = (byte) (ByteMatrix.round(state[j] * Byte.MAX_VALUE) & kept);
            }
        }
    }

    private static void addRows(float[][] matrix, int[] indexes, float[] factors, int first, float[] sums) {
        float a = factors[first];
        float b = factors[first + 1];
        float c = factors[first + 2];
        float d = factors[first + 3];
        float[] rowA = matrix[indexes[first]];
        float[] rowB = matrix[indexes[first + 1]];
        float[] rowC = matrix[indexes[first + 2]];
        float[] rowD = matrix[indexes[first + 3]];
        for (int j = 0; j < sums.length; j++) {
            sums[j] += (a * rowA[j] + b * rowB[j]) + (c * rowC[j] + d * rowD[j]);
        }
    }

    private static void addScaled(float[] dots, float[] scales, float unit, float[] sums) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += dots[j] * scales[j] * unit;
        }
    }
}
