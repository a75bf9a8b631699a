package org.fsig.tagger.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.tagger.neural.kernel.ByteNetwork;

/**
 * The weights of a stack of bidirectional LSTMs. It is a list of blocks: the forward and the backward cell of each
 * layer, and last the output. A block adds up a projection of the word itself, of the layer below if there is one,
 * and of its own last state if it is a cell.
 *
 * @param threshold a state up to this magnitude counts as zero. Training drives most states that low, and the plain
 * kernel skips them
 */
public record BiLstm(float threshold, List<Block> blocks) {
    /** A cell's sum is its forget gate, its output gate and its candidate, end to end. Its input gate is coupled. */
    public static final int GATES = ByteNetwork.GATES;

    public static BiLstm random(int inputs, int hidden, int layers, int outputs, float threshold, Random random) {
        List<Block> blocks = new ArrayList<>();
        for (int number = 0; number <= 2 * layers; number++) {
            boolean isCell = number < 2 * layers;
            int width = isCell ? GATES * hidden : outputs;
            int below = number < 2 ? 0 : 2 * hidden;
            double deviation = 0.7 / Math.sqrt(inputs + below + hidden);
            var bias = new Matrix(1, width);
            Arrays.fill(bias.rows[0], 0, isCell ? hidden : 0, 0.3f);
            blocks.add(new Block(
                    bias,
                    Matrix.random(inputs, width, deviation, random),
                    Matrix.random(below, width, deviation, random),
                    Matrix.random(isCell ? hidden : 0, width, deviation, random)));
        }
        return new BiLstm(threshold, blocks);
    }

    /** The word that a cell reads at a step. Cells with even numbers read forwards. */
    public static int wordAt(int cell, int step, int length) {
        return cell % 2 == 0 ? step : length - 1 - step;
    }

    /** The width of a word's input vector. */
    public int inputs() {
        return blocks.get(0).fromWord().rows.length;
    }

    /** The width of one cell's state. */
    public int hidden() {
        return blocks.get(0).recurrent().rows.length;
    }

    public int layers() {
        return blocks.size() / 2;
    }

    public List<Matrix> matrices() {
        return blocks.stream()
                .flatMap(
                        block -> List.of(block.bias(), block.fromWord(), block.fromBelow(), block.recurrent()).stream())
                .toList();
    }

    /** A network of the same shape, with all weights zero. */
    public BiLstm zeros(boolean transposed) {
        return new BiLstm(
                threshold,
                blocks.stream()
                        .map(block -> new Block(
                                block.bias().zeros(transposed),
                                block.fromWord().zeros(transposed),
                                block.fromBelow().zeros(transposed),
                                block.recurrent().zeros(transposed)))
                        .toList());
    }

    void write(BinaryWriter out) {
        out.writeFloat(threshold);
        out.writeInt(blocks.size());
        matrices().forEach(matrix -> matrix.write(out));
    }

    /** Throws {@link IllegalArgumentException} if the matrices do not fit each other, or are too large for a kernel. */
    static BiLstm read(BinaryReader in) {
        var network = new BiLstm(
                in.readFloat(),
                in.readList(() -> new Block(Matrix.read(in), Matrix.read(in), Matrix.read(in), Matrix.read(in))));
        int cells = network.blocks.size() - 1;
        int hidden = network.hidden();
        boolean fits = cells > 0 && cells % 2 == 0 && hidden > 0;
        fits &= Math.max(2 * hidden, network.inputs()) <= ByteNetwork.MAX_LENGTH;
        for (int number = 0; number <= cells; number++) {
            Block block = network.blocks.get(number);
            int width = number < cells ? GATES * hidden : Math.min(block.bias.width(), ByteNetwork.MAX_WIDTH);
            fits &= block.bias.hasShape(1, width)
                    && block.fromWord.hasShape(network.inputs(), width)
                    && block.fromBelow.hasShape(number < 2 ? 0 : 2 * hidden, width)
                    && block.recurrent.hasShape(number < cells ? hidden : 0, width);
        }
        if (!fits) {
            throw new IllegalArgumentException("the network's matrices do not fit each other");
        }
        return network;
    }

    /** A matrix that does not apply has no rows. */
    public record Block(Matrix bias, Matrix fromWord, Matrix fromBelow, Matrix recurrent) {}
}
