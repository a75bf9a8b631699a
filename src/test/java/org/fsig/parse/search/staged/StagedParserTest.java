package org.fsig.parse.search.staged;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.document.Segment;
import org.fsig.document.Symbol;
import org.fsig.parse.JudgedLattice;
import org.fsig.parse.RandomLattices;
import org.fsig.parse.search.Parse;
import org.fsig.rules.RandomRules;
import org.fsig.rules.RuleSet;
import org.junit.jupiter.api.Test;

/** Compares the staged search with judging every path of random lattices. */
class StagedParserTest {
    private static final double TOLERANCE = 1e-3;
    private static final long CACHE_BYTES = 1 << 20;

    private static StagedParser parserFor(RuleSet grammar) {
        return new StagedParser(grammar, 1_000_000, CACHE_BYTES);
    }

    private static void assertRanks(JudgedLattice test, List<Parse> parses, long seed) {
        assertEquals(Math.min(5, test.ranked().size()), parses.size(), "seed " + seed);
        for (int rank = 0; rank < parses.size(); rank++) {
            assertEquals(test.ranked().get(rank).cost(), parses.get(rank).cost(), TOLERANCE, "seed " + seed);
            assertEquals(
                    test.ranked().get(rank).dropped(),
                    parses.get(rank).dropped().size(),
                    "seed " + seed);
            assertTrue(parses.get(rank).proven(), "seed " + seed);
        }
    }

    @Test
    void ranksWithSoftRulesAndDropsTheFewestHardOnes() {
        for (long seed = 0; seed < 200; seed++) {
            JudgedLattice test = JudgedLattice.of(seed, true);
            assertRanks(test, parserFor(test.grammar()).parse(test.lattice(), 5), seed);
        }
    }

    @Test
    void oneParserRanksLongLatticesUnderPatternsAndCostsForEachOccurrence() {
        for (long seed = 0; seed < 40; seed++) {
            var random = new Random(seed);
            RuleSet grammar = RuleSet.of(RandomRules.compile(RandomRules.grammarWithPatterns(random)));
            StagedParser parser = parserFor(grammar);
            for (int round = 0; round < 3; round++) {
                JudgedLattice test = JudgedLattice.of(grammar, RandomLattices.longLattice(random));
                assertRanks(test, parser.parse(test.lattice(), 5), seed);
            }
        }
    }

    @Test
    void anArcsMarginIsThatOfSomeParse() {
        for (long seed = 0; seed < 100; seed++) {
            JudgedLattice test = JudgedLattice.of(seed, true);
            StagedParser parser = parserFor(test.grammar());
            Parse best = parser.parse(test.lattice(), 1).get(0);
            double[] margins = parser.marginsOfArcs(test.lattice(), best, 1000).ofArcs();
            Set<Long> costs = test.ranked().stream()
                    .map(path -> Math.round(100 * (path.cost() - best.cost())))
                    .collect(Collectors.toSet());
            for (double margin : Arrays.stream(margins).filter(Double::isFinite).toArray()) {
                long rounded = Math.round(100 * margin);
                assertTrue(
                        costs.contains(rounded) || costs.contains(rounded + 1) || costs.contains(rounded - 1),
                        "seed " + seed);
            }
            assertEquals(0, Arrays.stream(margins).min().orElseThrow(), TOLERANCE, "seed " + seed);
        }
    }

    @Test
    void aListingHasEveryParseOnceFromTheCheapest() {
        int beyondOneBatch = 0;
        for (long seed = 0; seed < 200; seed++) {
            JudgedLattice test = JudgedLattice.of(seed, true);
            Map<List<Symbol>, Double> expected = new LinkedHashMap<>();
            test.ranked().stream()
                    .filter(path -> path.dropped() == 0)
                    .forEach(path -> expected.putIfAbsent(path.path().symbols(), path.cost()));
            List<Parse> listed = new ArrayList<>();
            var ranking =
                    new RankedParses(parserFor(test.grammar()), test.lattice(), Segment::symbols, Budget.unlimited());
            ranking.forEach(Integer.MAX_VALUE, listed::add);
            assertTrue(ranking.isProven(), "seed " + seed);
            assertArrayEquals(
                    expected.values().stream().mapToDouble(cost -> cost).toArray(),
                    listed.stream().mapToDouble(Parse::cost).toArray(),
                    TOLERANCE,
                    "seed " + seed);
            beyondOneBatch += listed.size() > 20 ? 1 : 0;
        }
        assertTrue(beyondOneBatch > 0);
    }
}
