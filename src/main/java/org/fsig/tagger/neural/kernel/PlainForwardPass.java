package org.fsig.tagger.neural.kernel;

import static org.fsig.tagger.neural.kernel.ByteNetwork.LARGEST;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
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
    /** A batch keeps its working memory unless that is out of proportion, as after a very long sentence. */
    private static final int WORDS_PER_KEPT_ROW = 3;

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
        if (batch.plainWork == null) {
            batch.plainWork = new Work(batch);
        }
        batch.plainWork.run();
        if (batch.plainWork.rows() > batch.capacity() / WORDS_PER_KEPT_ROW) {
            batch.plainWork = null;
        }
    }

    /** The network at work on one batch after another. Making its rows for each would keep the collector busy. */
    final class Work {
        private final Activations batch;

        /** By input and block: the bias plus the product. After its last word, an input's rows are spare. */
        private float[][][] ofInputs = {};

        private final Deque<float[][]> spares = new ArrayDeque<>();

        /** For each word of the sentence, its dot products with all states. */
        private int[][] dots = {};

        /** The dot products with an input, or those that go beyond the end of a sentence. */
        private final int[] scratch = new int[zeros.length];

        private final Sums ofInput = fromInput.new Sums();
        private final Sums ofGiven = fromGiven.new Sums();
        private final Sums[] ofStates = new Sums[cells];
        private final Scaler[] inputScalers = new Scaler[blocks.size()];
        private final Scaler[] scalers = new Scaler[blocks.size()];

        private final float[] gates = new float[columns[1]];
        private final float[] memory = new float[network.stateLength()];
        private final float[] state = new float[network.stateLength()];

        Work(Activations batch) {
            this.batch = batch;
            Arrays.setAll(ofStates, cell -> fromState[cell].new Sums());
            Arrays.setAll(inputScalers, block -> new Scaler(blocks.get(block).fromInput()));
            Arrays.setAll(scalers, block -> new Scaler(blocks.get(block).fromStates()));
        }

        /** The number of rows that it holds, each with a number for each column of each block. */
        int rows() {
            return dots.length + spares.size();
        }

        void run() {
            ofInputs = new float[batch.inputCount][][];
            int[] lastWords = new int[batch.inputCount];
            for (int word = 0; word < batch.words; word++) {
                lastWords[batch.inputOfWord[word]] = word;
            }
            float[][] outputs = batch.outputRows();
            int first = 0;
            for (int length : batch.lengths) {
                startSentence(first, length);
                for (int cell = 0; cell < cells; cell++) {
                    readSentence(cell, first, length);
                }
                for (int word = first; word < first + length; word++) {
                    sumBlock(cells, word, dots[word - first], outputs[word]);
                    if (lastWords[batch.inputOfWord[word]] == word) {
                        spares.push(ofInputs[batch.inputOfWord[word]]);
                    }
                }
                first += length;
            }
        }

        /** Makes the products with the inputs and with the given states. */
        private void startSentence(int firstWord, int length) {
            if (dots.length < length) {
                dots = new int[length][zeros.length];
            }
            for (int word = firstWord; word < firstWord + length; word++) {
                if (ofInputs[batch.inputOfWord[word]] == null) {
                    multiplyInput(batch.inputOfWord[word]);
                }
            }
            for (int i = 0; i < length; i++) {
                if (network.givenLength() == 0) {
                    System.arraycopy(zeros, 0, dots[i], 0, zeros.length);
                } else {
                    multiply(batch.given, (firstWord + i) * network.givenLength(), ofGiven, dots[i]);
                }
            }
        }

        private void multiplyInput(int input) {
            multiply(batch.inputs, input * network.inputLength(), ofInput, scratch);
            float[][] rows = spares.isEmpty()
                    ? blocks.stream()
                            .map(block -> new float[block.bias().length])
                            .toArray(float[][]::new)
                    : spares.pop();
            for (int block = 0; block <= cells; block++) {
                inputScalers[block].scale(
                        scratch,
                        columns[block],
                        batch.units[input],
                        blocks.get(block).bias(),
                        rows[block]);
            }
            ofInputs[input] = rows;
        }

        private void multiply(byte[] factors, int from, Sums sums, int[] row) {
            sums.load(0, zeros, 0, row.length);
            sums.addProduct(factors, from);
            sums.store(0, row, 0, row.length);
        }

        private void sumBlock(int block, int word, int[] row, float[] sums) {
            scalers[block].scale(row, columns[block], 1, ofInputs[batch.inputOfWord[word]][block], sums);
        }

        private void readSentence(int cell, int firstWord, int length) {
            Arrays.fill(memory, 0);
            int direction = cell % 2 == 0 ? 1 : -1;
            for (int left = length, i = direction > 0 ? 0 : left - 1; left > 0; left--, i += direction) {
                sumBlock(cell, firstWord + i, dots[i], gates);
                Cell.step(gates, memory, memory, state);
                int place = (2 * (firstWord + i) + cell % 2) * state.length;
                storeState(place);
                passOn(cell, place, dots[i], left > 1 ? dots[i + direction] : scratch);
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
