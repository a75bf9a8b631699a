package org.fsig.tagger.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fsig.tagger.neural.kernel.Kernel;
import org.fsig.tagger.neural.kernel.SparseVector;

/**
 * Runs a {@link BiLstm} on sentences, skipping the states that are zero. Several go in step, so that a matrix is
 * fetched once for a word of each. A sentence gets the same result whichever others go with it. Not thread-safe.
 */
final class ForwardPass {
    /** The most sentences in step. */
    private static final int LANES = 16;

    /** Sentences go in step up to so many words in all, and buffers for that many are kept for the next ones. */
    private static final int MAX_WORDS = 400;

    private final TaggingNetwork network;
    private final int hidden;
    private final float threshold;

    /** The states, by cell and by word of all the lanes. */
    private final SparseVector[][] states;

    // By lane: its sentence, where that starts among all words, and the word that it has reached.
    private final Activations[] sentences = new Activations[LANES];
    private final int[] starts = new int[LANES];
    private final int[] places = new int[LANES];

    // Each lane's buffers.
    private final float[][] gates;
    private final float[][] outputs = new float[LANES][];
    private final float[][] memories;
    private final float[][] denseStates;
    private final short[][] scratch;
    private final SparseVector[] factors = new SparseVector[LANES];

    ForwardPass(TaggingNetwork network) {
        this.network = network;
        hidden = network.source.hidden();
        threshold = network.source.threshold();
        states = new SparseVector[network.recurrent.length][0];
        gates = new float[LANES][BiLstm.GATES * hidden];
        memories = new float[LANES][hidden];
        int widest = Math.max(BiLstm.GATES * hidden, network.biases[states.length].length);
        scratch = new short[LANES][FixedPointMatrix.paddedWidth(widest)];
        denseStates = new float[LANES][hidden];
    }

    void run(Kernel kernel, List<Activations> batch) {
        List<Activations> longestFirst = new ArrayList<>(batch);
        longestFirst.sort((one, other) -> other.length() - one.length());
        int lanes = 0;
        int words = 0;
        for (Activations sentence : longestFirst) {
            if (lanes == LANES || (lanes > 0 && words + sentence.length() > MAX_WORDS)) {
                runInStep(kernel, lanes, words);
                lanes = 0;
                words = 0;
            }
            sentences[lanes] = sentence;
            starts[lanes++] = words;
            words += sentence.length();
        }
        if (lanes > 0) {
            runInStep(kernel, lanes, words);
        }
        Arrays.fill(sentences, null);
    }

    private void runInStep(Kernel kernel, int lanes, int words) {
        if (words > states[0].length) {
            resize(words);
        }
        for (int block = 0; block <= states.length; block++) {
            int active = lanes;
            for (int step = 0; step < sentences[0].length(); step++) {
                while (sentences[active - 1].length() <= step) {
                    active--;
                }
                for (int lane = 0; lane < active; lane++) {
                    places[lane] = BiLstm.wordAt(block, step, sentences[lane].length());
                }
                if (block < states.length) {
                    stepCell(kernel, block, step, active);
                } else {
                    stepOutput(kernel, active);
                }
            }
        }
        if (words > MAX_WORDS) {
            resize(MAX_WORDS);
        }
    }

    private void resize(int words) {
        for (int cell = 0; cell < states.length; cell++) {
            int kept = states[cell].length;
            states[cell] = Arrays.copyOf(states[cell], words);
            for (int word = kept; word < words; word++) {
                states[cell][word] = new SparseVector(hidden);
            }
        }
    }

    private void stepCell(Kernel kernel, int cell, int step, int active) {
        sumInputs(kernel, cell, active, gates);
        if (step > 0) {
            addStates(kernel, network.recurrent[cell], cell, cell % 2 == 0 ? -1 : 1, active, gates);
        }
        for (int lane = 0; lane < active; lane++) {
            if (step == 0) {
                Arrays.fill(memories[lane], 0);
            }
            kernel.step(gates[lane], memories[lane], memories[lane], denseStates[lane]);
        }
        for (int lane = 0; lane < active; lane++) {
            states[cell][starts[lane] + places[lane]].gather(kernel, denseStates[lane], threshold);
        }
    }

    private void stepOutput(Kernel kernel, int active) {
        for (int lane = 0; lane < active; lane++) {
            Activations sentence = sentences[lane];
            outputs[lane] = new float[network.biases[states.length].length];
            sentence.outputs[places[lane]] = outputs[lane];
            for (int direction = 0; direction < sentence.states.length; direction++) {
                SparseVector top = states[states.length - 2 + direction][starts[lane] + places[lane]];
                sentence.states[direction][places[lane]] = top.roundedCopy();
            }
        }
        sumInputs(kernel, states.length, active, outputs);
    }

    /** Sets each lane's sums to what the block gets from the word itself and from the layer below. */
    private void sumInputs(Kernel kernel, int block, int active, float[][] sums) {
        for (int lane = 0; lane < active; lane++) {
            sentences[lane].projections[places[lane]][block].copyTo(kernel, sums[lane]);
        }
        for (int part = 0; part < sentences[0].inputs.length; part++) {
            for (int lane = 0; lane < active; lane++) {
                factors[lane] = sentences[lane].inputs[part][places[lane]];
            }
            network.fromWord[block][part].addProducts(kernel, factors, active, scratch, sums);
        }
        for (int direction = 0; direction < network.fromBelow[block].length; direction++) {
            addStates(kernel, network.fromBelow[block][direction], block / 2 * 2 - 2 + direction, 0, active, sums);
        }
    }

    /** Adds the product with the state that a cell has so many words to the right of each lane's word. */
    private void addStates(Kernel kernel, LinearMap matrix, int cell, int shift, int active, float[][] sums) {
        for (int lane = 0; lane < active; lane++) {
            factors[lane] = states[cell][starts[lane] + places[lane] + shift];
        }
        matrix.addProducts(kernel, factors, active, scratch, sums);
    }
}
