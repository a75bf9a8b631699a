package org.fsig.parse.search.staged;

import java.util.BitSet;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.document.Lattice;

/**
 * The search of one lattice. It applies all local rules at once, and a distant one only when a good path breaks it.
 * The search goes in rounds of growing effort. Each tightens a lower bound by a {@link Decomposition}, and then runs a
 * beam, which that bound guides. An answer is proven if all that was pruned is bound to cost as much. If it is not, a
 * second pass prunes only what must cost more than that answer. Not thread-safe.
 */
final class StagedSearch {
    /** The rounds in turn. Few sentences need more than two. */
    private static final List<Round> ROUNDS = List.of(
            new Round(2, 4, 8, 0),
            new Round(1, 6, 16, 100),
            new Round(2, 8, 64, 400),
            new Round(4, 14, 256, 2_000),
            new Round(8, 1000, 1024, Integer.MAX_VALUE));

    /** So many rounds run their beams whatever the budget. */
    private static final int FREE_ROUNDS = 2;

    /** A shorter sentence gets as much for a proof as one of so many words. */
    static final int MIN_WORDS = 20;

    private final GrammarTables tables;
    private final Lattice lattice;
    private final int[][] blocks;
    private final Goal goal;
    private final long ceiling;

    /** The distant rules that the search has had to apply. */
    private final BitSet applied = new BitSet();

    private Goal.Answer best = Goal.Answer.NONE;
    private long steps;

    /** No path that costs more than the ceiling is of interest. */
    StagedSearch(GrammarTables tables, Lattice lattice, Goal goal, long ceiling) {
        this.tables = tables;
        this.lattice = lattice;
        this.goal = goal;
        this.ceiling = Math.min(ceiling, Costs.INFINITE / 2);
        blocks = new int[lattice.arcCount()][];
        for (int arc = 0; arc < blocks.length; arc++) {
            blocks[arc] = tables.blocksOf(lattice.segment(arc));
        }
    }

    /** The sweeps of the decomposition, the margin and the width of the beam, and the arcs a word for a proof. */
    private record Round(int sweeps, double margin, int width, long proofArcs) {}

    /** An answer whose costs are those under all rules, and whether no better one exists. */
    record Outcome(Goal.Answer answer, boolean proven) {}

    /** The budget pays a step for each arc of a proof. */
    Outcome run(Budget budget) {
        Trellis local = LocalIntersection.of(tables, lattice, blocks);
        if (!local.hasPath()) {
            return new Outcome(best, local.floor >= ceiling);
        }
        var bounds = new Decomposition(tables, local, blocks);
        for (int number = 0; number < ROUNDS.size(); number++) {
            if (number >= FREE_ROUNDS && budget.remaining() == 0 && isComplete(bounds)) {
                break;
            }
            Round round = ROUNDS.get(number);
            for (int sweep = 0; sweep < round.sweeps; sweep++) {
                if (number == 0) {
                    addBrokenBy(bounds.favourite(), applied, applied);
                }
                bounds.include(applied);
                bounds.sweep();
            }
            long margin = Costs.of(round.margin) + goal.margin();
            if (pass(bounds, margin, round.width, Budget.unlimited()) || prove(bounds, round, budget)) {
                return new Outcome(best, true);
            }
        }
        return new Outcome(best, false);
    }

    /** Whether the best answer has all its paths, and drops only as many hard rules as any path must. */
    private boolean isComplete(Decomposition bounds) {
        return !Costs.isHard(best.reach() - bounds.leastCost());
    }

    private boolean prove(Decomposition bounds, Round round, Budget budget) {
        long allowance = Math.min(budget.remaining(), round.proofArcs * Math.max(MIN_WORDS, lattice.wordCount()));
        if (allowance == 0) {
            return false;
        }
        budget.spend(allowance);
        try {
            return pass(bounds, Costs.INFINITE, Integer.MAX_VALUE, new Budget(allowance));
        } catch (BudgetException e) {
            steps += allowance;
            return false;
        }
    }

    /**
     * Applies the rules of the decomposition, and then in stages those that the wanted paths still break. Each stage
     * prunes by the costs of the one before, as in successive sublimation (Ibaraki and Nakamura 1994).
     *
     * @return whether the best answer is now proven
     */
    private boolean pass(Decomposition bounds, long margin, int width, Budget budget) {
        var pruning = new Refinement.Pruning(Math.min(ceiling, best.reach()), margin, width);
        bounds.include(applied);
        Trellis trellis = bounds.within(pruning.ceiling());
        Stage stage = bounds.rest();
        BitSet done = bounds.members();
        while (true) {
            trellis = trellis.hasPath() ? Refinement.of(trellis, stage, pruning, budget) : trellis;
            steps += trellis.arcCount;
            if (!trellis.hasPath()) {
                return trellis.floor >= pruning.ceiling();
            }
            Goal.Answer answer = goal.in(trellis);
            var broken = new BitSet();
            for (Goal.Route route : answer.routes()) {
                addBrokenBy(route.arcs(), done, broken);
            }
            if (broken.isEmpty()) {
                boolean proven = trellis.floor >= Math.min(answer.reach(), ceiling);
                best = proven || answer.isAsGoodAs(best) ? answer : best;
                return proven;
            }
            done.or(broken);
            applied.or(broken);
            stage = Stage.of(broken, tables, lattice, blocks);
        }
    }

    /** Adds to a set the distant rules that cost a path something, other than those that are done. */
    private void addBrokenBy(int[] arcs, BitSet done, BitSet broken) {
        int[] violations = tables.distantViolations(blocksOf(arcs), done);
        for (int rule = 0; rule < violations.length; rule++) {
            if (violations[rule] > 0) {
                broken.set(rule);
            }
        }
    }

    int[][] blocksOf(int[] arcs) {
        int[][] path = new int[arcs.length][];
        for (int i = 0; i < arcs.length; i++) {
            path[i] = blocks[arcs[i]];
        }
        return path;
    }

    /** The distant rules that had to be applied. The caller must not change the set. */
    BitSet applied() {
        return applied;
    }

    /** The arcs that were made after the local rules. */
    long steps() {
        return steps;
    }
}
