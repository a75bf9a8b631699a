package org.fsig.tagger.neural.kernel;

/** The activations of an LSTM cell whose input gate is one minus its forget gate. */
public final class Cell {
    private Cell() {}

    /**
     * Takes one step.
     *
     * @param gates the sums of the forget gate, the output gate and the candidate, end to end. They are replaced by
     *     their activations, from -1 to 1
     * @param before the memory of the step before, which may be the same array as the new memory
     */
    public static void step(float[] gates, float[] before, float[] memory, float[] state) {
        squash(gates);
        // The JIT vectorises a loop only if all its arrays have the same index, so each gate is copied to the front.
        int size = state.length;
        System.arraycopy(gates, 2 * size, state, 0, size);
        for (int j = 0; j < size; j++) {
            memory[j] = state[j] + 0.5f * (1 + gates[j]) * (before[j] - state[j]);
        }
        System.arraycopy(gates, size, state, 0, size);
        for (int j = 0; j < size; j++) {
            state[j] = 0.5f * (1 + state[j]) * memory[j];
        }
    }

    /**
     * Approximates tanh to 0.001. For a positive x it is q / (1 + q), with a polynomial for q = (exp(2x) - 1) / 2.
     * Unlike {@link Math#tanh}, this can be vectorised.
     */
    private static void squash(float[] values) {
        for (int j = 0; j < values.length; j++) {
            float x = values[j];
            float size = Math.abs(x);
            float square = x * x;
            float q = x * (1 + 0.893f * size + square * (1.08f + 0.209f * size * square));
            values[j] = q / (1 + Math.abs(q));
        }
    }
}
