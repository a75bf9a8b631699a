package org.fsig.cfg.compact;

import java.util.BitSet;
import org.fsig.automata.Budget;
import org.fsig.automata.PairTable;

/** The strings that two automata both accept. */
public final class LazyIntersection implements LazyDfa {
    private final LazyDfa left;
    private final LazyDfa right;
    private PairTable pairs = startOnly();

    public LazyIntersection(LazyDfa left, LazyDfa right) {
        this.left = left;
        this.right = right;
    }

    private static PairTable startOnly() {
        var pairs = new PairTable();
        pairs.intern(START, START);
        return pairs;
    }

    @Override
    public int step(int state, int label) {
        int first = left.step(pairs.left(state), label);
        int second = first == NO_STATE ? NO_STATE : right.step(pairs.right(state), label);
        return second == NO_STATE ? NO_STATE : pairs.intern(first, second);
    }

    @Override
    public boolean isFinal(int state) {
        return left.isFinal(pairs.left(state)) && right.isFinal(pairs.right(state));
    }

    @Override
    public BitSet labels(int state) {
        BitSet labels = left.labels(pairs.left(state));
        labels.and(right.labels(pairs.right(state)));
        return labels;
    }

    @Override
    public void restart(Budget budget) {
        left.restart(budget);
        right.restart(budget);
        pairs = startOnly();
    }
}
