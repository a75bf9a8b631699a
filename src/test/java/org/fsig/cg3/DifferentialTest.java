package org.fsig.cg3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.fsig.cg3.Dice.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs random grammars on random streams, and compares the output with that of the installed CG-3. The properties
 * {@code cg3.first} and {@code cg3.rounds} choose other seeds, for which the known differences are counted.
 */
class DifferentialTest {
    private static final int ROUNDS = Integer.getInteger("cg3.rounds", 8);
    private static final int FIRST = Integer.getInteger("cg3.first", 0);

    @TempDir
    Path folder;

    /** Every other seed has an Apertium stream, and every third a trace. */
    static Set<Feature> featuresOf(Feature feature, long seed) {
        Set<Feature> features = EnumSet.of(feature);
        if (seed % 2 == 1) {
            features.add(Feature.APERTIUM);
        }
        if (seed % 3 == 2) {
            features.add(Feature.TRACE);
        }
        return features;
    }

    @ParameterizedTest
    @EnumSource
    void eachFeatureAgrees(Feature feature) {
        assertAgreement(ROUNDS, seed -> featuresOf(feature, seed));
    }

    @Test
    void mixedFeaturesAgree() {
        assertAgreement(6 * ROUNDS, DifferentialTest::mixOf);
    }

    /** Three features at random, but for those that together reach one of the manual's known differences. */
    static Set<Feature> mixOf(long seed) {
        var dice = new Dice(~seed, Set.of());
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (int i = 0; i < 3; i++) {
            features.addAll(featuresOf(Feature.values()[dice.below(Feature.values().length)], seed));
        }
        if (features.contains(Feature.MOVES) || features.contains(Feature.MERGING)) {
            // Moving or removing cohorts beside enclosures is a known difference.
            features.remove(Feature.ENCLOSURES);
        }
        if (features.contains(Feature.MERGING)) {
            // What becomes of the links of merged cohorts is a known difference.
            features.removeAll(List.of(Feature.TREES, Feature.DEPENDENCIES, Feature.RELATIONS));
        }
        return features;
    }

    private void assertAgreement(int rounds, LongFunction<Set<Feature>> features) {
        Map<String, Integer> tally = new TreeMap<>();
        int compared = 0;
        for (long seed = FIRST; seed < FIRST + rounds; seed++) {
            var comparison = new Comparison(new RandomCg3(new Dice(seed, features.apply(seed))).withStream(60), folder);
            compared += comparison.isSettled ? 1 : 0;
            String name = "seed " + seed + ": ";
            assertFalse(comparison.isUnexplained(), () -> name + comparison.shrunk());
            tally.merge(comparison.isSettled ? String.valueOf(comparison.causes) : "not compared", 1, Integer::sum);
        }
        assertTrue(compared > rounds / 2, "too few cases were compared: " + tally);
        if (FIRST > 0) {
            System.out.println("Cases by their known differences: " + tally);
        }
    }

    @Test
    void indexesCachesAndThreadsChangeNothing() {
        for (long seed = 0; seed < 8L * ROUNDS; seed++) {
            Set<Feature> features = EnumSet.complementOf(EnumSet.of(Feature.APERTIUM));
            var chooser = new Dice(seed, Set.of());
            features.removeIf(feature -> !chooser.oneIn(3));
            Cg3Case random = new RandomCg3(new Dice(seed, features)).withStream(90);
            String source = random.header() + random.rules();
            // Windows of over 64 cohorts share the bits of their masks.
            String input = random.input().replace("<.>", seed % 4 == 0 ? "<x>" : "<.>");
            Cg3Grammar grammar = Cg3Runs.grammar(source, random.flags());
            assertEquals(
                    Cg3Runs.run(grammar.unoptimised(), input, Cg3Runs.PLAIN, false),
                    Cg3Runs.run(grammar, input, Cg3Runs.PLAIN, true),
                    "seed " + seed + ":\n" + source);
        }
    }
}
