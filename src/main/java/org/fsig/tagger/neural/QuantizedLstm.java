package org.fsig.tagger.neural;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.fsig.tagger.neural.kernel.Activations;
import org.fsig.tagger.neural.kernel.ByteMatrix;
import org.fsig.tagger.neural.kernel.ByteNetwork;
import org.fsig.tagger.neural.kernel.Kernel;

/**
 * A {@link BiLstm} rounded to bytes, ready for a kernel. The input, each state and each gate are padded with zeros to
 * whole panels. Safe to share among threads.
 */
final class QuantizedLstm {
    /** A batch with room for more words than this is not kept. */
    private static final int MAX_SPARE_WORDS = 1 << 13;

    private final ByteNetwork network;
    private final Kernel.ForwardPass pass;
    private final Deque<Activations> spares = new ConcurrentLinkedDeque<>();

    /** The first inputs of the source are another network's two top states, each of the size given, which may be 0. */
    QuantizedLstm(BiLstm source, int givenSize, Kernel kernel) {
        int hidden = source.hidden();
        int inputs = source.inputs() - 2 * givenSize;
        int cells = source.blocks().size() - 1;
        List<ByteNetwork.Block> blocks = new ArrayList<>();
        for (int number = 0; number <= cells; number++) {
            BiLstm.Block block = source.blocks().get(number);
            int parts = number < cells ? BiLstm.GATES : 1;
            float[] bias = padded(block.bias().rows[0], parts);
            List<float[]> fromInput = new ArrayList<>();
            addRuns(block.fromWord(), 2 * givenSize, 1, inputs, parts, fromInput);
            List<float[]> fromStates = new ArrayList<>();
            addRuns(block.fromWord(), 0, 2, givenSize, parts, fromStates);
            addRuns(block.fromBelow(), 0, number < 2 ? 0 : 2, hidden, parts, fromStates);
            addRuns(block.recurrent(), 0, number < cells ? 1 : 0, hidden, parts, fromStates);
            blocks.add(new ByteNetwork.Block(
                    bias,
                    new ByteMatrix(fromInput.toArray(new float[0][]), bias.length, 1),
                    new ByteMatrix(fromStates.toArray(new float[0][]), bias.length, 1f / ByteNetwork.LARGEST)));
        }
        network = new ByteNetwork(
                Kernel.padded(inputs), 2 * Kernel.padded(givenSize), Kernel.padded(hidden), source.threshold(), blocks);
        pass = kernel.prepare(network);
    }

    /** Adds some runs of rows that start at the given row. Each run, and each part of a row, is padded. */
    private static void addRuns(Matrix matrix, int first, int runs, int runLength, int parts, List<float[]> rows) {
        float[] zeros = padded(new float[matrix.width()], parts);
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < Kernel.padded(runLength); i++) {
                rows.add(i < runLength ? padded(matrix.rows[first + run * runLength + i], parts) : zeros);
            }
        }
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
        Activations spare = spares.pollFirst();
        Activations batch = spare != null ? spare : new Activations(network);
        batch.start(lengths);
        return batch;
    }

    void run(Activations batch) {
        pass.run(batch);
    }

    void runForLinks(Activations batch) {
        pass.runForLinks(batch);
    }

    /** Takes back a batch that will not be read again, so that its memory serves the next. This only saves time. */
    void recycle(Activations batch) {
        if (batch.capacity() <= MAX_SPARE_WORDS) {
            spares.addFirst(batch);
        }
    }
}
