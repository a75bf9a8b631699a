package org.fsig.parse.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.fsig.automata.Budget;
import org.fsig.document.Lattice;
import org.fsig.document.Segment;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;

/**
 * Finds the cheapest parses of a lattice, by {@link Relaxation}.
 *
 * <p>It always answers. If no path satisfies the hard rules, it gives one that drops the fewest. If the search
 * outgrows its budget, a beam search takes over. Safe to share among threads.
 */
public final class BestFirstParser implements Searcher {
    public static final long DEFAULT_BUDGET = 500;

    static final long DEFAULT_CACHE_BYTES = 24L << 20;

    private static final int LIKELY_WIDTH = 96;
    private static final int FULL_WIDTH = 1024;
    private static final int PARSES_THAT_COUNT = 4;

    /** A path that costs so much more than the best adds nothing to a probability. */
    private static final double UNLIKELY = 9;

    /** An exact search pauses at this interval of steps to charge its budget. */
    private static final int INSTALMENT = 10_000;

    private static final double ROUNDING = 1e-4;

    /** The least and the most words that a sentence's budget is based on. */
    private static final int MIN_WORDS = 20;

    private static final int MAX_WORDS = 100;

    private final RuleSet grammar;
    private final Rule[] allRules;
    private final long stepsPerWord;
    private final BitSet ignored;

    private final SearchCaches caches;

    /** The exact search may take {@code stepsPerWord} for each word before a beam takes over. */
    public BestFirstParser(RuleSet grammar, long stepsPerWord) {
        this(grammar, stepsPerWord, DEFAULT_CACHE_BYTES);
    }

    /** All threads together keep about {@code cacheBytes} between sentences. The size affects only the speed. */
    public BestFirstParser(RuleSet grammar, long stepsPerWord, long cacheBytes) {
        this(grammar, stepsPerWord, new BitSet(), new SearchCaches(grammar, cacheBytes));
    }

    private BestFirstParser(RuleSet grammar, long stepsPerWord, BitSet ignored, SearchCaches caches) {
        this.grammar = grammar;
        allRules = grammar.rules().toArray(Rule[]::new);
        this.stepsPerWord = stepsPerWord;
        this.ignored = ignored;
        this.caches = caches;
    }

    @Override
    public RuleSet grammar() {
        return grammar;
    }

    @Override
    public BestFirstParser without(Rule rule) {
        BitSet more = numbersOf(List.of(rule));
        more.or(ignored);
        return new BestFirstParser(grammar, stepsPerWord, more, caches);
    }

    @Override
    public List<Parse> parse(Lattice lattice, int wanted) {
        return search(lattice, space -> relax(space, wanted).run(true));
    }

    /** As {@link #parse}, but returns no parses if a hard rule would have to be dropped. */
    public List<Parse> parseDroppingNothing(Lattice lattice, int wanted) {
        return search(lattice, space -> relax(space, wanted).run(false));
    }

    /** A sentence's cheapest path under no rules, with the cost of its arcs. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Cheapest(Segment[] segments, double cost) {}

    /** Runs the rules over each path. A parse is proven best if the rules that it breaks cost nothing. */
    public List<Parse> check(List<Cheapest> paths) {
        return caches.lend(cache -> {
            LabelClass[][] classes = new LabelClass[paths.size()][];
            for (int i = 0; i < classes.length; i++) {
                classes[i] = cache.transitions.classesOf(paths.get(i).segments());
            }
            List<Parse> parses = new ArrayList<>(classes.length);
            for (BitSet broken : cache.brokenByEach(classes)) {
                Cheapest path = paths.get(parses.size());
                broken.andNot(ignored);
                List<Rule> rules = cache.rulesIn(broken);
                double total = cache.withRuleCosts(path.cost(), classes[parses.size()], broken);
                broken.andNot(cache.transitions.freeRules());
                parses.add(new Parse(Arrays.asList(path.segments()), total, rules, List.of(), broken.isEmpty()));
            }
            return parses;
        });
    }

    /** As {@link #parseDroppingNothing} for one parse, where the lattice's cheapest path has been {@link #check}ed. */
    public List<Parse> parseAfter(Parse cheapest, Lattice lattice) {
        return search(lattice, space -> {
            Relaxation search = relax(space, 1);
            search.startAfter(numbersOf(cheapest.broken()), cheapest.cost());
            return search.run(false);
        });
    }

    /**
     * As {@link #parseDroppingNothing}, for a lattice that holds an earlier parse, which dropped no rule. The rules
     * that were {@linkplain Parse#applied applied} then are applied from the start, which saves the rounds that found
     * them, and its cost bounds the search.
     */
    public List<Parse> parseAgain(Lattice lattice, int wanted, Parse earlier) {
        return search(lattice, space -> {
            Relaxation search = relax(space, wanted);
            search.resume(numbersOf(earlier.applied()), earlier.cost());
            return search.run(false);
        });
    }

    @SuppressWarnings("ReferenceEquality")
    private BitSet numbersOf(List<Rule> sought) {
        var numbers = new BitSet();
        for (Rule rule : sought) {
            for (int number = 0; number < allRules.length; number++) {
                if (allRules[number] == rule) {
                    numbers.set(number);
                }
            }
        }
        return numbers;
    }

    /** The best parse under all the rules at once, with no beam to fall back on. The lattice must have a path. */
    public Parse parseExactly(Lattice lattice, Budget budget) {
        return search(lattice, space -> {
            BitSet active = space.activeRules();
            active.andNot(ignored);
            var search = new AStar(space, active, 1);
            boolean done = false;
            for (long paid = 0; !done; paid = search.steps()) {
                done = search.runUpTo(paid + INSTALMENT);
                budget.spend(search.steps() - paid);
            }
            int[] path = search.paths().get(0);
            BitSet broken = space.brokenBy(path);
            broken.and(active);
            return space.describe(path, broken, active, true);
        });
    }

    @Override
    public long stepsToParse(Lattice lattice) {
        return search(lattice, space -> {
            Relaxation search = relax(space, 1);
            search.run(true);
            return search.steps();
        });
    }

    @Override
    public Margins marginsOfArcs(Lattice lattice, Parse best, double margin) {
        return search(lattice, space -> {
            BitSet active = space.activeRules();
            active.andNot(ignored);
            double least = best.cost() + best.dropped().size() * RuleProduct.HARD_PENALTY;
            double ceiling = least + margin + ROUNDING;
            var beam = new Beam(space, active, FULL_WIDTH, ceiling);
            double[] margins = Arrays.stream(beam.costsThroughArcs())
                    .map(cost -> cost < ceiling ? cost - least : Double.POSITIVE_INFINITY)
                    .toArray();
            return new Margins(margins, beam.isExact());
        });
    }

    /**
     * Reading costs as negative log probabilities: for each arc, how much more likely the rules make it. Only the rules
     * that bear on the few best parses are counted. The result is empty if none does, or if no parse satisfies them.
     */
    public double[] shiftsInProbability(Lattice lattice) {
        return caches.lend(cache -> shiftsInProbability(lattice, cache));
    }

    private double[] shiftsInProbability(Lattice lattice, SearchCache cache) {
        Relaxation search = relax(new SearchSpace(lattice, cache), PARSES_THAT_COUNT);
        List<Parse> best = search.run(false);
        BitSet applied = search.applied();
        if (applied.isEmpty() || best.isEmpty()) {
            return new double[0];
        }
        var space = new SearchSpace(lattice, cache);
        double[] shifts = new Beam(space, applied, LIKELY_WIDTH, best.get(0).cost() + UNLIKELY).probabilities();
        double[] without = new Beam(space, new BitSet(), FULL_WIDTH, Double.POSITIVE_INFINITY).probabilities();
        for (int arc = 0; arc < shifts.length; arc++) {
            shifts[arc] -= without[arc];
        }
        return shifts;
    }

    private <T> T search(Lattice lattice, Function<SearchSpace, T> search) {
        return caches.lend(cache -> search.apply(new SearchSpace(lattice, cache)));
    }

    private Relaxation relax(SearchSpace space, int wanted) {
        int words = Math.max(MIN_WORDS, Math.min(MAX_WORDS, space.lattice.wordCount()));
        return new Relaxation(space, wanted, ignored, (long) ((double) stepsPerWord * wanted * words));
    }
}
