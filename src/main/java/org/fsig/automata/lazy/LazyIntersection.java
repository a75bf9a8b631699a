package org.fsig.automata.lazy;

import java.util.BitSet;
import org.fsig.automata.Budget;
import org.fsig.automata.Intersection;

/** The strings that two lazy automata both accept. */
public final class LazyIntersection implements LazyDfa {
    private final LazyDfa left;
    private final LazyDfa right;
    private Intersection both;

    public LazyIntersection(LazyDfa left, LazyDfa right) {
        this.left = left;
        this.right = right;
        both = new Intersection(left, right);
    }

    @Override
    public int step(int state, int label) {
        return both.step(state, label);
    }

    @Override
    public boolean isFinal(int state) {
        return both.isFinal(state);
    }

    @Override
    public BitSet labels(int state) {
        BitSet labels = left.labels(both.leftState(state));
        labels.and(right.labels(both.rightState(state)));
        return labels;
    }

    @Override
    public int distance(int state) {
        return Math.max(left.distance(both.leftState(state)), right.distance(both.rightState(state)));
    }

    @Override
    public boolean restart(Budget budget) {
        left.restart(budget);
        right.restart(budget);
        both = new Intersection(left, right);
        return false;
    }
}
