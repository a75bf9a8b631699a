package org.fsig.tagger.neural.kernel;

import static org.fsig.tagger.neural.kernel.ByteNetwork.GROUP;

import java.util.Arrays;
import org.fsig.tagger.neural.kernel.ByteNetwork.Layer;
import org.fsig.tagger.neural.kernel.ByteNetwork.Product;
import org.fsig.tagger.neural.kernel.ByteNetwork.Source;

/**
 * The forward pass in plain Java. The bytes are held as floats, which the JIT vectorises and which hold their sums
 * exactly. A product is a sum of the matrix's rows, and skips the zeros that most states are.
 */
final class PlainForwardPass implements Kernel.ForwardPass {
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
        for (int number = 0; number < weights.length; number++) {
            var pass = new LayerPass(network.layers().get(number), weights[number], batch);
            int start = 0;
            for (int length : batch.lengths) {
                pass.readSentence(start, length);
                start += length;
            }
        }
    }

    /** One layer at work on one batch. */
    private final class LayerPass {
        private final Layer layer;
        private final float[][][] matrices;
        private final Activations batch;
        private final float[] gates;
        private final float[] dots;
        private final float[] memory;
        private final float[] state;
        /** The places of the input's bytes that are not zero. */
        private final int[] nonzero = new int[ByteNetwork.MAX_DEPTH];

        LayerPass(Layer layer, float[][][] matrices, Activations batch) {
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
                boolean recurrent = product.source() == Source.PREVIOUS_WORD;
                int row = recurrent ? word + (layer.backwards() ? 1 : -1) : word;
                multiply(
                        matrices[number],
                        row * batch.rowLength + product.offset(),
                        recurrent && isFirst ? 0 : product.depth());
                float unit = product.source() == Source.SCALED_INPUT ? batch.units[word] : ByteNetwork.STATE_UNIT;
                addScaled(dots, product.matrix().scales, unit, sums);
            }
        }

        private void multiply(float[][] matrix, int from, int depth) {
            byte[] rows = batch.rows;
            int count = 0;
            for (int k = 0; k < depth; k++) {
                // A branch here could not be predicted.
                nonzero[count] = k;
                count += -(rows[from + k] & 0xff) >>> 31;
            }
            Arrays.fill(dots, 0);
            for (int i = 0; i < count; i += GROUP) {
                addRows(matrix, from, i, count - i);
            }
        }

        /** Adds four rows, of which only the first {@code left} count. */
        private void addRows(float[][] matrix, int from, int first, int left) {
            int second = nonzero[first + (left > 1 ? 1 : 0)];
            int third = nonzero[first + (left > 2 ? 2 : 0)];
            int fourth = nonzero[first + (left > 3 ? 3 : 0)];
            float a = batch.rows[from + nonzero[first]];
            float b = left > 1 ? batch.rows[from + second] : 0;
            float c = left > 2 ? batch.rows[from + third] : 0;
            float d = left > 3 ? batch.rows[from + fourth] : 0;
            float[] rowA = matrix[nonzero[first]];
            float[] rowB = matrix[second];
            float[] rowC = matrix[third];
            float[] rowD = matrix[fourth];
            float[] sums = dots;
            for (int j = 0; j < sums.length; j++) {
                sums[j] += (a * rowA[j] + b * rowB[j]) + (c * rowC[j] + d * rowD[j]);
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

    private static void addScaled(float[] dots, float[] scales, float unit, float[] sums) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += dots[j] * scales[j] * unit;
        }
    }
}
