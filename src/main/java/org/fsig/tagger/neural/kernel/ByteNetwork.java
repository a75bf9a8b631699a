package org.fsig.tagger.neural.kernel;

import java.util.List;

/**
 * A stack of bidirectional LSTMs with weights in bytes. Its blocks are the forward and the backward cell of each layer,
 * and last the output. A block adds up its bias, a product with the word's input, and a product with states. Those are
 * the states that another network gave the word, then the two of the layer below, and then the cell's own last one.
 *
 * <p>The native kernel trusts every size here, so the constructor checks them all.
 *
 * @param stateLength the length of one cell's state
 * @param threshold a state up to this magnitude counts as zero
 */
public record ByteNetwork(int inputLength, int givenLength, int stateLength, float threshold, List<Block> blocks) {
    /** A cell's sums are its forget gate, its output gate and its candidate, end to end. */
    public static final int GATES = 3;

    /**
     * The greatest magnitude of a weight, an input and a state. It is half of what a byte could hold, so that several
     * products fit 16 bits. The kernels for AVX2 and plain Java owe much of their speed to that.
     */
    public static final int LARGEST = 63;

    public static final int MAX_WIDTH = 2048;
    /** The limit on the length of an input, of the given states, and of a layer's two states. */
    public static final int MAX_LENGTH = 1024;

    public ByteNetwork {
        blocks = List.copyOf(blocks);
        require(blocks.size() >= 3 && blocks.size() % 2 == 1, "the network has the wrong number of blocks");
        require(
                isLength(inputLength, MAX_LENGTH) && isLength(givenLength, MAX_LENGTH) && stateLength > 0,
                "an input has the wrong length");
        require(isLength(stateLength, MAX_LENGTH / 2), "a state has the wrong length");
        for (int number = 0; number < blocks.size(); number++) {
            Block block = blocks.get(number);
            int width = block.bias.length;
            boolean isCell = number + 1 < blocks.size();
            require(isCell ? width == GATES * stateLength : isLength(width, MAX_WIDTH), "a block has the wrong width");
            int depth = givenLength + (number < 2 ? 0 : 2 * stateLength) + (isCell ? stateLength : 0);
            require(
                    block.fromInput.hasShape(inputLength, width) && block.fromStates.hasShape(depth, width),
                    "a matrix has the wrong shape");
        }
    }

    private static boolean isLength(int length, int most) {
        return length >= 0 && length <= most && length % Kernel.PANEL == 0;
    }

    static void require(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException(problem);
        }
    }

    int outputWidth() {
        return blocks.get(blocks.size() - 1).bias.length;
    }

    /** A cell, or the output layer. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Block(float[] bias, ByteMatrix fromInput, ByteMatrix fromStates) {}
}
