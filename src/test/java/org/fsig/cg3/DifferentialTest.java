package org.fsig.cg3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.fsig.cg3.Dice.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs random grammars on random streams, and compares the output with that of the installed CG-3. The properties
 * {@code cg3.first} and {@code cg3.rounds} choose other seeds.
 */
class DifferentialTest {
    private static final int ROUNDS = Integer.getInteger("cg3.rounds", 12);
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
        int compared = 0;
        for (long seed = FIRST; seed < FIRST + ROUNDS; seed++) {
            var comparison = new Comparison(seed, featuresOf(feature, seed), folder);
            Boolean agrees = comparison.agrees();
            compared += agrees == null ? 0 : 1;
            String name = "seed " + seed + ": ";
            assertNotEquals(false, agrees, () -> name + comparison.shrunk());
        }
        assertTrue(compared > ROUNDS / 2, "CG-3 finished only " + compared + " cases");
    }

    @Test
    void indexesCachesAndThreadsChangeNothing() {
        for (long seed = 0; seed < 8L * ROUNDS; seed++) {
            Set<Feature> features = EnumSet.complementOf(EnumSet.of(Feature.APERTIUM));
            var chooser = new Dice(seed, Set.of());
            features.removeIf(feature -> !chooser.oneIn(3));
            var dice = new Dice(seed, features);
            var random = new RandomCg3(dice);
            String source = random.source(random.rules());
            // Windows of over 64 cohorts share the bits of their masks.
            String input =
                    String.join("", new RandomStream(dice).cohorts(90)).replace("<.>", seed % 4 == 0 ? "<x>" : "<.>");
            Cg3Grammar grammar = Cg3Runs.grammar(source, random.flags());
            assertEquals(
                    Cg3Runs.run(grammar.unoptimised(), input, Cg3Runs.PLAIN, false),
                    Cg3Runs.run(grammar, input, Cg3Runs.PLAIN, true),
                    "seed " + seed + ":\n" + source);
        }
    }
}
