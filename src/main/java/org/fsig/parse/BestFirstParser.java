package org.fsig.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.rules.Grammar;
import org.fsig.rules.Rule;
import org.fsig.sentence.Lattice;
import org.fsig.sentence.Segment;

/**
 * Finds the cheapest parses by constraint relaxation (Tromble and Eisner 2006): it takes the best path under no rules,
 * adds only the rules which that path breaks, and searches again until no new rule is broken.
 *
 * <p>It always answers. If no path satisfies the hard rules, it gives one that drops the fewest. If the search
 * outgrows its budget, a beam search takes over. Safe to share among threads.
 */
public final class BestFirstParser {
    public static final long DEFAULT_BUDGET = 2_000;

    private static final int BEAM_WIDTH = 48;
    private static final int FULL_WIDTH = 1024;
    private static final int PARSES_THAT_COUNT = 4;

    /** A path that costs so much more than the best adds nothing to a probability. */
    private static final double UNLIKELY = 9;

    private static final double ROUNDING = 1e-4;

    /** A sentence gets the budget of one whose length is between these two. */
    private static final int FEWEST_WORDS = 20;

    private static final int MOST_WORDS = 100;

    /**
     * The rounds that a long sentence needs grow with its length. To stay linear, its beam search ends after so many
     * if only soft rules are newly broken.
     */
    private static final int BEAM_ROUNDS = 2;

    private final Grammar grammar;
    private final long stepsPerWord;
    private final BitSet ignored;

    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<Transitions> transitions;

    /** The budget is that of the exact search, for each word of the sentence. */
    public BestFirstParser(Grammar grammar, long stepsPerWord) {
        this(grammar, stepsPerWord, new BitSet(), ThreadLocal.withInitial(() -> new Transitions(grammar)));
    }

    private BestFirstParser(Grammar grammar, long stepsPerWord, BitSet ignored, ThreadLocal<Transitions> transitions) {
        this.grammar = grammar;
        this.stepsPerWord = stepsPerWord;
        this.ignored = ignored;
        this.transitions = transitions;
    }

    public Grammar grammar() {
        return grammar;
    }

    /** The same with one more of the grammar's rules switched off, to show what that does. */
    @SuppressWarnings("ReferenceEquality")
    public BestFirstParser without(Rule rule) {
        var more = (BitSet) ignored.clone();
        for (int number = 0; number < grammar.rules().size(); number++) {
            more.set(number, more.get(number) || grammar.rules().get(number) == rule);
        }
        return new BestFirstParser(grammar, stepsPerWord, more, transitions);
    }

    /** The parses in rising order of cost. There are none only if the lattice has no path. */
    public List<Parse> parse(Lattice lattice, int wanted) {
        var space = new SearchSpace(lattice, transitions.get());
        return space.hasPath() ? relax(space, wanted, new BitSet(), budgetFor(lattice, wanted)) : List.of();
    }

    /** The best parse under all the rules at once, with no beam to fall back on. The lattice has a path. */
    public Parse parseExactly(Lattice lattice, Budget budget) {
        var space = new SearchSpace(lattice, transitions.get());
        BitSet active = space.activeRules();
        active.andNot(ignored);
        int[] path = searchExactly(space, active, 1, budget).get(0);
        BitSet broken = space.brokenBy(path);
        broken.and(active);
        return describe(lattice, path, rulesIn(broken), rulesIn(active), true);
    }

    /** The steps that the exact search for the best parse takes, up to its budget. The lattice has a path. */
    public long stepsToParse(Lattice lattice) {
        Budget budget = budgetFor(lattice, 1);
        relax(new SearchSpace(lattice, transitions.get()), 1, new BitSet(), budget);
        return budget.spent();
    }

    /**
     * For each arc, how much more than the best parse the cheapest parse through it costs; infinity if that is more
     * than the margin.
     */
    public double[] marginsOfArcs(Lattice lattice, Parse best, double margin) {
        var space = new SearchSpace(lattice, transitions.get());
        BitSet active = space.activeRules();
        active.andNot(ignored);
        double least = best.cost() + best.dropped().size() * RuleProduct.HARD_PENALTY;
        double ceiling = least + margin + ROUNDING;
        return Arrays.stream(new Beam(space, active, FULL_WIDTH, ceiling).costsThroughArcs())
                .map(cost -> cost < ceiling ? cost - least : Double.POSITIVE_INFINITY)
                .toArray();
    }

    /**
     * Reading costs as negative log probabilities: for each arc, how much more likely the rules make it. Only the rules
     * that bear on the few best parses are counted. The result is empty if none does, or if no parse satisfies them.
     */
    public double[] shiftsInProbability(Lattice lattice) {
        var space = new SearchSpace(lattice, transitions.get());
        var applied = new BitSet();
        List<Parse> best = space.hasPath()
                ? relax(space, PARSES_THAT_COUNT, applied, budgetFor(lattice, PARSES_THAT_COUNT))
                : List.of();
        if (applied.isEmpty() || !best.get(0).dropped().isEmpty()) {
            return new double[0];
        }
        double[] shifts = new Beam(space, applied, 2 * BEAM_WIDTH, best.get(0).cost() + UNLIKELY).probabilities();
        double[] without = new Beam(space, new BitSet(), FULL_WIDTH, Double.POSITIVE_INFINITY).probabilities();
        for (int arc = 0; arc < shifts.length; arc++) {
            shifts[arc] -= without[arc];
        }
        return shifts;
    }

    private Budget budgetFor(Lattice lattice, int wanted) {
        int words = Math.max(FEWEST_WORDS, Math.min(MOST_WORDS, lattice.end() / 2));
        return new Budget((long) ((double) stepsPerWord * wanted * words));
    }

    /** Adds to the rules that are applied until the parses break no other. */
    private List<Parse> relax(SearchSpace space, int wanted, BitSet applied, Budget budget) {
        boolean proven = true;
        int beamRounds = 0;
        while (true) {
            List<int[]> paths;
            try {
                paths = proven ? searchExactly(space, applied, wanted, budget) : searchByBeam(space, applied);
            } catch (BudgetException e) {
                proven = false;
                continue;
            }
            var added = (BitSet) applied.clone();
            List<BitSet> broken = new ArrayList<>();
            for (int[] path : paths) {
                BitSet rules = space.brokenBy(path);
                rules.andNot(ignored);
                applied.or(rules);
                broken.add(rules);
            }
            added.xor(applied);
            boolean enough = !proven
                    && ++beamRounds >= BEAM_ROUNDS
                    && space.lattice.end() / 2 > FEWEST_WORDS
                    && rulesIn(added).stream().noneMatch(Rule::isHard);
            if (added.isEmpty() || enough) {
                List<Parse> parses = new ArrayList<>();
                for (int[] path : paths) {
                    parses.add(describe(
                            space.lattice, path, rulesIn(broken.get(parses.size())), rulesIn(applied), proven));
                }
                return parses;
            }
        }
    }

    private static List<int[]> searchExactly(SearchSpace space, BitSet rules, int wanted, Budget budget) {
        return rules.isEmpty() && wanted == 1
                ? List.of(space.cheapestPath())
                : new AStar(space, new RuleProduct(space.transitions, rules, budget)).search(wanted);
    }

    private static List<int[]> searchByBeam(SearchSpace space, BitSet rules) {
        return List.of(new Beam(space, rules, BEAM_WIDTH, Double.POSITIVE_INFINITY).bestPath());
    }

    private List<Rule> rulesIn(BitSet numbers) {
        return numbers.isEmpty()
                ? List.of()
                : numbers.stream().mapToObj(grammar.rules()::get).toList();
    }

    private static Parse describe(Lattice lattice, int[] path, List<Rule> broken, List<Rule> applied, boolean proven) {
        List<Segment> segments = new ArrayList<>(path.length);
        double cost = 0;
        for (int arc : path) {
            segments.add(lattice.segment(arc));
            cost += lattice.cost(arc);
        }
        for (Rule rule : broken) {
            cost += rule.isHard() ? 0 : rule.cost();
        }
        return new Parse(segments, cost, broken, applied, proven);
    }
}
