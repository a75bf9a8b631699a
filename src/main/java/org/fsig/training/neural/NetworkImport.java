package org.fsig.training.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fsig.base.Place;
import org.fsig.document.Boundary;
import org.fsig.tagger.morphology.TagSets;
import org.fsig.tagger.neural.BiLstm;
import org.fsig.tagger.neural.Embeddings;
import org.fsig.tagger.neural.LinkWeights;
import org.fsig.tagger.neural.Matrix;
import org.fsig.tagger.neural.OutputLayer;
import org.fsig.tagger.neural.Weights;
import org.fsig.tagger.neural.kernel.LinkLayer;
import org.fsig.training.treebank.Treebank;

/**
 * Reads a network that another program trained on the arrays of {@link ExampleExport}. docs/training.md lists the
 * matrices. Every shape is checked, and widths are padded as the kernel needs.
 */
public final class NetworkImport {
    private final Npz file;
    private final float threshold;

    private NetworkImport(Npz file) {
        this.file = file;
        threshold = matrix("threshold", 1, 1, 1).rows[0][0];
    }

    /** Whether the bytes start as a {@code .npz} file does. */
    public static boolean recognises(byte[] bytes) {
        return bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K';
    }

    /** The treebank, whose tag sets are given, must be the one that the examples were made from. */
    public static Weights read(byte[] bytes, Place place, Treebank treebank, TagSets tagSets) {
        var file = new Npz(bytes, place);
        var labels = new Labels(treebank, tagSets);
        labels.byName().forEach((name, lines) -> {
            if (!file.lines(name).equals(lines)) {
                throw file.error("the network was trained on another treebank: its " + name + " differ");
            }
        });
        return new NetworkImport(file).weights(labels);
    }

    private Weights weights(Labels labels) {
        OutputLayer output = labels.output;
        fill(output.affinities, "affinities");
        fill(output.biases, "biases");
        int inputs = file.matrix("features").width();
        BiLstm tagger = network("tagger", inputs, output.firstBoundaryBefore() + Boundary.INNER.size());
        return new Weights(
                embeddings("feature_hashes", "features", inputs),
                embeddings("word_keys", "words", inputs),
                tagger,
                labels.restrictedOutput(),
                labels.relations.isEmpty() ? null : links(tagger, labels));
    }

    private LinkWeights links(BiLstm tagger, Labels labels) {
        int relations = labels.relations.size();
        return new LinkWeights(
                labels.choices(),
                labels.relations,
                network("links", LinkWeights.inputsAbove(tagger, labels.choices()), LinkLayer.OUTPUTS),
                matrix("distances", LinkLayer.DISTANCES, LinkLayer.SIZE, LinkLayer.SIZE),
                matrix("classifier", LinkLayer.SIZE, relations, Matrix.padded(relations)));
    }

    private BiLstm network(String name, int inputs, int outputs) {
        int hidden = file.matrix(name + ".0.recurrent").rows.length;
        if (hidden == 0 || hidden != Matrix.padded(hidden) || inputs == 0 || inputs != Matrix.padded(inputs)) {
            throw file.error("the widths of " + name + " must be multiples of " + Matrix.padded(1));
        }
        int cells = 2;
        while (file.has(name + "." + (cells + 2) + ".bias")) {
            cells += 2;
        }
        List<BiLstm.Block> blocks = new ArrayList<>();
        for (int number = 0; number <= cells; number++) {
            String block = name + "." + number;
            int width = number < cells ? BiLstm.GATES * hidden : outputs;
            int padded = Matrix.padded(width);
            blocks.add(new BiLstm.Block(
                    matrix(block + ".bias", 1, width, padded),
                    matrix(block + ".from_word", inputs, width, padded),
                    matrix(block + ".from_below", number < 2 ? 0 : 2 * hidden, width, padded),
                    matrix(block + ".recurrent", number < cells ? hidden : 0, width, padded)));
        }
        return new BiLstm(threshold, blocks);
    }

    private Embeddings embeddings(String keys, String name, int width) {
        int[] hashes = file.ints(keys);
        if (IntStream.range(1, hashes.length).anyMatch(i -> hashes[i - 1] >= hashes[i])) {
            throw file.error(keys + " must be in rising order");
        }
        return Embeddings.of(hashes, matrix(name, hashes.length, width, width));
    }

    private void fill(Matrix target, String name) {
        Matrix values = matrix(name, target.rows.length, target.width(), target.width());
        System.arraycopy(values.rows, 0, target.rows, 0, target.rows.length);
    }

    private Matrix matrix(String name, int rows, int width, int paddedWidth) {
        Matrix matrix = file.matrix(name);
        if (matrix.rows.length != rows || (rows > 0 && matrix.width() != width)) {
            throw file.error(name + " must have " + rows + " rows of " + width + " numbers");
        }
        for (int row = 0; row < rows; row++) {
            for (float value : matrix.rows[row]) {
                if (!Float.isFinite(value)) {
                    throw file.error(name + " has a number that is not finite");
                }
            }
            matrix.rows[row] = Arrays.copyOf(matrix.rows[row], paddedWidth);
        }
        return matrix;
    }
}
