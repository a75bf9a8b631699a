package org.fsig.training.neural;

import java.util.Arrays;
import org.fsig.tagger.neural.Matrix;

/** The Adam optimiser (Kingma and Ba 2015) for one matrix. Rows are updated one by one, so that they can be skipped. */
final class Adam {
    private static final float MOMENTUM = 0.9f;
    private static final float MEMORY = 0.99f;

    /** A term that keeps the averages from sinking into denormal numbers, which are slow. */
    private static final float TINY = 1e-12f;

    private final Matrix weights;
    private final Matrix means;
    private final Matrix squares;

    Adam(Matrix weights) {
        this.weights = weights;
        means = weights.zeros(false);
        squares = weights.zeros(false);
    }

    /** Takes a step against the gradient, and zeroes that. The weights also shrink by the decay times the rate. */
    void update(int row, float[] gradient, float rate, float decay) {
        float[] values = weights.rows[row];
        float[] mean = means.rows[row];
        float[] square = squares.rows[row];
        float kept = 1 - rate * decay;
        for (int j = 0; j < values.length; j++) {
            mean[j] = MOMENTUM * mean[j] + (1 - MOMENTUM) * gradient[j] + TINY;
        }
        for (int j = 0; j < values.length; j++) {
            square[j] = MEMORY * square[j] + (1 - MEMORY) * gradient[j] * gradient[j] + TINY;
        }
        for (int j = 0; j < values.length; j++) {
            values[j] = kept * values[j] - rate * mean[j] / ((float) Math.sqrt(square[j]) + 1e-3f);
        }
        Arrays.fill(gradient, 0);
    }
}
