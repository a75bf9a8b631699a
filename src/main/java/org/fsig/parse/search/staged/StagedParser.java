package org.fsig.parse.search.staged;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fsig.automata.Budget;
import org.fsig.document.Lattice;
import org.fsig.document.Segment;
import org.fsig.parse.search.Parse;
import org.fsig.parse.search.Searcher;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;

/**
 * Finds the cheapest parses of a lattice by {@link StagedSearch}. It always answers: if no path satisfies the hard
 * rules it gives one that drops the fewest, and a result that the budget cannot prove is marked so. Safe to share among
 * threads.
 */
public final class StagedParser implements Searcher {
    /** The most words that a sentence's budget is based on. */
    private static final int MAX_WORDS = 100;

    /** The budget grows with the number of parses that are wanted, up to this. */
    private static final int MAX_PARSES_PAID = 20;

    private final RuleSet grammar;
    private final long stepsPerWord;
    private final TablePool pool;

    /** Each rule's cost, which is 0 if it is switched off. */
    private final long[] costs;

    private final BitSet ignored;

    /** All threads together keep about {@code cacheBytes} between sentences. The size affects only the speed. */
    public StagedParser(RuleSet grammar, long stepsPerWord, long cacheBytes) {
        this(
                grammar,
                stepsPerWord,
                new TablePool(grammar, cacheBytes),
                grammar.rules().stream()
                        .mapToLong(rule -> Costs.of(rule.cost()))
                        .toArray(),
                new BitSet());
    }

    private StagedParser(RuleSet grammar, long stepsPerWord, TablePool pool, long[] costs, BitSet ignored) {
        this.grammar = grammar;
        this.stepsPerWord = stepsPerWord;
        this.pool = pool;
        this.costs = costs;
        this.ignored = ignored;
    }

    @Override
    public RuleSet grammar() {
        return grammar;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public StagedParser without(Rule rule) {
        long[] others = costs.clone();
        var more = (BitSet) ignored.clone();
        for (int number = 0; number < costs.length; number++) {
            if (grammar.rules().get(number) == rule) {
                others[number] = 0;
                more.set(number);
            }
        }
        return new StagedParser(grammar, stepsPerWord, pool, others, more);
    }

    /** A parser that charges these costs, one for each rule, and shares this one's tables. Infinity is hard. */
    public StagedParser withCosts(double[] newCosts) {
        long[] fixed = new long[costs.length];
        Arrays.setAll(fixed, rule -> Costs.of(newCosts[rule]));
        return new StagedParser(grammar, stepsPerWord, pool, fixed, ignored);
    }

    @Override
    public List<Parse> parse(Lattice lattice, int wanted) {
        return best(lattice, new CheapestRoutes(wanted, arc -> arc), Costs.INFINITE, budget(lattice, wanted)).parses;
    }

    /**
     * The cheapest parses that drop no rule. Of those whose segments have equal keys, only the cheapest counts.
     *
     * @param budget pays for the proof
     */
    public Shortlist parseDistinct(Lattice lattice, int wanted, Function<Segment, Object> keyOf, Budget budget) {
        Map<Object, Integer> numbers = new HashMap<>();
        int[] keys = IntStream.range(0, lattice.arcCount())
                .map(arc -> numbers.computeIfAbsent(keyOf.apply(lattice.segment(arc)), unused -> numbers.size()))
                .toArray();
        return best(lattice, new CheapestRoutes(wanted, arc -> keys[arc]), Costs.HARD / 2, budget);
    }

    /** Parses, cheapest first, and whether it is certain that no others belong among them. */
    public record Shortlist(List<Parse> parses, boolean proven) {}

    private Shortlist best(Lattice lattice, Goal goal, long ceiling, Budget budget) {
        return pool.lend(costs, search -> {
            StagedSearch.Outcome outcome = search.run(lattice, goal, ceiling, budget);
            BitSet numbers = search.tables.localRules();
            numbers.or(outcome.applied());
            List<Rule> applied = rulesIn(numbers);
            List<Parse> parses = new ArrayList<>();
            for (Goal.Route route : outcome.answer().routes()) {
                int[] violations = search.tables.violations(search.blocksOf(route.arcs()), outcome.applied());
                parses.add(describe(lattice, route.arcs(), violations, applied, outcome.proven()));
            }
            return new Shortlist(parses, outcome.proven());
        });
    }

    /**
     * A good path, found by a beam alone, for learning from many sentences.
     *
     * @param applied the numbers of the rules that took the search time. The rules about two neighbours take little
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Sketch(int[] arcs, BitSet applied) {}

    /** The lattice must have a path. */
    public Sketch parseHastily(Lattice lattice) {
        StagedSearch.Outcome outcome = searchForBest(lattice, new Budget(0));
        return new Sketch(outcome.answer().routes().get(0).arcs(), outcome.applied());
    }

    private StagedSearch.Outcome searchForBest(Lattice lattice, Budget budget) {
        return pool.lend(
                costs, search -> search.run(lattice, new CheapestRoutes(1, arc -> arc), Costs.INFINITE, budget));
    }

    /** How often a path breaks each rule. */
    public int[] violations(List<Segment> path) {
        return pool.lend(
                costs,
                search -> search.tables.violations(
                        path.stream().map(search.tables::blocksOf).toArray(int[][]::new)));
    }

    @Override
    public Margins marginsOfArcs(Lattice lattice, Parse best, double margin) {
        return pool.lend(costs, search -> {
            long within = Math.min(Costs.HARD / 4, Costs.of(margin + 1e-3));
            StagedSearch.Outcome outcome = search.run(
                    lattice, new RoutesThroughArcs(within), Costs.INFINITE, budget(lattice, MAX_PARSES_PAID));
            double[] margins = new double[lattice.arcCount()];
            Arrays.fill(margins, Double.POSITIVE_INFINITY);
            for (Goal.Route route : outcome.answer().routes()) {
                for (int arc : route.arcs()) {
                    margins[arc] = Math.min(
                            margins[arc],
                            Costs.toDouble(route.cost() - outcome.answer().leastCost()));
                }
            }
            return new Margins(margins, outcome.proven());
        });
    }

    @Override
    public long stepsToParse(Lattice lattice) {
        return searchForBest(lattice, budget(lattice, 1)).steps();
    }

    private Budget budget(Lattice lattice, int wanted) {
        int words = Math.max(StagedSearch.MIN_WORDS, Math.min(MAX_WORDS, lattice.wordCount()));
        return new Budget((long) ((double) stepsPerWord * words * Math.min(MAX_PARSES_PAID, wanted)));
    }

    private Parse describe(Lattice lattice, int[] arcs, int[] violations, List<Rule> applied, boolean proven) {
        double cost = 0;
        var segments = new Segment[arcs.length];
        for (int i = 0; i < arcs.length; i++) {
            cost += lattice.cost(arcs[i]);
            segments[i] = lattice.segment(arcs[i]);
        }
        var broken = new BitSet();
        for (int number = 0; number < violations.length; number++) {
            if (violations[number] > 0 && !ignored.get(number)) {
                Rule rule = grammar.rules().get(number);
                broken.set(number);
                cost += rule.isHard() ? 0 : violations[number] * (double) rule.cost();
            }
        }
        return new Parse(List.of(segments), cost, rulesIn(broken), applied, proven);
    }

    private List<Rule> rulesIn(BitSet numbers) {
        var rules = new Rule[numbers.cardinality()];
        for (int i = 0, number = -1; i < rules.length; i++) {
            number = numbers.nextSetBit(number + 1);
            rules[i] = grammar.rules().get(number);
        }
        return List.of(rules);
    }
}
