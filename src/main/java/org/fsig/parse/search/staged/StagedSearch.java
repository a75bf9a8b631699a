package org.fsig.parse.search.staged;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.TupleTable;
import org.fsig.document.Lattice;

/**
 * Searches one lattice at a time. It applies all local rules at once, and a distant one only when a good path breaks
 * it. The search goes in rounds of growing effort. Each tightens a lower bound by a {@link Decomposition}, and then
 * runs a beam, which that bound guides. An answer is proven if all that was pruned is bound to cost as much. If it is
 * not, a second pass prunes only what must cost more than that answer. Not thread-safe.
 */
@SuppressWarnings("NullAway.Init") // run sets the fields of a search.
final class StagedSearch {
    /** The rounds in turn. Few sentences need more than two. */
    private static final List<Round> ROUNDS = List.of(
            new Round(2, 3, 4, 0),
            new Round(1, 4, 8, 50),
            new Round(1, 6, 24, 100),
            new Round(2, 8, 64, 400),
            new Round(4, 14, 256, 2_000),
            new Round(8, 1000, 1024, Integer.MAX_VALUE));

    /** In a very long sentence a beam is narrowed to keep so many nodes in all, but not below the least width. */
    private static final int MAX_BEAM_NODES = 1 << 17;

    private static final int MIN_WIDTH = 16;

    /** So many rounds run their beams whatever the budget. */
    private static final int FREE_ROUNDS = 3;

    /** A shorter sentence gets as much for a proof as one of so many words. */
    static final int MIN_WORDS = 20;

    /** A search of more arcs of the lattice, or of more steps, takes more memory than is worth keeping. */
    private static final int MAX_KEPT_ARCS = 1 << 12;

    private static final int MAX_KEPT_STEPS = 1 << 16;

    final GrammarTables tables;

    // These keep their memory from one search to the next.
    private final LocalIntersection local;
    private final Decomposition bounds;
    private final Refinement refinement = new Refinement();

    private Lattice lattice;
    private int[][] blocks = {};
    private Goal goal;
    private long ceiling;

    /** The paths under the local rules, at the prices of the decomposition. */
    private Trellis base;

    /** The paths that have been checked, and what each broke. Passes and stages often find the same ones. */
    private final TupleTable paths = new TupleTable();

    private final List<BitSet> brokenByPaths = new ArrayList<>();

    private BitSet applied;
    private Goal.Answer best;
    private long steps;

    StagedSearch(GrammarTables tables) {
        this.tables = tables;
        local = new LocalIntersection(tables);
        bounds = new Decomposition(tables);
    }

    /** The sweeps of the decomposition, the margin and the width of the beam, and the arcs a word for a proof. */
    private record Round(int sweeps, double margin, int width, long proofArcs) {}

    /**
     * An answer whose costs are those under all rules.
     *
     * @param proven whether no better one exists
     * @param applied the distant rules that had to be applied
     * @param steps the arcs that were made after the local rules
     */
    record Outcome(Goal.Answer answer, boolean proven, BitSet applied, long steps) {}

    /** No path that costs more than the ceiling is of interest. The budget pays a step for each arc of a proof. */
    Outcome run(Lattice newLattice, Goal newGoal, long newCeiling, Budget budget) {
        lattice = newLattice;
        goal = newGoal;
        ceiling = Math.min(newCeiling, Costs.MAX);
        blocks = new int[lattice.arcCount()][];
        for (int arc = 0; arc < blocks.length; arc++) {
            blocks[arc] = tables.blocksOf(lattice.segment(arc));
        }
        paths.clear();
        brokenByPaths.clear();
        applied = new BitSet();
        best = Goal.Answer.NONE;
        steps = 0;
        base = local.run(lattice, blocks);
        boolean proven = base.hasPath() ? runRounds(budget) : base.floor >= ceiling;
        return new Outcome(best, proven, applied, steps);
    }

    private boolean runRounds(Budget budget) {
        bounds.reset(lattice, base, blocks);
        for (int number = 0; number < ROUNDS.size(); number++) {
            if (number >= FREE_ROUNDS && budget.remaining() == 0 && isComplete()) {
                break;
            }
            Round round = ROUNDS.get(number);
            for (int sweep = 0; sweep < round.sweeps; sweep++) {
                if (number == 0) {
                    applied.or(brokenBy(base.cheapestPath()));
                }
                bounds.include(applied);
                bounds.sweep();
            }
            long margin = Costs.of(round.margin) + goal.margin();
            int width = Math.min(round.width, Math.max(MIN_WIDTH, MAX_BEAM_NODES / lattice.end()));
            if (pass(margin, width, Budget.unlimited()) || prove(round, budget)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the best answer has all its paths, and drops only as many hard rules as any path must. */
    private boolean isComplete() {
        return !Costs.isHard(best.reach() - base.toEnd[0]);
    }

    private boolean prove(Round round, Budget budget) {
        long allowance = Math.min(budget.remaining(), round.proofArcs * Math.max(MIN_WORDS, lattice.wordCount()));
        if (allowance == 0) {
            return false;
        }
        budget.spend(allowance);
        try {
            return pass(Costs.INFINITE, Integer.MAX_VALUE, new Budget(allowance));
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
    private boolean pass(long margin, int width, Budget budget) {
        var pruning = new Refinement.Pruning(Math.min(ceiling, best.reach()), margin, width);
        bounds.include(applied);
        bounds.settle(pruning.ceiling());
        Trellis trellis = base;
        Stage stage = bounds;
        BitSet done = bounds.members();
        while (true) {
            trellis = trellis.hasPath() ? refinement.run(lattice, trellis, stage, pruning, budget) : trellis;
            steps += trellis.arcCount;
            if (!trellis.hasPath()) {
                return trellis.floor >= pruning.ceiling();
            }
            Goal.Answer answer = goal.in(trellis);
            var broken = new BitSet();
            for (Goal.Route route : answer.routes()) {
                broken.or(brokenBy(route.arcs()));
            }
            broken.andNot(done);
            if (broken.isEmpty()) {
                boolean proven = trellis.floor >= Math.min(answer.reach(), ceiling);
                best = proven || answer.isAsGoodAs(best) ? answer : best;
                return proven;
            }
            done.or(broken);
            applied.or(broken);
            stage = Stage.of(broken, tables, blocks);
        }
    }

    /** The distant rules that cost a path something, but perhaps not those of the decomposition. Do not change it. */
    private BitSet brokenBy(int[] arcs) {
        int path = paths.intern(arcs, arcs.length);
        if (path == brokenByPaths.size()) {
            int[] violations = tables.distantViolations(blocksOf(arcs), bounds.members());
            var broken = new BitSet();
            for (int rule = 0; rule < violations.length; rule++) {
                if (violations[rule] > 0) {
                    broken.set(rule);
                }
            }
            brokenByPaths.add(broken);
        }
        return brokenByPaths.get(path);
    }

    /** The blocks of some arcs of the last lattice. */
    int[][] blocksOf(int[] arcs) {
        int[][] path = new int[arcs.length][];
        for (int i = 0; i < arcs.length; i++) {
            path[i] = blocks[arcs[i]];
        }
        return path;
    }

    /** Whether the last search took so much memory that this object should not be kept. */
    boolean isBloated() {
        return blocks.length > MAX_KEPT_ARCS || steps > MAX_KEPT_STEPS;
    }
}
