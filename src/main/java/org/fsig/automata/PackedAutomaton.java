package org.fsig.automata;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** States and arcs in arrays that never change. States are numbered from 0, the start, and so are arcs. */
public abstract sealed class PackedAutomaton permits Dfa, Nfa {
    /** The arcs of state s are numbered from {@code firstArc[s]} up to {@code firstArc[s + 1]}. */
    final int[] firstArc;

    final int[] labels;
    final int[] targets;
    final BitSet finals;

    /** Creates an automaton that owns the given arrays, without checking them. */
    PackedAutomaton(int[] firstArc, int[] labels, int[] targets, BitSet finals) {
        this.firstArc = firstArc;
        this.labels = labels;
        this.targets = targets;
        this.finals = finals;
    }

    public final int stateCount() {
        return firstArc.length - 1;
    }

    public final int arcCount() {
        return labels.length;
    }

    public final int firstArc(int state) {
        return firstArc[state];
    }

    /** The number after that of the state's last arc. */
    public final int endArc(int state) {
        return firstArc[state + 1];
    }

    public final int label(int arc) {
        return labels[arc];
    }

    public final int target(int arc) {
        return targets[arc];
    }

    public final boolean isFinal(int state) {
        return finals.get(state);
    }

    /** Equal automata are of one class, and have the same states and the same arcs in the same order. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof PackedAutomaton that
                && getClass() == that.getClass()
                && Arrays.equals(firstArc, that.firstArc)
                && Arrays.equals(labels, that.labels)
                && Arrays.equals(targets, that.targets)
                && finals.equals(that.finals);
    }

    @Override
    public final int hashCode() {
        return 31 * (31 * Arrays.hashCode(labels) + Arrays.hashCode(targets)) + finals.hashCode();
    }
}
