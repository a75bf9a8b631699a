package org.fsig.parse.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.automata.Budget;
import org.fsig.document.Lattice;
import org.fsig.document.Segment;
import org.fsig.document.SentenceAutomaton;
import org.fsig.document.Symbol;
import org.fsig.parse.JudgedLattice;
import org.fsig.parse.RandomLattices;
import org.fsig.parse.exact.ExactParser;
import org.fsig.parse.exact.Strategy;
import org.fsig.rules.RandomRules;
import org.fsig.rules.RuleSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs with a cache that is emptied before every lattice too. */
@ParameterizedClass
@ValueSource(longs = {0, BestFirstParser.DEFAULT_CACHE_BYTES})
class BestFirstParserTest {
    private static final double TOLERANCE = 1e-3;
    private static final int SEEDS = 200;

    @Parameter
    long cacheBytes;

    private BestFirstParser parserFor(JudgedLattice test) {
        return new BestFirstParser(test.grammar(), BestFirstParser.DEFAULT_BUDGET, cacheBytes);
    }

    @Test
    void findsTheCheapestPathOfTheExactIntersection() {
        int compared = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            JudgedLattice test = JudgedLattice.of(seed, false);
            Set<List<Symbol>> exact = new HashSet<>();
            new ExactParser(test.grammar(), Strategy.AUTO)
                    .parse(SentenceAutomaton.of(test.lattice(), Budget.unlimited()), Budget.unlimited())
                    .parses()
                    .forEachReading(exact::add);
            Parse best = parserFor(test).parse(test.lattice(), 1).get(0);
            assertEquals(exact.isEmpty(), !best.dropped().isEmpty(), "seed " + seed);
            if (!exact.isEmpty()) {
                double cheapest = RandomLattices.paths(test.lattice()).stream()
                        .filter(path -> exact.contains(path.symbols()))
                        .mapToDouble(RandomLattices.Path::cost)
                        .min()
                        .orElseThrow();
                assertEquals(cheapest, best.cost(), TOLERANCE, "seed " + seed);
                compared++;
            }
        }
        assertTrue(compared > SEEDS / 10, "only " + compared + " had a parse");
    }

    @Test
    void ranksWithSoftRulesAndDropsTheFewestHardOnes() {
        for (long seed = 0; seed < SEEDS; seed++) {
            JudgedLattice test = JudgedLattice.of(seed, true);
            List<Parse> parses = parserFor(test).parse(test.lattice(), 5);
            assertEquals(Math.min(5, test.ranked().size()), parses.size(), "seed " + seed);
            for (int rank = 0; rank < parses.size(); rank++) {
                assertEquals(test.ranked().get(rank).cost(), parses.get(rank).cost(), TOLERANCE, "seed " + seed);
                assertEquals(
                        test.ranked().get(rank).dropped(),
                        parses.get(rank).dropped().size(),
                        "seed " + seed);
            }
        }
    }

    @Test
    void oneParserRanksLongLatticesUnderPatternsAndCostsForEachOccurrence() {
        int repeated = 0;
        for (long seed = 0; seed < 40; seed++) {
            var random = new Random(seed);
            RuleSet grammar = RuleSet.of(RandomRules.compile(RandomRules.grammarWithPatterns(random)));
            var parser = new BestFirstParser(grammar, 1_000_000, cacheBytes);
            for (int round = 0; round < 3; round++) {
                JudgedLattice test = JudgedLattice.of(grammar, RandomLattices.longLattice(random));
                List<Parse> parses = parser.parse(test.lattice(), 4);
                assertEquals(Math.min(4, test.ranked().size()), parses.size(), "seed " + seed);
                for (int rank = 0; rank < parses.size(); rank++) {
                    assertTrue(parses.get(rank).proven());
                    assertEquals(
                            test.ranked().get(rank).cost(), parses.get(rank).cost(), TOLERANCE, "seed " + seed);
                    assertEquals(
                            test.ranked().get(rank).dropped(),
                            parses.get(rank).dropped().size(),
                            "seed " + seed);
                }
                assertEquals(
                        test.ranked().get(0).cost(),
                        parser.parse(test.lattice(), 1).get(0).cost(),
                        TOLERANCE,
                        "seed " + seed);
                List<Symbol> best = test.ranked().get(0).path().symbols();
                repeated += grammar.rules().stream().anyMatch(rule -> rule.violations(best) > 1) ? 1 : 0;
            }
        }
        assertTrue(repeated > 20, "only " + repeated + " paid for a rule twice");
    }

    @Test
    void aBeamGivesItsParsesInOrder() {
        for (long seed = 0; seed < 40; seed++) {
            var random = new Random(seed);
            RuleSet grammar = RuleSet.of(RandomRules.compile(RandomRules.grammar(random, 12, true)));
            List<Parse> parses =
                    new BestFirstParser(grammar, 1, cacheBytes).parse(RandomLattices.lattice(random, 30), 5);
            for (int rank = 1; rank < parses.size(); rank++) {
                assertTrue(parses.get(rank - 1).cost() <= parses.get(rank).cost() + TOLERANCE, "seed " + seed);
                assertEquals(
                        parses.get(0).dropped().size(),
                        parses.get(rank).dropped().size(),
                        "seed " + seed);
            }
        }
    }

    @Test
    void theCacheIsEmptiedWhenItIsOverItsSize() {
        JudgedLattice test = JudgedLattice.of(1, true);
        var cache = new SearchCache(test.grammar());
        cache.shrinkTo(cacheBytes);
        long empty = cache.sizeInBytes();
        new SearchSpace(test.lattice(), cache).activeRules();
        cache.shrinkTo(cacheBytes);
        assertEquals(cacheBytes == 0, cache.sizeInBytes() == empty);
    }

    @Test
    void manyThreadsShareOneAllowance() throws InterruptedException, ExecutionException {
        JudgedLattice test = JudgedLattice.of(1, true);
        long empty = new SearchCache(test.grammar()).sizeInBytes();
        var caches = new SearchCaches(test.grammar(), cacheBytes);
        Set<SearchCache> lent = ConcurrentHashMap.newKeySet();
        Callable<BitSet> search = () -> caches.lend(cache -> {
            lent.add(cache);
            Thread.yield();
            return new SearchSpace(test.lattice(), cache).activeRules();
        });
        ExecutorService threads = Executors.newFixedThreadPool(64);
        for (Future<BitSet> result : threads.invokeAll(Collections.nCopies(500, search))) {
            result.get();
        }
        threads.shutdown();
        assertTrue(lent.size() <= Runtime.getRuntime().availableProcessors());
        long kept =
                lent.stream().mapToLong(cache -> cache.sizeInBytes() - empty).sum();
        assertTrue(kept <= cacheBytes + lent.size() * empty, kept + " bytes");
    }

    @Test
    void aBeamTakesOverWhenTheBudgetRunsOut() {
        int byBeam = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            JudgedLattice test = JudgedLattice.of(seed, true);
            Parse best = new BestFirstParser(test.grammar(), 1)
                    .parse(test.lattice(), 1)
                    .get(0);
            assertEquals(test.ranked().get(0).cost(), best.cost(), TOLERANCE, "seed " + seed);
            byBeam += best.proven() ? 0 : 1;
        }
        assertTrue(byBeam > SEEDS / 4, "only " + byBeam + " ran out");
    }

    @Test
    void heuristicsChangeNoRankingAndSaveSteps() {
        long blindSteps = 0;
        long guidedSteps = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            JudgedLattice test = JudgedLattice.of(seed, true);
            var space = new SearchSpace(test.lattice(), new SearchCache(test.grammar()));
            BitSet rules = space.activeRules();
            var blind = new AStar(space, rules, 3);
            blind.runUpTo(Long.MAX_VALUE);
            space.addHeuristics(rules.get(0, 2), Double.POSITIVE_INFINITY);
            space.addHeuristics(rules, Double.POSITIVE_INFINITY);
            var guided = new AStar(space, rules, 3);
            guided.runUpTo(Long.MAX_VALUE);
            assertEquals(Math.min(3, test.ranked().size()), guided.paths().size(), "seed " + seed);
            for (int rank = 0; rank < guided.paths().size(); rank++) {
                int[] path = guided.paths().get(rank);
                Parse parse = space.describe(path, space.brokenBy(path), rules, true);
                assertEquals(test.ranked().get(rank).cost(), parse.cost(), TOLERANCE, "seed " + seed);
                assertEquals(test.ranked().get(rank).dropped(), parse.dropped().size(), "seed " + seed);
            }
            blindSteps += blind.steps();
            guidedSteps += guided.steps();
        }
        assertTrue(guidedSteps < 0.8 * blindSteps, guidedSteps + " steps against " + blindSteps);
    }

    @Test
    void theTightestBoundTakesOutArcsButKeepsTheBestPath() {
        int beyondSlackAlone = 0;
        for (long seed = 0; seed < 3 * SEEDS; seed++) {
            JudgedLattice test = JudgedLattice.of(seed, true);
            JudgedLattice.Judged best = test.ranked().get(0);
            if (best.dropped() > 0) {
                continue;
            }
            var space = new SearchSpace(test.lattice(), new SearchCache(test.grammar()));
            double excess = best.cost() - test.lattice().leastCost() + TOLERANCE;
            int[] affordable = IntStream.range(0, test.lattice().arcCount())
                    .filter(arc -> space.slack(arc) <= excess)
                    .toArray();
            BitSet rules = space.activeRules();
            space.addHeuristics(rules, excess);
            for (int arc : affordable) {
                beyondSlackAlone += Double.isInfinite(space.slack(arc)) ? 1 : 0;
            }
            var search = new AStar(space, rules, 1);
            search.runUpTo(Long.MAX_VALUE);
            int[] path = search.paths().get(0);
            Parse parse = space.describe(path, space.brokenBy(path), rules, true);
            assertEquals(best.cost(), parse.cost(), TOLERANCE, "seed " + seed);
            assertEquals(List.of(), parse.dropped(), "seed " + seed);
        }
        assertTrue(beyondSlackAlone > SEEDS / 2, "only " + beyondSlackAlone + " arcs were taken out");
    }

    @Test
    void givesUpJustWhenAHardRuleWouldBeDropped() {
        for (long seed = 0; seed < SEEDS; seed++) {
            JudgedLattice test = JudgedLattice.of(seed, true);
            assertEquals(
                    test.ranked().get(0).dropped() > 0,
                    parserFor(test).parseDroppingNothing(test.lattice(), 2).isEmpty(),
                    "seed " + seed);
        }
    }

    @Test
    void aSearchThatStartsAfterTheCheapestPathFindsTheBest() {
        for (long seed = 0; seed < SEEDS; seed++) {
            JudgedLattice test = JudgedLattice.of(seed, true);
            Lattice lattice = test.lattice();
            int[] arcs = new SearchSpace(lattice, new SearchCache(test.grammar())).cheapestPath();
            Segment[] segments = Arrays.stream(arcs).mapToObj(lattice::segment).toArray(Segment[]::new);
            BestFirstParser parser = parserFor(test);
            Parse first = parser.check(List.of(new BestFirstParser.Cheapest(segments, lattice.leastCost())))
                    .get(0);
            List<Parse> best = first.proven() ? List.of(first) : parser.parseAfter(first, lattice);
            assertEquals(test.ranked().get(0).dropped() > 0, best.isEmpty(), "seed " + seed);
            if (!best.isEmpty()) {
                assertEquals(test.ranked().get(0).cost(), best.get(0).cost(), TOLERANCE, "seed " + seed);
            }
        }
    }

    @Test
    void rulesThatHaveNoRoomInTheRowsOfTheirGroupAreCheckedToo() {
        RuleSet grammar = RuleSet.unmerged(RandomRules.compile(IntStream.of(5, 5, 5, 5, 5, 5, 8, 1, 2, 3, 4)
                .mapToObj(gap -> "\\[N . [@ .]^{" + gap + "} @ . V] %cost 1 ;")
                .collect(Collectors.joining("\n"))));
        var cache = new SearchCache(grammar);
        int members = Integer.bitCount(new GroupRows(cache.transitions, 0).members());
        assertTrue(members > 1 && members < grammar.rules().size() - 1);
        var everBroken = new BitSet();
        for (long seed = 0; seed < 40; seed++) {
            Lattice lattice = RandomLattices.longLattice(new Random(seed));
            var space = new SearchSpace(lattice, cache);
            int[] arcs = space.cheapestPath();
            var symbols = Arrays.stream(arcs)
                    .mapToObj(lattice::segment)
                    .flatMap(each -> each.symbols().stream())
                    .toList();
            BitSet broken = space.brokenBy(arcs);
            for (int rule = 0; rule < grammar.rules().size(); rule++) {
                assertEquals(!grammar.rules().get(rule).accepts(symbols), broken.get(rule), "seed " + seed);
            }
            everBroken.or(broken);
        }
        assertEquals(grammar.rules().size(), everBroken.cardinality());
    }

    @Test
    void aPathIsCheckedAsEachRuleAloneWouldCheckIt() {
        var random = new Random(1);
        RuleSet grammar = RuleSet.unmerged(Stream.generate(() -> RandomRules.grammar(random, 5, true))
                .limit(50)
                .flatMap(source -> RandomRules.compile(source).stream())
                .toList());
        assertTrue(grammar.rules().size() > Long.SIZE);
        SearchCache cache = new SearchCache(grammar);

        for (int round = 0; round < 60; round++) {
            cache.shrinkTo(cacheBytes);
            Lattice lattice = RandomLattices.lattice(random);
            var space = new SearchSpace(lattice, cache);
            List<RandomLattices.Path> paths = RandomLattices.paths(lattice);
            List<LabelClass[]> together = new ArrayList<>();
            List<BitSet> ofEach = new ArrayList<>();
            for (RandomLattices.Path path : paths.subList(0, Math.min(20, paths.size()))) {
                var expected = new BitSet();
                for (int rule = 0; rule < grammar.rules().size(); rule++) {
                    expected.set(rule, !grammar.rules().get(rule).accepts(path.symbols()));
                }
                int[] arcs = path.arcs().stream().mapToInt(Integer::intValue).toArray();
                assertEquals(expected, space.brokenBy(arcs), "round " + round);
                together.add(Arrays.stream(arcs).mapToObj(space::classOf).toArray(LabelClass[]::new));
                ofEach.add(expected);
            }
            assertEquals(ofEach, List.of(cache.brokenByEach(together.toArray(LabelClass[][]::new))));
        }
    }

    @Test
    void probabilitiesAreSumsOverPaths() {
        for (long seed = 0; seed < SEEDS; seed++) {
            JudgedLattice test = JudgedLattice.of(seed, true);
            var space = new SearchSpace(test.lattice(), new SearchCache(test.grammar()));
            double[] found = new Beam(space, space.activeRules(), 1000, Double.MAX_VALUE).probabilities();
            double total = test.ranked().stream()
                    .mapToDouble(judged -> Math.exp(-judged.cost()))
                    .sum();
            double[] expected = new double[found.length];
            test.ranked()
                    .forEach(judged ->
                            judged.path().arcs().forEach(arc -> expected[arc] += Math.exp(-judged.cost()) / total));
            assertArrayEquals(expected, found, TOLERANCE, "seed " + seed);
        }
    }

    @Test
    void theMarginOfAnArcIsThatOfTheBestPathThroughIt() {
        for (long seed = 0; seed < SEEDS; seed++) {
            JudgedLattice test = JudgedLattice.of(seed, true);
            double[] margins = parserFor(test)
                    .marginsOfArcs(
                            test.lattice(),
                            parserFor(test).parse(test.lattice(), 1).get(0),
                            2)
                    .ofArcs();
            for (int arc = 0; arc < margins.length; arc++) {
                int through = arc;
                double expected = test.ranked().stream()
                        .filter(judged -> judged.path().arcs().contains(through))
                        .mapToDouble(
                                judged -> judged.cost() - test.ranked().get(0).cost())
                        .filter(margin -> margin <= 2)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
                assertEquals(expected, margins[arc], TOLERANCE, "seed " + seed + ", arc " + arc);
            }
        }
    }

    @Test
    void aRuleWithTooManyStatesToTabulateIsRunSymbolBySymbol() {
        RuleSet grammar = RuleSet.of(RandomRules.compile("\\[N . [@ .]^{9} @ . V] %cost 3 ; \\@/ %cost 0 ;"));
        assertTrue(new WordTransitions(grammar).automaton(0).stateCount() > 512);
        var parser = new BestFirstParser(grammar, 1_000_000, cacheBytes);
        for (long seed = 0; seed < 12; seed++) {
            JudgedLattice test = JudgedLattice.of(grammar, RandomLattices.longLattice(new Random(seed)));
            assertEquals(
                    test.ranked().get(0).cost(),
                    parser.parse(test.lattice(), 1).get(0).cost(),
                    TOLERANCE,
                    "seed " + seed);
        }
    }
}
