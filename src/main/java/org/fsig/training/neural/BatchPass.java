package org.fsig.training.neural;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fsig.tagger.neural.BiLstm;
import org.fsig.tagger.neural.Matrix;
import org.fsig.tagger.neural.kernel.Cell;

/**
 * Runs a {@link BiLstm} forwards on a batch, and backpropagates through it. The sentences go in step, so even the
 * recurrent products are products of matrices. Every buffer has a row for each word of the batch. Not thread-safe.
 */
final class BatchPass {
    /** The caller fills these before {@link #forward}. */
    final float[][] inputs;

    /** The gradient of the inputs, after {@link #backward}. */
    final float[][] ofInputs;

    private final BiLstm weights;
    private final BiLstm transposed;
    private final BiLstm gradient;
    private final Products products;
    private final int hidden;

    /** By block. A cell replaces its sums by its gates. */
    private final float[][][] sums;

    private final float[][][] ofSums;

    // By cell.
    private final float[][][] memories;
    private final float[][][] states;

    /** By layer: the states of its two cells, end to end, after dropout. */
    private final float[][][] layers;

    private final float[][][] ofLayers;
    private final Dropout[] dropouts;

    // By sentence: the gradients that one step of a cell hands to the step before.
    private final float[][] ofStates;
    private final float[][] ofMemories;

    // These hold rows of the other buffers.
    private final float[][] earlierStates = new float[Batch.CAPACITY][];
    private final float[][] stepSums = new float[Batch.CAPACITY][];

    private final float[] zeros;

    /** It adds to the given gradient. The transposed weights must be kept up to date. */
    BatchPass(BiLstm weights, BiLstm transposed, BiLstm gradient, Products products, SplittableRandom random) {
        this.weights = weights;
        this.transposed = transposed;
        this.gradient = gradient;
        this.products = products;
        hidden = weights.hidden();
        inputs = new float[Batch.CAPACITY][weights.inputs()];
        ofInputs = new float[Batch.CAPACITY][weights.inputs()];
        sums = buffersOfBlocks(weights);
        ofSums = buffersOfBlocks(weights);
        memories = new float[2 * weights.layers()][Batch.CAPACITY][hidden];
        states = new float[2 * weights.layers()][Batch.CAPACITY][hidden];
        layers = new float[weights.layers()][Batch.CAPACITY][2 * hidden];
        ofLayers = new float[weights.layers()][Batch.CAPACITY][2 * hidden];
        dropouts = new Dropout[weights.layers()];
        Arrays.setAll(dropouts, unused -> new Dropout(2 * weights.hidden(), random));
        ofStates = new float[Batch.CAPACITY][hidden];
        ofMemories = new float[Batch.CAPACITY][hidden];
        zeros = new float[hidden];
    }

    private static float[][][] buffersOfBlocks(BiLstm network) {
        return network.blocks().stream()
                .map(block -> new float[Batch.CAPACITY][block.bias().width()])
                .toArray(float[][][]::new);
    }

    float[][] outputs() {
        return sums[sums.length - 1];
    }

    float[][] ofOutputs() {
        return ofSums[sums.length - 1];
    }

    float[][] topLayer() {
        return layers[layers.length - 1];
    }

    float[][] ofTopLayer() {
        return ofLayers[layers.length - 1];
    }

    /** It also zeroes the gradients, for the caller to add to {@link #ofOutputs} and {@link #ofTopLayer}. */
    void forward(Batch batch, float dropout) {
        int count = batch.words();
        for (int number = 0; number < sums.length; number++) {
            BiLstm.Block block = weights.blocks().get(number);
            for (int word = 0; word < count; word++) {
                System.arraycopy(block.bias().rows[0], 0, sums[number][word], 0, sums[number][word].length);
            }
            products.add(inputs, block.fromWord(), sums[number], count);
            if (number >= 2) {
                products.add(layers[number / 2 - 1], block.fromBelow(), sums[number], count);
            }
            if (number < states.length) {
                forwardCell(number, batch);
            }
            if (number % 2 == 1) {
                dropouts[number / 2].forward(layers[number / 2], count, dropout);
                Products.clear(ofLayers[number / 2], count);
            }
        }
        Products.clear(ofOutputs(), count);
    }

    private void forwardCell(int cell, Batch batch) {
        for (int step = 0; step < batch.length(0); step++) {
            int active = batch.activeAt(step);
            for (int sentence = 0; sentence < active && step > 0; sentence++) {
                earlierStates[sentence] = states[cell][wordAt(cell, step - 1, batch, sentence)];
                stepSums[sentence] = sums[cell][wordAt(cell, step, batch, sentence)];
            }
            products.add(earlierStates, weights.blocks().get(cell).recurrent(), stepSums, step > 0 ? active : 0);
            for (int sentence = 0; sentence < active; sentence++) {
                int word = wordAt(cell, step, batch, sentence);
                float[] before = step == 0 ? zeros : memories[cell][wordAt(cell, step - 1, batch, sentence)];
                Cell.step(sums[cell][word], before, memories[cell][word], states[cell][word]);
                zeroSmallValues(states[cell][word], weights.threshold());
                System.arraycopy(states[cell][word], 0, layers[cell / 2][word], (cell % 2) * hidden, hidden);
            }
        }
    }

    private static void zeroSmallValues(float[] state, float threshold) {
        int limit = Float.floatToRawIntBits(threshold);
        for (int j = 0; j < state.length; j++) {
            int bits = Float.floatToRawIntBits(state[j]);
            state[j] = Float.intBitsToFloat(bits & ((limit - (bits & Integer.MAX_VALUE)) >> 31));
        }
    }

    /** The loss is taken to include the magnitude of every state times the sparsity, which drives states to zero. */
    void backward(Batch batch, float sparsity) {
        int count = batch.words();
        for (int block = sums.length - 1; block >= 0; block--) {
            if (block % 2 == 1) {
                dropouts[block / 2].backward(ofLayers[block / 2], count);
            }
            if (block < states.length) {
                backwardCell(block, batch, sparsity);
            }
            if (block >= 2) {
                products.setInputs(layers[block / 2 - 1], count);
                products.addGradient(ofSums[block], gradient.blocks().get(block).fromBelow(), count);
                products.add(ofSums[block], transposed.blocks().get(block).fromBelow(), ofLayers[block / 2 - 1], count);
            }
        }
        Products.clear(ofInputs, count);
        products.setInputs(inputs, count);
        for (int block = 0; block < sums.length; block++) {
            products.addGradient(ofSums[block], gradient.blocks().get(block).fromWord(), count);
            products.add(ofSums[block], transposed.blocks().get(block).fromWord(), ofInputs, count);
            for (int word = 0; word < count; word++) {
                Matrix.add(gradient.blocks().get(block).bias().rows[0], ofSums[block][word]);
            }
        }
    }

    private void backwardCell(int cell, Batch batch, float sparsity) {
        Products.clear(ofStates, batch.sentences.size());
        Products.clear(ofMemories, batch.sentences.size());
        for (int step = batch.length(0) - 1; step >= 0; step--) {
            int active = batch.activeAt(step);
            for (int sentence = 0; sentence < active; sentence++) {
                int word = wordAt(cell, step, batch, sentence);
                int earlier = wordAt(cell, step - 1, batch, sentence);
                backwardStep(cell, word, sentence, step == 0 ? zeros : memories[cell][earlier], sparsity);
                earlierStates[word] = step == 0 ? zeros : states[cell][earlier];
                stepSums[sentence] = ofSums[cell][word];
            }
            Products.clear(ofStates, active);
            products.add(stepSums, transposed.blocks().get(cell).recurrent(), ofStates, step > 0 ? active : 0);
        }
        products.setInputs(earlierStates, batch.words());
        products.addGradient(ofSums[cell], gradient.blocks().get(cell).recurrent(), batch.words());
    }

    /** The gradient passes straight through the threshold, and the activation's derivative is taken to be tanh's. */
    private void backwardStep(int cell, int word, int sentence, float[] before, float sparsity) {
        int size = hidden;
        int offset = (cell % 2) * size;
        float[] gates = sums[cell][word];
        float[] after = memories[cell][word];
        float[] state = states[cell][word];
        float[] above = ofLayers[cell / 2][word];
        float[] later = ofStates[sentence];
        float[] carried = ofMemories[sentence];
        float[] ofSum = ofSums[cell][word];
        for (int j = 0; j < size; j++) {
            // The sign of the state, without a branch.
            float sign = state[j] / (Math.abs(state[j]) + 1e-9f);
            float ofState = later[j] + above[offset + j] + sparsity * sign;
            float ofMemory = carried[j] + ofState * 0.5f * (1 + gates[size + j]);
            float forget = 0.5f * (1 + gates[j]);
            ofSum[j] = 0.5f * ofMemory * (before[j] - gates[2 * size + j]);
            ofSum[size + j] = 0.5f * ofState * after[j];
            ofSum[2 * size + j] = ofMemory * (1 - forget);
            carried[j] = ofMemory * forget;
        }
        for (int j = 0; j < ofSum.length; j++) {
            ofSum[j] *= 1 - gates[j] * gates[j];
        }
    }

    private static int wordAt(int cell, int step, Batch batch, int sentence) {
        return batch.start(sentence) + BiLstm.wordAt(cell, step, batch.length(sentence));
    }
}
