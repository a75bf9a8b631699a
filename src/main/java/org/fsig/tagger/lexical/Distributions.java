package org.fsig.tagger.lexical;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A {@link Distribution} for each of some conditions. */
final class Distributions<K> {
    private final Map<K, Distribution> byCondition = new HashMap<>();

    /** The condition's distribution, to be added to. */
    Distribution under(K condition) {
        return byCondition.computeIfAbsent(condition, unused -> new Distribution());
    }

    /** The condition's distribution, which is empty if nothing was added to it. */
    Distribution get(K condition) {
        return byCondition.getOrDefault(condition, Distribution.EMPTY);
    }

    /** Refines a prior by each condition in turn, from the most general. Each estimate is the prior of the next. */
    Distribution refine(Distribution prior, List<K> conditions, double strength) {
        Distribution estimate = prior;
        for (K condition : conditions) {
            estimate = get(condition).smoothed(estimate, strength);
        }
        return estimate;
    }
}
