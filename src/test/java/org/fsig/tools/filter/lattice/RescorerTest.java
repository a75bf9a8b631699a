package org.fsig.tools.filter.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fsig.automata.Budget;
import org.fsig.automata.Semiring;
import org.fsig.base.Place;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Grammars;
import org.fsig.cfg.trees.LanguageModel;
import org.fsig.tools.filter.Filter;
import org.junit.jupiter.api.Test;

class RescorerTest {
    private static final Cfg GRAMMAR = Grammars.parse("S -> S S [0.3] | 'a' S 'b' [0.2] | 'a' [0.4] | 'b' 'b' [0.1]");
    private static final List<String> WORDS = Arrays.asList("a", "a", "b", "b", "unknown", null);

    @Test
    void theProductRanksAsParsingEachPathDoes() {
        int ranked = 0;
        for (long seed = 0; seed < 60; seed++) {
            var random = new Random(seed);
            int end = 1 + random.nextInt(5);
            List<Arc> arcs = new ArrayList<>();
            for (int i = 0; i < 3 * end; i++) {
                int to = Math.min(end, i / 3 + 1 + random.nextInt(3) / 2);
                arcs.add(new Arc(i / 3, to, WORDS.get(random.nextInt(WORDS.size())), random.nextDouble(), 1, ""));
            }
            WordLattice lattice = WordLattice.of(new WordLattice.Origin("u", new Place("f")), arcs, end + 1, 0, end);
            var rescorer =
                    new Rescorer(new LanguageModel(GRAMMAR, random.nextInt(3), Semiring.values()[(int) seed % 2]), 2);
            Budget free = Budget.unlimited();
            List<BestPaths.Path> expected = Filter.NONE.best(rescorer.pathByPath(lattice, free), 5, free);
            List<BestPaths.Path> found = Filter.NONE.best(rescorer.product(lattice, free), 5, free);
            assertEquals(expected.size(), found.size(), "seed " + seed);
            for (int rank = 0; rank < found.size(); rank++) {
                assertEquals(expected.get(rank).words(), found.get(rank).words(), "seed " + seed);
                assertEquals(expected.get(rank).cost(), found.get(rank).cost(), 1e-5, "seed " + seed);
            }
            ranked += found.size();
        }
        assertTrue(ranked > 100, ranked + " paths");
    }
}
