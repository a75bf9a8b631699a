package org.fsig.cg3;

import java.util.Random;
import java.util.Set;

/** The random choices for one case of {@link DifferentialTest}, and the features that it may use. */
final class Dice {
    /** What a case may use besides SELECT, REMOVE and positional tests. */
    enum Feature {
        APERTIUM,
        TRACE,
        FLAGS,
        TEXT,
        TAGS,
        MAPPINGS,
        OPTIONS,
        ORIGINS,
        POSITIONS,
        UNIFICATION,
        PATTERNS,
        CAPTURES,
        SETS,
        SUBREADINGS,
        TEMPLATES,
        SPANNING,
        COHORTS,
        MERGING,
        MOVES,
        DEPENDENCIES,
        TREES,
        RELATIONS,
        STORES,
        VARIABLES,
        JUMPS,
        ENCLOSURES,
        PROTECTION
    }

    private final Random random;
    private final Set<Feature> features;

    Dice(long seed, Set<Feature> features) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.features = features;
    }

    boolean has(Feature feature) {
        return features.contains(feature);
    }

    boolean uses(Feature feature, int oneIn) {
        return has(feature) && oneIn(oneIn);
    }

    boolean oneIn(int count) {
        return below(count) == 0;
    }

    int below(int count) {
        return random.nextInt(count);
    }

    String pick(String... choices) {
        return choices[below(choices.length)];
    }

    String tag() {
        return pick("a", "b", "c", "d", "sg", "pl");
    }

    String mapping() {
        return pick("@p", "@q", "@r");
    }
}
