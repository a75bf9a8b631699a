package org.fsig.parse.search.staged;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.automata.Budget;
import org.fsig.document.Lattice;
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
    private static final double HARD = 1e5;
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

    /** Rules that nearly every path breaks. There are enough about two neighbours to fill several groups. */
    private static RuleSet denseGrammar(Random random, int near, int far) {
        List<String> words = List.of("{N}", "{V}", "{@SUBJ}", "{~@SUBJ}", "{\"N\"}", "{\"<x>\" V}", "{N @SUBJ}", "{}");
        List<String> boundaries = List.of("@", "@", "@/", "[@< | @>]", "[@ | @/]", "[@@ | @>]");
        List<String> nearShapes =
                List.of("\\[W B W]", "\\[W B W B]", "\\[B W]", "\\[W B]", "W => W B _", "W => _ B W", "W B W => _ B");
        List<String> farShapes =
                List.of("\\[W B W B W]", "W => _ [@ W]* B W", "W => W [B {}]* @ _", "\\[W [@ W]* B W]", "B => W .. _");
        var source = new StringBuilder();
        for (int i = 0; i < near + far; i++) {
            List<String> shapes = i < near ? nearShapes : farShapes;
            for (char part : shapes.get(random.nextInt(shapes.size())).toCharArray()) {
                List<String> choices = part == 'W' ? words : part == 'B' ? boundaries : List.of(String.valueOf(part));
                source.append(choices.get(random.nextInt(choices.size())));
            }
            int kind = i < near ? 0 : random.nextInt(12);
            source.append(kind == 11 ? "" : " %cost " + (1 + random.nextInt(40)) / 10.0 + (kind < 9 ? " each" : ""));
            source.append(" ;\n");
        }
        return RuleSet.of(RandomRules.compile(source.toString()));
    }

    @Test
    void ranksUnderManyRulesThatAreOftenBroken() {
        for (long seed = 0; seed < 5; seed++) {
            var random = new Random(seed);
            RuleSet grammar = denseGrammar(random, 40, 8);
            StagedParser parser = parserFor(grammar);
            for (int round = 0; round < 4; round++) {
                JudgedLattice test = JudgedLattice.of(grammar, RandomLattices.lattice(random, 1 + round % 3));
                assertRanks(test, parser.parse(test.lattice(), 5), seed);
            }
        }
    }

    @Test
    void whatIsCalledProvenWithNoBudgetIsTheBestOfAll() {
        int proven = 0;
        int unproven = 0;
        for (long seed = 0; seed < 8; seed++) {
            var random = new Random(seed);
            RuleSet grammar = denseGrammar(random, 10, 25);
            var tables = new GrammarTables(grammar);
            var hasty = new StagedParser(grammar, 0, CACHE_BYTES);
            StagedParser thorough = parserFor(grammar);
            for (int round = 0; round < 4; round++) {
                Lattice lattice = RandomLattices.lattice(random, 4 + round);
                double least = leastCost(lattice, grammar, tables);
                Parse best = thorough.parse(lattice, 1).get(0);
                assertTrue(best.proven(), "seed " + seed);
                assertEquals(least, costOf(best), TOLERANCE, "seed " + seed);
                Parse guess = hasty.parse(lattice, 1).get(0);
                assertTrue(!guess.proven() || costOf(guess) < least + TOLERANCE, "seed " + seed);
                proven += guess.proven() ? 1 : 0;
                unproven += guess.proven() ? 0 : 1;
            }
        }
        assertTrue(proven > 10 && unproven > 0, proven + " proven, " + unproven + " not");
    }

    private static double costOf(Parse parse) {
        return parse.cost() + HARD * parse.dropped().size();
    }

    /** Viterbi's algorithm over the states of all rules at once, with no pruning. */
    private static double leastCost(Lattice lattice, RuleSet grammar, GrammarTables tables) {
        int rules = grammar.rules().size();
        List<Map<List<Integer>, Double>> nodes = Stream.<Map<List<Integer>, Double>>generate(HashMap::new)
                .limit(lattice.end() + 1)
                .toList();
        nodes.get(0).put(Collections.nCopies(rules, RuleMachine.START), 0.0);
        for (int node = 0; node < lattice.end(); node++) {
            for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
                int[][] blocks = {tables.blocksOf(lattice.segment(arc))};
                int[] move = new int[1];
                for (Map.Entry<List<Integer>, Double> path : nodes.get(node).entrySet()) {
                    List<Integer> states = new ArrayList<>();
                    double cost = path.getValue() + lattice.cost(arc);
                    for (int rule = 0; rule < rules; rule++) {
                        tables.findMoves(rule, blocks, move);
                        long step = tables.machineOf(rule).step(path.getKey().get(rule), move[0]);
                        states.add(StepTable.target(step));
                        cost += StepTable.output(step)
                                * Math.min(HARD, grammar.rules().get(rule).cost());
                    }
                    nodes.get(lattice.target(arc)).merge(states, cost, Math::min);
                }
            }
        }
        return Collections.min(nodes.get(lattice.end()).values());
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
