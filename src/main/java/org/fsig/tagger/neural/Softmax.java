package org.fsig.tagger.neural;

/** Turns scores into probabilities. */
public final class Softmax {
    /** A score so far below the best adds nothing that a cost would show. */
    private static final float NEGLIGIBLE = 9;

    private static final int STEPS_IN_A_UNIT = 64;

    /** The weight of each step of cost, below the negligible one. */
    private static final float[] WEIGHTS = new float[(int) (NEGLIGIBLE * STEPS_IN_A_UNIT)];

    static {
        for (int step = 0; step < WEIGHTS.length; step++) {
            WEIGHTS[step] = (float) StrictMath.exp(-(double) step / STEPS_IN_A_UNIT);
        }
    }

    private Softmax() {}

    /** Whether a score that is so far below the best has no weight. */
    static boolean isNegligible(float difference) {
        return difference >= NEGLIGIBLE;
    }

    /** Exp(-cost) to six digits, from a table and three terms of Taylor's series. */
    static float weightOf(float cost) {
        return cost < NEGLIGIBLE ? lookUp(cost) : 0;
    }

    private static float lookUp(float cost) {
        int step = (int) (cost * STEPS_IN_A_UNIT);
        float rest = cost - step * (1f / STEPS_IN_A_UNIT);
        return WEIGHTS[step] * (1 - rest * (1 - 0.5f * rest));
    }

    /**
     * Replaces the first so many scores by their costs: the negative logarithms of their probabilities. Returns the
     * index of the best.
     */
    public static int toCosts(float[] scores, int count) {
        int index = 0;
        float best = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            if (scores[i] > best) {
                best = scores[i];
                index = i;
            }
        }
        float shift = logSum(scores, count, best);
        for (int i = 0; i < count; i++) {
            scores[i] = shift - scores[i];
        }
        return index;
    }

    /** The logarithm of the sum of the first so many scores' weights, given the best. A cost is this less a score. */
    static float logSum(float[] scores, int count, float best) {
        float total = 0;
        for (int i = 0; i < count; i++) {
            float cost = best - scores[i];
            if (cost < NEGLIGIBLE) {
                total += lookUp(cost);
            }
        }
        return total == 1 ? best : best + (float) Math.log(total);
    }

    /** Replaces the scores by the gradient of the right one's cost times the weight, and returns that cost. */
    public static float toGradient(float[] scores, int count, int right, float weight) {
        toCosts(scores, count);
        float cost = scores[right];
        float total = 0;
        for (int i = 0; i < count; i++) {
            scores[i] = i == right ? 0 : weight * weightOf(scores[i]);
            total += scores[i];
        }
        scores[right] = -total;
        return cost;
    }
}
