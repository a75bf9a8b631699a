package org.fsig.tagger.neural;

import java.util.ArrayList;
import java.util.List;
import org.fsig.tagger.neural.kernel.Activations;
import org.fsig.tagger.neural.kernel.ByteMatrix;
import org.fsig.tagger.neural.kernel.ByteNetwork;
import org.fsig.tagger.neural.kernel.ByteNetwork.Layer;
import org.fsig.tagger.neural.kernel.ByteNetwork.Product;
import org.fsig.tagger.neural.kernel.ByteNetwork.Source;
import org.fsig.tagger.neural.kernel.Kernel;

/**
 * A {@link BiLstm} rounded to bytes, ready for a kernel. A word's row holds its scaled input, then any states that
 * another network gave it, and then the state of each cell. Every part is padded with zeros to whole panels. Safe to
 * share among threads.
 */
final class QuantizedLstm {
    /** Where another network's states start in a word's row. */
    final int givenStates;
    /** Where the states of the top layer start in a word's row. They fill the rest of the row. */
    final int topStates;

    private final ByteNetwork network;
    private final Kernel.ForwardPass pass;

    /** The first inputs of the source are another network's two top states, each of the size given, which may be 0. */
    QuantizedLstm(BiLstm source, int givenSize, Kernel kernel) {
        int hidden = source.hidden();
        int inputs = source.inputs() - 2 * givenSize;
        int stateSize = Kernel.padded(hidden);
        givenStates = Kernel.padded(inputs);
        int firstState = givenStates + 2 * Kernel.padded(givenSize);
        int cells = source.blocks().size() - 1;
        topStates = firstState + (cells - 2) * stateSize;
        List<Layer> layers = new ArrayList<>();
        for (int number = 0; number <= cells; number++) {
            BiLstm.Block block = source.blocks().get(number);
            int parts = number < cells ? BiLstm.GATES : 1;
            int state = number < cells ? firstState + number * stateSize : ByteNetwork.NO_STATE;
            List<Product> products = new ArrayList<>();
            products.add(new Product(Source.SCALED_INPUT, 0, round(block.fromWord(), 2 * givenSize, 1, inputs, parts)));
            if (givenSize > 0) {
                products.add(
                        new Product(Source.THIS_WORD, givenStates, round(block.fromWord(), 0, 2, givenSize, parts)));
            }
            if (number >= 2) {
                int below = firstState + (number / 2 * 2 - 2) * stateSize;
                products.add(new Product(Source.THIS_WORD, below, round(block.fromBelow(), 0, 2, hidden, parts)));
            }
            if (number < cells) {
                products.add(new Product(Source.PREVIOUS_WORD, state, round(block.recurrent(), 0, 1, hidden, parts)));
            }
            layers.add(new Layer(padded(block.bias().rows[0], parts), products, state, number % 2 == 1));
        }
        network = new ByteNetwork(firstState + cells * stateSize, source.threshold(), layers);
        pass = kernel.prepare(network);
    }

    /** Rounds some runs of rows that start at the given row. Each run, and each part of a row, is padded. */
    private static ByteMatrix round(Matrix matrix, int firstRow, int runs, int runLength, int parts) {
        float[] zeros = padded(new float[matrix.width()], parts);
        int stride = Kernel.padded(runLength);
        float[][] rows = new float[runs * stride][];
        for (int i = 0; i < rows.length; i++) {
            int inRun = i % stride;
            rows[i] = inRun < runLength ? padded(matrix.rows[firstRow + i / stride * runLength + inRun], parts) : zeros;
        }
        return new ByteMatrix(rows, zeros.length);
    }

    private static float[] padded(float[] row, int parts) {
        int size = row.length / parts;
        if (size == Kernel.padded(size)) {
            return row;
        }
        float[] wider = new float[parts * Kernel.padded(size)];
        for (int part = 0; part < parts; part++) {
            System.arraycopy(row, part * size, wider, part * Kernel.padded(size), size);
        }
        return wider;
    }

    /** Makes room for sentences of these lengths. */
    Activations newBatch(int[] lengths) {
        return new Activations(network, lengths);
    }

    void run(Activations batch) {
        pass.run(batch);
    }
}
