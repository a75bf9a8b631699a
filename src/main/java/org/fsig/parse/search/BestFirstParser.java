package org.fsig.parse.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.fsig.automata.Budget;
import org.fsig.document.Lattice;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;

/**
 * Finds the cheapest parses of a lattice, by {@link Relaxation}.
 *
 * <p>It always answers. If no path satisfies the hard rules, it gives one that drops the fewest. If the search
 * outgrows its budget, a beam search takes over. Safe to share among threads.
 */
public final class BestFirstParser {
    public static final long DEFAULT_BUDGET = 500;

    /** The size of each thread's cache. */
    public static final long DEFAULT_CACHE_BYTES = 24L << 20;

    /** A million words of English fill about this much. */
    private static final long MAX_CACHE_BYTES = 96L << 20;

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
    private final long stepsPerWord;
    private final BitSet ignored;

    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<SearchCache> caches;

    /** The exact search may take {@code stepsPerWord} for each word before a beam takes over. */
    public BestFirstParser(RuleSet grammar, long stepsPerWord) {
        this(grammar, stepsPerWord, DEFAULT_CACHE_BYTES);
    }

    /**
     * Each thread that uses the parser keeps about {@code cacheBytes} between sentences. That affects only the speed.
     */
    public BestFirstParser(RuleSet grammar, long stepsPerWord, long cacheBytes) {
        this(grammar, stepsPerWord, new BitSet(), ThreadLocal.withInitial(() -> new SearchCache(grammar, cacheBytes)));
    }

    private BestFirstParser(RuleSet grammar, long stepsPerWord, BitSet ignored, ThreadLocal<SearchCache> caches) {
        this.grammar = grammar;
        this.stepsPerWord = stepsPerWord;
        this.ignored = ignored;
        this.caches = caches;
    }

    /** A size for each thread's cache. It exceeds the default only if all processors at once stay within the limit. */
    public static long cacheBytesWithin(long limit) {
        long share = Math.min(MAX_CACHE_BYTES, limit / Runtime.getRuntime().availableProcessors());
        return Math.min(limit, Math.max(DEFAULT_CACHE_BYTES, share));
    }

    public RuleSet grammar() {
        return grammar;
    }

    /** Returns a parser with one more rule switched off, to show what that rule does. */
    public BestFirstParser without(Rule rule) {
        BitSet more = numbersOf(List.of(rule));
        more.or(ignored);
        return new BestFirstParser(grammar, stepsPerWord, more, caches);
    }

    /** The parses in rising order of cost. There are none only if the lattice has no path. */
    public List<Parse> parse(Lattice lattice, int wanted) {
        return relax(lattice, wanted).run(true);
    }

    /** As {@link #parse}, but returns no parses if a hard rule would have to be dropped. */
    public List<Parse> parseDroppingNothing(Lattice lattice, int wanted) {
        return relax(lattice, wanted).run(false);
    }

    /**
     * The cheapest path under no rules, with the rules that it breaks. The path is proven best if those rules cost
     * nothing. The lattice must have a path.
     */
    public Parse checkCheapestPath(Lattice lattice) {
        SearchSpace space = spaceOf(lattice);
        int[] path = space.cheapestPath();
        BitSet broken = space.brokenBy(path);
        broken.andNot(ignored);
        var costly = (BitSet) broken.clone();
        costly.andNot(space.transitions.freeRules());
        return space.describe(path, broken, new BitSet(), costly.isEmpty());
    }

    /**
     * As {@link #parseDroppingNothing}, for a lattice that holds an earlier parse, which dropped no rule. The rules
     * that were {@linkplain Parse#applied applied} then are applied from the start, which saves the rounds that found
     * them, and its cost bounds the search.
     */
    public List<Parse> parseAgain(Lattice lattice, int wanted, Parse earlier) {
        Relaxation search = relax(lattice, wanted);
        search.resume(numbersOf(earlier.applied()), earlier.cost());
        return search.run(false);
    }

    private BitSet numbersOf(List<Rule> rules) {
        Set<Rule> sought = Collections.newSetFromMap(new IdentityHashMap<>());
        sought.addAll(rules);
        var numbers = new BitSet();
        for (int number = 0; number < grammar.rules().size(); number++) {
            numbers.set(number, sought.contains(grammar.rules().get(number)));
        }
        return numbers;
    }

    /** The best parse under all the rules at once, with no beam to fall back on. The lattice must have a path. */
    public Parse parseExactly(Lattice lattice, Budget budget) {
        SearchSpace space = spaceOf(lattice);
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
    }

    /** Counts the steps that the search for the best parse takes. */
    public long stepsToParse(Lattice lattice) {
        Relaxation search = relax(lattice, 1);
        search.run(true);
        return search.steps();
    }

    /**
     * For each arc, how much more than the best parse the cheapest parse through it costs; infinity if that is more
     * than the margin that was asked for.
     *
     * @param proven false if the beam was too narrow, so that some margins may be too high
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Margins(double[] ofArcs, boolean proven) {}

    public Margins marginsOfArcs(Lattice lattice, Parse best, double margin) {
        SearchSpace space = spaceOf(lattice);
        BitSet active = space.activeRules();
        active.andNot(ignored);
        double least = best.cost() + best.dropped().size() * RuleProduct.HARD_PENALTY;
        double ceiling = least + margin + ROUNDING;
        var beam = new Beam(space, active, FULL_WIDTH, ceiling);
        double[] margins = Arrays.stream(beam.costsThroughArcs())
                .map(cost -> cost < ceiling ? cost - least : Double.POSITIVE_INFINITY)
                .toArray();
        return new Margins(margins, beam.isExact());
    }

    /**
     * Reading costs as negative log probabilities: for each arc, how much more likely the rules make it. Only the rules
     * that bear on the few best parses are counted. The result is empty if none does, or if no parse satisfies them.
     */
    public double[] shiftsInProbability(Lattice lattice) {
        Relaxation search = relax(lattice, PARSES_THAT_COUNT);
        List<Parse> best = search.run(false);
        BitSet applied = search.applied();
        if (applied.isEmpty() || best.isEmpty()) {
            return new double[0];
        }
        SearchSpace space = spaceOf(lattice);
        double[] shifts = new Beam(space, applied, LIKELY_WIDTH, best.get(0).cost() + UNLIKELY).probabilities();
        double[] without = new Beam(space, new BitSet(), FULL_WIDTH, Double.POSITIVE_INFINITY).probabilities();
        for (int arc = 0; arc < shifts.length; arc++) {
            shifts[arc] -= without[arc];
        }
        return shifts;
    }

    private SearchSpace spaceOf(Lattice lattice) {
        return new SearchSpace(lattice, caches.get());
    }

    private Relaxation relax(Lattice lattice, int wanted) {
        int words = Math.max(MIN_WORDS, Math.min(MAX_WORDS, lattice.wordCount()));
        return new Relaxation(spaceOf(lattice), wanted, ignored, (long) ((double) stepsPerWord * wanted * words));
    }
}
