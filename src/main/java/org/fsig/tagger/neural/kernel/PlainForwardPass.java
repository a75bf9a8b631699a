package org.fsig.tagger.neural.kernel;

import static org.fsig.tagger.neural.kernel.ByteNetwork.LARGEST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fsig.tagger.neural.kernel.ByteNetwork.Block;
import org.fsig.tagger.neural.kernel.PairedMatrix.Rows;
import org.fsig.tagger.neural.kernel.PairedMatrix.Sums;

/**
 * The forward pass in plain Java. A product is a sum of rows, and skips the zeros that most states are. The JIT's
 * loops are faster on longer rows, so each vector is multiplied once, for all the blocks that read it. A word has one
 * row of dot products, with those of the blocks end to end.
 */
final class PlainForwardPass implements Kernel.ForwardPass {
    private final ByteNetwork network;
    private final List<Block> blocks;
    private final int cells;

    /** Where each block starts in a row of dot products, and then where the last one ends. */
    private final int[] columns;

    /** A row of dot products that are all zero. */
    private final int[] zeros;

    private final PairedMatrix fromInput;
    private final PairedMatrix fromGiven;

    /** For each cell, the weights from its state to itself and then to the layer above. */
    private final PairedMatrix[] fromState;

    PlainForwardPass(ByteNetwork network) {
        this.network = network;
        blocks = network.blocks();
        cells = blocks.size() - 1;
        columns = new int[blocks.size() + 1];
        for (int block = 0; block <= cells; block++) {
            columns[block + 1] = columns[block] + blocks.get(block).bias().length;
        }
        zeros = new int[columns[cells + 1]];
        Arrays.fill(zeros, Scaler.ZERO);
        fromInput = new PairedMatrix(
                network.inputLength(),
                blocks.stream().map(block -> new Rows(block.fromInput(), 0)).toList());
        fromGiven = new PairedMatrix(
                network.givenLength(),
                blocks.stream().map(block -> new Rows(block.fromStates(), 0)).toList());
        fromState = new PairedMatrix[cells];
        Arrays.setAll(fromState, this::weightsFrom);
    }

    private PairedMatrix weightsFrom(int cell) {
        int size = network.stateLength();
        ByteMatrix own = blocks.get(cell).fromStates();
        List<Rows> parts = new ArrayList<>(List.of(new Rows(own, own.rows.length - size)));
        for (Block above : blocks.subList(firstAbove(cell), endAbove(cell))) {
            parts.add(new Rows(above.fromStates(), network.givenLength() + cell % 2 * size));
        }
        return new PairedMatrix(size, parts);
    }

    /** The first block of the layer above a cell. */
    private static int firstAbove(int cell) {
        return cell - cell % 2 + 2;
    }

    private int endAbove(int cell) {
        return Math.min(firstAbove(cell) + 2, blocks.size());
    }

    @Override
    public void run(Activations batch) {
        batch.requireReadyFor(network);
        var pass = new Pass(batch);
        int firstWord = 0;
        for (int length : batch.lengths) {
            pass.runSentence(firstWord, length);
            firstWord += length;
        }
    }

    /** The network at work on one batch. */
    private final class Pass {
        private final Activations batch;

        /** By block and input: the bias plus the product with the input. */
        private final float[][][] ofInputs;

        /** For each word of the sentence, its dot products with all states. */
        private final int[][] dots;

        /** Takes the products that go beyond the end of a sentence. */
        private final int[] beyond = new int[zeros.length];

        private final Sums ofGiven = fromGiven.new Sums();
        private final Sums[] ofStates = new Sums[cells];
        private final Scaler[] scalers = new Scaler[blocks.size()];

        private final float[] gates = new float[columns[1]];
        private final float[] memory = new float[network.stateLength()];
        private final float[] state = new float[network.stateLength()];

        Pass(Activations batch) {
            this.batch = batch;
            dots = new int[Arrays.stream(batch.lengths).max().orElse(0)][zeros.length];
            Arrays.setAll(ofStates, cell -> fromState[cell].new Sums());
            Arrays.setAll(scalers, block -> new Scaler(blocks.get(block).fromStates()));
            ofInputs = new float[blocks.size()][batch.inputCount][];
            multiplyInputs();
        }

        private void multiplyInputs() {
            Scaler[] ofBlocks =
                    blocks.stream().map(block -> new Scaler(block.fromInput())).toArray(Scaler[]::new);
            Sums sums = fromInput.new Sums();
            int[] row = new int[zeros.length];
            for (int input = 0; input < batch.inputCount; input++) {
                multiply(batch.inputs, input * network.inputLength(), sums, row);
                for (int block = 0; block <= cells; block++) {
                    float[] bias = blocks.get(block).bias();
                    ofInputs[block][input] = new float[bias.length];
                    ofBlocks[block].scale(row, columns[block], batch.units[input], bias, ofInputs[block][input]);
                }
            }
        }

        private void multiply(byte[] factors, int from, Sums sums, int[] row) {
            sums.load(0, zeros, 0, row.length);
            sums.addProduct(factors, from);
            sums.store(0, row, 0, row.length);
        }

        void runSentence(int firstWord, int length) {
            for (int i = 0; i < length; i++) {
                if (network.givenLength() == 0) {
                    System.arraycopy(zeros, 0, dots[i], 0, zeros.length);
                } else {
                    multiply(batch.given, (firstWord + i) * network.givenLength(), ofGiven, dots[i]);
                }
            }
            for (int cell = 0; cell < cells; cell++) {
                readSentence(cell, firstWord, length);
            }
            float[][] outputs = batch.outputRows();
            for (int i = 0; i < length; i++) {
                sumBlock(cells, firstWord + i, dots[i], outputs[firstWord + i]);
            }
        }

        private void sumBlock(int block, int word, int[] row, float[] sums) {
            scalers[block].scale(row, columns[block], 1, ofInputs[block][batch.inputOfWord[word]], sums);
        }

        private void readSentence(int cell, int firstWord, int length) {
            Arrays.fill(memory, 0);
            int direction = cell % 2 == 0 ? 1 : -1;
            for (int left = length, i = direction > 0 ? 0 : left - 1; left > 0; left--, i += direction) {
                sumBlock(cell, firstWord + i, dots[i], gates);
                Cell.step(gates, memory, memory, state);
                int place = (2 * (firstWord + i) + cell % 2) * state.length;
                storeState(place);
                passOn(cell, place, dots[i], left > 1 ? dots[i + direction] : beyond);
            }
        }

        /** Each layer overwrites the states of the one below, whose products have been made. */
        private void storeState(int to) {
            float threshold = network.threshold();
            byte[] top = batch.top;
            for (int j = 0; j < state.length; j++) {
                // The sign bit of the difference is set just if the magnitude is over the threshold.
                int kept = Float.floatToRawIntBits(threshold - Math.abs(state[j])) >> 31;
                top[to + j] = (byte) (ByteMatrix.round(state[j] * LARGEST) & kept);
            }
        }

        /** Adds a state's products to the layer above in its word's row, and to its own cell in the next word's. */
        private void passOn(int cell, int place, int[] row, int[] nextRow) {
            int above = columns[firstAbove(cell)];
            int width = columns[endAbove(cell)] - above;
            Sums sums = ofStates[cell];
            sums.load(0, nextRow, columns[cell], gates.length);
            sums.load(gates.length, row, above, width);
            sums.addProduct(batch.top, place);
            sums.store(0, nextRow, columns[cell], gates.length);
            sums.store(gates.length, row, above, width);
        }
    }
}
