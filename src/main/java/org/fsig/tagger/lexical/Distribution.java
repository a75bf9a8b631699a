package org.fsig.tagger.lexical;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Weights of a few numbered outcomes: counts, or probabilities. Only {@link #add} changes it. */
final class Distribution {
    /** Must not be changed. */
    static final Distribution EMPTY = new Distribution(0);

    // The outcomes in ascending order, and the weight of each, which is positive.
    private int[] outcomes;
    private double[] weights;

    private int size;
    private double total;

    Distribution() {
        this(2);
    }

    private Distribution(int capacity) {
        outcomes = new int[capacity];
        weights = new double[capacity];
    }

    void add(int outcome, double weight) {
        if (weight <= 0) {
            return;
        }
        int place = Arrays.binarySearch(outcomes, 0, size, outcome);
        if (place < 0) {
            place = -place - 1;
            if (size == outcomes.length) {
                outcomes = Arrays.copyOf(outcomes, 2 * size + 1);
                weights = Arrays.copyOf(weights, outcomes.length);
            }
            System.arraycopy(outcomes, place, outcomes, place + 1, size - place);
            System.arraycopy(weights, place, weights, place + 1, size++ - place);
            outcomes[place] = outcome;
            weights[place] = 0;
        }
        weights[place] += weight;
        total += weight;
    }

    /** Adds the other's outcomes in proportion, so that they weigh this much together. */
    Distribution add(Distribution other, double weight) {
        for (int i = 0; i < other.size; i++) {
            add(other.outcomes[i], weight * other.weights[i] / other.total);
        }
        return this;
    }

    double total() {
        return total;
    }

    boolean isEmpty() {
        return size == 0;
    }

    double share(int outcome) {
        int place = Arrays.binarySearch(outcomes, 0, size, outcome);
        return place < 0 ? 0 : weights[place] / total;
    }

    /** The outcomes, in ascending order. */
    int[] outcomes() {
        return Arrays.copyOf(outcomes, size);
    }

    /** The heaviest outcome. There must be one. */
    int likeliest() {
        return outcomes[heaviest()];
    }

    private int heaviest() {
        int best = 0;
        for (int i = 1; i < size; i++) {
            best = weights[i] > weights[best] ? i : best;
        }
        return best;
    }

    /** These counts with a prior that counts as so many observations. */
    Distribution smoothed(Distribution prior, double strength) {
        var sum = new Distribution(size + prior.size);
        int own = 0;
        for (int i = 0; i < prior.size; i++) {
            for (; own < size && outcomes[own] < prior.outcomes[i]; own++) {
                sum.append(outcomes[own], weights[own]);
            }
            double seen = own < size && outcomes[own] == prior.outcomes[i] ? weights[own++] : 0;
            sum.append(prior.outcomes[i], seen + strength * prior.weights[i] / prior.total);
        }
        for (; own < size; own++) {
            sum.append(outcomes[own], weights[own]);
        }
        return sum;
    }

    Distribution only(IntPredicate keep) {
        var kept = new Distribution(size);
        for (int i = 0; i < size; i++) {
            kept.append(outcomes[i], keep.test(outcomes[i]) ? weights[i] : 0);
        }
        return kept;
    }

    /** The outcomes that have at least this share, or else the likeliest. */
    Distribution withShare(double least) {
        double bar = isEmpty() ? 0 : Math.min(least * total, weights[heaviest()]);
        var kept = new Distribution(size);
        for (int i = 0; i < size; i++) {
            kept.append(outcomes[i], weights[i] >= bar ? weights[i] : 0);
        }
        return kept;
    }

    /** Adds an outcome that is above all others, and for which there is room. */
    private void append(int outcome, double weight) {
        if (weight > 0) {
            outcomes[size] = outcome;
            weights[size++] = weight;
            total += weight;
        }
    }
}
