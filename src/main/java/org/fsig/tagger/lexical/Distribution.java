package org.fsig.tagger.lexical;

import it.unimi.dsi.fastutil.ints.Int2DoubleArrayMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.function.IntPredicate;

/** Weights of a few numbered outcomes: counts, or probabilities. Only {@link #add} changes it. */
final class Distribution {
    /** Must not be changed. */
    static final Distribution EMPTY = new Distribution();

    private final Int2DoubleArrayMap weights = new Int2DoubleArrayMap();
    private double total;

    void add(int outcome, double weight) {
        if (weight > 0) {
            weights.put(outcome, weights.get(outcome) + weight);
            total += weight;
        }
    }

    /** Adds the other's outcomes in proportion, so that they weigh this much together. */
    Distribution add(Distribution other, double weight) {
        for (Int2DoubleMap.Entry entry : other.weights.int2DoubleEntrySet()) {
            add(entry.getIntKey(), weight * entry.getDoubleValue() / other.total);
        }
        return this;
    }

    double total() {
        return total;
    }

    boolean isEmpty() {
        return weights.isEmpty();
    }

    double weight(int outcome) {
        return weights.get(outcome);
    }

    double share(int outcome) {
        return total == 0 ? 0 : weights.get(outcome) / total;
    }

    /** The outcomes, in the order in which they were added. */
    int[] outcomes() {
        return weights.keySet().toIntArray();
    }

    /** The heaviest outcome. There must be one. */
    int likeliest() {
        int[] outcomes = outcomes();
        int best = outcomes[0];
        for (int outcome : outcomes) {
            best = weight(outcome) > weight(best) ? outcome : best;
        }
        return best;
    }

    /** These counts with a prior that counts as so many observations. */
    Distribution smoothed(Distribution prior, double strength) {
        return new Distribution().add(this, total).add(prior, strength);
    }

    Distribution only(IntPredicate keep) {
        var kept = new Distribution();
        for (Int2DoubleMap.Entry entry : weights.int2DoubleEntrySet()) {
            kept.add(entry.getIntKey(), keep.test(entry.getIntKey()) ? entry.getDoubleValue() : 0);
        }
        return kept;
    }

    /** The outcomes that have at least this share, or else the likeliest. */
    Distribution withShare(double least) {
        double bar = isEmpty() ? 0 : Math.min(least * total, weight(likeliest()));
        return only(outcome -> weight(outcome) >= bar);
    }
}
