package org.fsig.automata;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** The subset construction. Exponential at worst; the budget counts every arc that is followed. */
final class Determinizer {
    private static final int KERNEL_CACHE_INTS = 1 << 20;

    private final Nfa nfa;
    private final Budget budget;
    private final TupleTable subsets = new TupleTable();

    /**
     * The closure being computed holds the states s with seenIn[s] == closureNumber. This saves clearing a set for each
     * closure.
     */
    private final long[] seenIn;

    private long closureNumber = 1;
    private final IntArrayList pending = new IntArrayList();
    private final IntArrayList closure = new IntArrayList();

    /**
     * The kernel: the targets of one label, before the epsilon closure. The same kernels recur often, so recent ones
     * are cached with their subsets.
     */
    private final IntArrayList kernel = new IntArrayList();

    private TupleTable kernels = new TupleTable();
    private final IntArrayList subsetOfKernel = new IntArrayList();

    private Determinizer(Nfa nfa, Budget budget) {
        this.nfa = nfa;
        this.budget = budget;
        this.seenIn = new long[nfa.stateCount()];
    }

    /** Builds a deterministic automaton of the same language, without minimising it. */
    static Dfa determinize(Nfa nfa, Budget budget) {
        return new Determinizer(nfa, budget).run(true);
    }

    /** Determinises an automaton, keeping only the accepted strings that have no accepted proper prefix. */
    static Dfa shortestMatches(Nfa nfa, Budget budget) {
        return new Determinizer(nfa, budget).run(false);
    }

    private Dfa run(boolean goOnFromFinals) {
        var result = new Dfa.Builder();
        var moves = new LongArrayList();
        reach(Recognizer.START);
        close();
        for (int subset = 0; subset < subsets.size(); subset++) {
            boolean isFinal = collectMoves(subset, moves);
            result.addState(isFinal);
            if (isFinal && !goOnFromFinals) {
                continue;
            }
            for (int i = 0; i < moves.size(); i++) {
                int label = (int) (moves.getLong(i) >> Integer.SIZE);
                if (i == 0 || moves.getLong(i) != moves.getLong(i - 1)) {
                    kernel.add((int) moves.getLong(i));
                }
                if (i + 1 == moves.size() || moves.getLong(i + 1) >> Integer.SIZE != label) {
                    result.addArc(label, closeKernel());
                }
            }
            budget.hold(subsets.footprint() + result.footprint());
        }
        return result.build();
    }

    /** Lists the subset's arcs as sorted pairs of label and target, and says whether it is final. */
    private boolean collectMoves(int subset, LongArrayList moves) {
        boolean isFinal = false;
        moves.clear();
        for (int i = 0; i < subsets.length(subset); i++) {
            int state = subsets.get(subset, i);
            isFinal |= nfa.isFinal(state);
            for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
                if (nfa.label(arc) != Nfa.EPSILON) {
                    moves.add((long) nfa.label(arc) << Integer.SIZE | nfa.target(arc));
                }
            }
        }
        budget.spend(moves.size() + 1L);
        Arrays.sort(moves.elements(), 0, moves.size());
        return isFinal;
    }

    /** The subset that is the epsilon closure of the kernel. It empties the kernel. */
    private int closeKernel() {
        if (kernels.footprint() > KERNEL_CACHE_INTS) {
            kernels = new TupleTable();
            subsetOfKernel.clear();
        }
        int number = kernels.intern(kernel);
        if (number == subsetOfKernel.size()) {
            kernel.forEach((int state) -> reach(state));
            subsetOfKernel.add(close());
        }
        kernel.clear();
        return subsetOfKernel.getInt(number);
    }

    private void reach(int state) {
        if (seenIn[state] != closureNumber) {
            seenIn[state] = closureNumber;
            pending.add(state);
        }
    }

    /**
     * The number of the subset that is the epsilon closure of the reached states. States that have only empty arcs are
     * left out, so that more subsets are equal.
     */
    private int close() {
        closure.clear();
        while (!pending.isEmpty()) {
            int state = pending.popInt();
            boolean matters = nfa.isFinal(state);
            for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
                if (nfa.label(arc) == Nfa.EPSILON) {
                    reach(nfa.target(arc));
                } else {
                    matters = true;
                }
            }
            if (matters) {
                closure.add(state);
            }
            budget.spend(1);
        }
        closureNumber++;
        Arrays.sort(closure.elements(), 0, closure.size());
        return subsets.intern(closure);
    }
}
