package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.document.Lattice;

/**
 * The search of one lattice. It applies all local rules at once. Then it takes the paths that it is after, applies the
 * other rules that these break, and repeats this until they break no new one. Each stage prunes by the costs of the
 * one before, as in successive sublimation (Ibaraki and Nakamura 1994).
 *
 * <p>A first pass keeps only a beam, and finds a good answer. If that pass pruned something that might be better, a
 * second one prunes only what costs more than that answer, and so proves its own. Not thread-safe.
 */
final class StagedSearch {
    /** The beams that are tried in turn while a hard rule is dropped, or too few paths are found. */
    private static final List<Refinement.Pruning> BEAMS = List.of(beam(6, 64), beam(14, 256), beam(1000, 1024));

    private static final Refinement.Pruning HASTY_BEAM = beam(4, 16);

    /** The most rules in a stage of the second pass. Small stages prune sooner. */
    private static final int RULES_PER_EXACT_STAGE = 10;

    /** The most nodes at one place after the local rules. */
    private static final int LOCAL_WIDTH = 4096;

    /** How many times wider than a beam its base is. */
    private static final int BASE_FACTOR = 2;

    private final GrammarTables tables;
    private final Lattice lattice;
    private final int[][] blocks;
    private final long ceiling;
    private final Trellis local;

    /** What each pass starts from: the paths under the local rules, and under the hard ones in {@link #inBase}. */
    private Trellis base;

    private final BitSet inBase = new BitSet();

    /** The hard rules that the last pass dropped, or that left it no path. */
    private int[] fatal = {};

    /** The distant rules that the search has had to apply, in that order. */
    private final IntArrayList applied = new IntArrayList();

    private long steps;

    /** No path that costs more than the ceiling is of interest. */
    StagedSearch(GrammarTables tables, Lattice lattice, long ceiling, double localMargin) {
        this.tables = tables;
        this.lattice = lattice;
        this.ceiling = ceiling;
        blocks = new int[lattice.arcCount()][];
        Arrays.setAll(blocks, arc -> tables.blocksOf(lattice.segment(arc)));
        local = Refinement.of(
                Trellis.of(lattice),
                Stage.ofLocalRules(tables, lattice, blocks),
                new Refinement.Pruning(
                        ceiling, Double.isInfinite(localMargin) ? Costs.INFINITE : Costs.of(localMargin), LOCAL_WIDTH),
                Budget.unlimited());
        base = local;
    }

    private static Refinement.Pruning beam(double margin, int width) {
        return new Refinement.Pruning(Costs.INFINITE, Costs.of(margin), width);
    }

    /** An answer whose costs are those under all rules, and whether no better one exists. */
    record Outcome(Goal.Answer answer, boolean proven) {}

    /** The budget is for the second pass. The beam is wider by the given cost. */
    Outcome run(Goal goal, long wider, Budget budget) {
        return run(BEAMS, goal, wider, budget);
    }

    /** Runs one narrow beam, and proves nothing. */
    Outcome runHastily(Goal goal) {
        return run(List.of(HASTY_BEAM), goal, 0, new Budget(0));
    }

    private Outcome run(List<Refinement.Pruning> beams, Goal goal, long wider, Budget budget) {
        Outcome outcome = new Outcome(Goal.Answer.NONE, false);
        for (Refinement.Pruning beam : beams) {
            var pruning = new Refinement.Pruning(ceiling, beam.margin() + wider, beam.width());
            resetBase();
            do {
                outcome = pass(goal, pruning, Budget.unlimited());
            } while (!outcome.proven && Costs.isHard(outcome.answer.leastCost()) && widenBase(pruning));

            if (outcome.proven || !Costs.isHard(outcome.answer.reach()) || dropsNoMoreThanBase(outcome.answer)) {
                break;
            }
        }
        if (outcome.proven || budget.remaining() == 0) {
            return outcome;
        }
        try {
            Outcome exact = prove(goal, Math.min(ceiling, outcome.answer.reach()), budget);
            return exact.answer.leastCost() <= outcome.answer.leastCost() ? exact : outcome;
        } catch (BudgetException e) {
            return outcome;
        }
    }

    /** Whether the answer is complete, and drops only as many rules as every path of the base does. */
    private boolean dropsNoMoreThanBase(Goal.Answer answer) {
        return base.hasPath() && !Costs.isHard(answer.reach() - base.toEnd[0]);
    }

    /**
     * Applies the hard rules that the last pass failed on to the base. A beam that knows of them from its start does
     * not prune the paths that keep them.
     *
     * @return false if there were none
     */
    private boolean widenBase(Refinement.Pruning beam) {
        int[] rules = Arrays.stream(fatal).filter(rule -> !inBase.get(rule)).toArray();
        if (rules.length > 0) {
            Arrays.stream(rules).forEach(inBase::set);
            var pruning = new Refinement.Pruning(ceiling, BASE_FACTOR * beam.margin(), BASE_FACTOR * beam.width());
            base = Refinement.of(base, Stage.of(rules, tables, lattice, blocks), pruning, Budget.unlimited());
            steps += base.arcCount;
        }
        return rules.length > 0;
    }

    private Outcome prove(Goal goal, long reach, Budget budget) {
        var pruning = new Refinement.Pruning(reach, Costs.INFINITE, Integer.MAX_VALUE);
        resetBase();
        return pass(goal, pruning, budget);
    }

    private void resetBase() {
        base = local;
        inBase.clear();
    }

    private Outcome pass(Goal goal, Refinement.Pruning pruning, Budget budget) {

        boolean exact = pruning.margin() == Costs.INFINITE;
        Trellis trellis = base;
        var done = (BitSet) inBase.clone();
        while (trellis.hasPath()) {
            Goal.Answer answer = goal.in(trellis);
            int[] rules = brokenBy(
                    answer.routes(),
                    done,
                    exact ? RULES_PER_EXACT_STAGE * answer.routes().size() : Integer.MAX_VALUE);
            if (rules.length == 0) {
                fatal = Costs.isHard(answer.leastCost())
                        ? droppedBy(answer.routes().get(0))
                        : new int[0];
                return new Outcome(answer, trellis.floor >= Math.min(answer.reach(), ceiling));
            }
            fatal = hardAmong(Arrays.stream(rules));
            for (int rule : rules) {
                done.set(rule);
                if (!applied.contains(rule)) {
                    applied.add(rule);
                }
            }
            trellis = Refinement.of(trellis, Stage.of(rules, tables, lattice, blocks), pruning, budget);
            steps += trellis.arcCount;
        }
        return new Outcome(Goal.Answer.NONE, trellis.floor >= ceiling);
    }

    private int[] droppedBy(Goal.Route route) {
        int[] violations = tables.distantViolations(blocksOf(route.arcs()));
        return hardAmong(IntStream.range(0, violations.length).filter(rule -> violations[rule] > 0));
    }

    private int[] hardAmong(IntStream rules) {
        return rules.filter(rule -> tables.costOf(rule) == Costs.HARD).toArray();
    }

    /** The rules that are not done and that cost the paths most, up to the given number. */
    private int[] brokenBy(List<Goal.Route> routes, BitSet done, int most) {
        var broken = new IntArrayList();
        var charges = new Int2LongOpenHashMap();
        for (Goal.Route route : routes) {
            int[] violations = tables.distantViolations(blocksOf(route.arcs()));
            for (int rule = 0; rule < violations.length; rule++) {
                if (violations[rule] > 0 && !done.get(rule) && tables.costOf(rule) > 0) {
                    long charge = Costs.times(violations[rule], tables.costOf(rule));
                    long before = charges.get(rule);
                    charges.put(rule, Math.max(before, charge));
                    if (before == 0) {
                        broken.add(rule);
                    }
                }
            }
        }
        broken.sort((int a, int b) -> Long.compare(charges.get(b), charges.get(a)));
        broken.size(Math.min(most, broken.size()));
        return broken.toIntArray();
    }

    int[][] blocksOf(int[] arcs) {
        int[][] path = new int[arcs.length][];
        Arrays.setAll(path, i -> blocks[arcs[i]]);
        return path;
    }

    /** The rules that can have made a difference: the local ones, and the distant ones that were applied. */
    BitSet applied() {
        BitSet rules = tables.localRules();
        applied.forEach(rules::set);
        return rules;
    }

    /** The arcs that were made after the local rules. */
    long steps() {
        return steps;
    }
}
