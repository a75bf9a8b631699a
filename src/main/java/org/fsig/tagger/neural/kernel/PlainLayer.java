package org.fsig.tagger.neural.kernel;

import static org.fsig.tagger.neural.kernel.ByteNetwork.LARGEST;

import java.util.Arrays;
import org.fsig.tagger.neural.kernel.ByteNetwork.Block;

/**
 * The forward and the backward cell of one layer, in plain Java. They read the same input and the same states below,
 * so those products are made for both at once: the JIT's loops are faster on longer rows. Immutable.
 */
final class PlainLayer {
    private static final int FORWARDS = 0;
    private static final int BACKWARDS = 1;

    private final ByteNetwork network;
    private final Block[] cells;
    private final int width;
    /** The length of the states of the layer below, which is 0 in the first layer. */
    private final int belowLength;

    private final PairedMatrix fromInput;
    private final PairedMatrix fromBelow;
    private final PairedMatrix[] recurrent;

    PlainLayer(ByteNetwork network, Block forwards, Block backwards) {
        this.network = network;
        cells = new Block[] {forwards, backwards};
        width = forwards.bias().length;
        int depth = forwards.fromStates().rows.length - network.stateLength();
        belowLength = depth - network.givenLength();
        fromInput = PairedMatrix.sideBySide(forwards.fromInput(), backwards.fromInput(), network.inputLength());
        fromBelow = PairedMatrix.sideBySide(forwards.fromStates(), backwards.fromStates(), depth);
        recurrent = new PairedMatrix[] {
            PairedMatrix.halves(forwards.fromStates(), depth), PairedMatrix.halves(backwards.fromStates(), depth)
        };
    }

    /** Replaces the batch's top states, which are those of the layer below, by this layer's. */
    void run(Activations batch) {
        var pass = new Pass(batch);
        int start = 0;
        for (int length : batch.lengths) {
            pass.multiplyBelow(start, length);
            pass.readSentence(start, length, FORWARDS);
            pass.readSentence(start, length, BACKWARDS);
            start += length;
        }
    }

    /** The layer at work on one batch. */
    private final class Pass {
        private final Activations batch;
        /** By cell and input: the bias plus the product with the input. */
        private final float[][][] ofInputs;
        /** By cell and place in the sentence: the dot products with the given states and those below. */
        private final int[][][] ofBelow;

        private final SparseVector vector = new SparseVector();
        private final int[] scratch = new int[width];

        // The dot products with the cell's last state, in two halves.
        private final int[] left = new int[width / 2];
        private final int[] right = new int[width / 2];
        private final int[] halfScratch = new int[width / 2];

        private final float[] gates = new float[width];
        private final float[] memory = new float[network.stateLength()];
        private final float[] state = new float[network.stateLength()];

        Pass(Activations batch) {
            this.batch = batch;
            int longest = Arrays.stream(batch.lengths).max().orElse(0);
            ofBelow = new int[cells.length][longest][width];
            ofInputs = new float[cells.length][batch.inputCount][];
            int[][] dots = new int[cells.length][width];
            for (int input = 0; input < batch.inputCount; input++) {
                vector.clear().append(batch.inputs, input, network.inputLength());
                fromInput.multiply(vector, dots[FORWARDS], dots[BACKWARDS], scratch);
                ofInputs[FORWARDS][input] = withBias(dots[FORWARDS], cells[FORWARDS], batch.units[input]);
                ofInputs[BACKWARDS][input] = withBias(dots[BACKWARDS], cells[BACKWARDS], batch.units[input]);
            }
        }

        private static float[] withBias(int[] dots, Block cell, float unit) {
            float[] bias = cell.bias();
            float[] scales = cell.fromInput().scales;
            float[] sums = new float[dots.length];
            for (int j = 0; j < sums.length; j++) {
                sums[j] = bias[j] + dots[j] * scales[j] * unit;
            }
            return sums;
        }

        void multiplyBelow(int start, int length) {
            for (int i = 0; i < length && belowLength + network.givenLength() > 0; i++) {
                vector.clear().append(batch.given, start + i, network.givenLength());
                vector.append(batch.top, start + i, belowLength);
                fromBelow.multiply(vector, ofBelow[FORWARDS][i], ofBelow[BACKWARDS][i], scratch);
            }
        }

        void readSentence(int start, int length, int cell) {
            Arrays.fill(memory, 0);
            vector.clear();
            for (int step = 0; step < length; step++) {
                int i = cell == FORWARDS ? step : length - 1 - step;
                recurrent[cell].multiply(vector, left, right, halfScratch);
                sumGates(ofInputs[cell][batch.inputOfWord[start + i]], ofBelow[cell][i], cells[cell]);
                Cell.step(gates, memory, memory, state);
                int run = 2 * (start + i) + cell;
                storeState(run * state.length);
                vector.clear().append(batch.top, run, state.length);
            }
        }

        private void sumGates(float[] ofInput, int[] dots, Block cell) {
            float[] scales = cell.fromStates().scales;
            for (int j = 0, k = left.length; j < left.length; j++, k++) {
                gates[j] = ofInput[j] + (dots[j] + left[j]) * scales[j];
                gates[k] = ofInput[k] + (dots[k] + right[j]) * scales[k];
            }
        }

        private void storeState(int to) {
            float threshold = network.threshold();
            byte[] top = batch.top;
            for (int j = 0; j < state.length; j++) {
                // The sign bit of the difference is set just if the magnitude is over the threshold.
                int kept = Float.floatToRawIntBits(threshold - Math.abs(state[j])) >> 31;
                top[to + j] = (byte) (ByteMatrix.round(state[j] * LARGEST) & kept);
            }
        }
    }
}
