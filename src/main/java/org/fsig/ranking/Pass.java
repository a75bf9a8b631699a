package org.fsig.ranking;

import java.util.function.ObjIntConsumer;

/** The network's activations on one sentence, in buffers that serve the next sentence too. Not thread-safe. */
final class Pass {
    final Network network;
    final int hidden;
    final int capacity;

    /** By block and word. The caller puts the projection of the word here; a cell leaves its gates, in -1 to 1. */
    final float[][][] sums;

    /** By cell and word. */
    final float[][][] memories;

    final float[][][] states;

    /** By layer and word: the states of its two cells, end to end. */
    final float[][][] layers;

    final float[] zeros;
    private final int[] scratch;

    Pass(Network network, int capacity) {
        this.network = network;
        this.capacity = capacity;
        hidden = network.hidden();
        sums = network.blocks().stream()
                .map(block -> new float[capacity][block.bias().width()])
                .toArray(float[][][]::new);
        memories = new float[2 * network.layers()][capacity][hidden];
        states = new float[2 * network.layers()][capacity][hidden];
        layers = new float[network.layers()][capacity][2 * hidden];
        scratch = new int[2 * hidden];
        zeros = new float[hidden];
    }

    /** By word. */
    float[][] outputs() {
        return sums[sums.length - 1];
    }

    /** The hook gets the output of each layer, and its number, before the next reads it. */
    void run(int length, ObjIntConsumer<float[][]> afterLayer) {
        for (int block = 0; block < sums.length; block++) {
            for (int word = 0; word < length && block >= 2; word++) {
                network.blocks()
                        .get(block)
                        .fromBelow()
                        .addSparseProduct(layers[block / 2 - 1][word], sums[block][word], scratch);
            }
            if (block < states.length) {
                runCell(block, length);
            }
            if (block % 2 == 1) {
                afterLayer.accept(layers[block / 2], block / 2);
            }
        }
    }

    /** The word that a cell reads at a step. */
    static int wordAt(int cell, int step, int length) {
        return cell % 2 == 0 ? step : length - 1 - step;
    }

    private void runCell(int cell, int length) {
        Matrix recurrent = network.blocks().get(cell).recurrent();
        float[] memory = zeros;
        float[] state = zeros;
        for (int step = 0; step < length; step++) {
            int word = wordAt(cell, step, length);
            float[] gates = sums[cell][word];
            if (step > 0) {
                recurrent.addSparseProduct(state, gates, scratch);
            }
            squash(gates);
            state = states[cell][word];
            update(gates, memory, memories[cell][word], state);
            memory = memories[cell][word];
            System.arraycopy(state, 0, layers[cell / 2][word], (cell % 2) * hidden, hidden);
        }
    }

    /** Nearly tanh: sinh over cosh, with a cubic for sinh. Unlike the library's, it is vectorised. */
    private static void squash(float[] values) {
        for (int j = 0; j < values.length; j++) {
            float x = values[j];
            float sinh = x + 0.2f * x * x * x;
            values[j] = sinh / (float) Math.sqrt(1 + sinh * sinh);
        }
    }

    private void update(float[] gates, float[] before, float[] memory, float[] state) {
        int size = state.length;
        for (int j = 0; j < size; j++) {
            float candidate = gates[2 * size + j];
            memory[j] = candidate + 0.5f * (1 + gates[j]) * (before[j] - candidate);
            state[j] = 0.5f * (1 + gates[size + j]) * memory[j];
        }
        // By bits, since a branch here could not be predicted.
        int quiet = Float.floatToRawIntBits(network.quiet());
        for (int j = 0; j < size; j++) {
            int bits = Float.floatToRawIntBits(state[j]);
            state[j] = Float.intBitsToFloat(bits & ((quiet - (bits & Integer.MAX_VALUE)) >> 31));
        }
    }
}
