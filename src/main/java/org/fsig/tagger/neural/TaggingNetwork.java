package org.fsig.tagger.neural;

import java.util.List;
import java.util.function.Function;
import org.fsig.tagger.neural.LinearMap.Projection;
import org.fsig.tagger.neural.kernel.Kernel;
import org.fsig.tagger.neural.kernel.SparseVector;

/**
 * A {@link BiLstm} made ready for a {@link ForwardPass}. A matrix that reads a layer is cut in two parts, one for the
 * states of each direction, so that a state is gathered and rounded only once. Immutable.
 */
final class TaggingNetwork {
    final BiLstm source;

    // By block, and then by part.
    final float[][] biases;
    final LinearMap[][] fromWord;
    final LinearMap[][] fromBelow;
    final LinearMap[] recurrent;

    private TaggingNetwork(BiLstm source, Function<Matrix, LinearMap[]> prepareForWord) {
        this.source = source;
        List<BiLstm.Block> blocks = source.blocks();
        int hidden = source.hidden();
        biases = new float[blocks.size()][];
        fromWord = new LinearMap[blocks.size()][];
        fromBelow = new LinearMap[blocks.size()][0];
        recurrent = new LinearMap[blocks.size() - 1];
        for (int i = 0; i < blocks.size(); i++) {
            biases[i] = blocks.get(i).bias().rows[0];
            fromWord[i] = prepareForWord.apply(blocks.get(i).fromWord());
            Matrix below = blocks.get(i).fromBelow();
            if (below.rows.length > 0) {
                fromBelow[i] = new LinearMap[] {
                    new FixedPointMatrix(below.rowsFrom(0, hidden)),
                    new FixedPointMatrix(below.rowsFrom(hidden, 2 * hidden))
                };
            }
            if (i < recurrent.length) {
                recurrent[i] = new FixedPointMatrix(blocks.get(i).recurrent());
            }
        }
    }

    /** With the weights in fixed point. */
    static TaggingNetwork rounded(BiLstm source) {
        return new TaggingNetwork(source, matrix -> new LinearMap[] {new FixedPointMatrix(matrix)});
    }

    /** In fixed point, for words of three parts: two states of the given width from another network, and a few more. */
    static TaggingNetwork above(BiLstm source, int hiddenBelow) {
        return new TaggingNetwork(source, matrix -> new LinearMap[] {
            new FixedPointMatrix(matrix.rowsFrom(0, hiddenBelow)),
            new FixedPointMatrix(matrix.rowsFrom(hiddenBelow, 2 * hiddenBelow)),
            new FloatMap(matrix.rowsFrom(2 * hiddenBelow, matrix.rows.length))
        });
    }

    /** For each word, which has one part, and each block: the bias plus the projection of the word. */
    Projection[][] project(Kernel kernel, SparseVector[] words) {
        Projection[][] projections = new Projection[words.length][biases.length];
        for (int block = 0; block < biases.length; block++) {
            Projection[] ofBlock = fromWord[block][0].project(kernel, words, biases[block]);
            for (int word = 0; word < words.length; word++) {
                projections[word][block] = ofBlock[word];
            }
        }
        return projections;
    }

    /** For each block, its bias alone. */
    Projection[] projectNothing() {
        Projection[] projections = new Projection[biases.length];
        for (int block = 0; block < biases.length; block++) {
            projections[block] = Projection.of(biases[block]);
        }
        return projections;
    }

    /** What the projections of one word take. */
    int bytesOfProjections() {
        int bytes = 0;
        for (int block = 0; block < biases.length; block++) {
            bytes += fromWord[block][0].bytesOfColumn() * FixedPointMatrix.paddedWidth(biases[block].length);
        }
        return bytes;
    }
}
