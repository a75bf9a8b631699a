package org.fsig.automata;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;

/**
 * An immutable deterministic automaton over labels from 0 up. There is always a start state, and a missing arc rejects.
 * {@link Minimizer} numbers states canonically, so two minimal automata are equal exactly if their languages are.
 */
public final class Dfa extends PackedAutomaton implements Recognizer {
    /** The automaton that accepts nothing. */
    public static final Dfa EMPTY = new Builder().addState(false).build();

    /** The arcs of each state are in ascending order of label. */
    Dfa(int[] firstArc, int[] labels, int[] targets, BitSet finals) {
        super(firstArc, labels, targets, finals);
    }

    /** Accepts every string over the labels below {@code labelCount}. */
    public static Dfa universal(int labelCount) {
        var builder = new Builder().addState(true);
        for (int label = 0; label < labelCount; label++) {
            builder.addArc(label, START);
        }
        return builder.build();
    }

    /** Accepts the one string given. */
    public static Dfa string(int... labels) {
        var builder = new Builder();
        for (int i = 0; i < labels.length; i++) {
            builder.addState(false).addArc(labels[i], i + 1);
        }
        return builder.addState(true).build();
    }

    @Override
    public int step(int state, int label) {
        // In a rule's automaton most states have an arc for every label, so the label is first tried as a direct index.
        int direct = firstArc[state] + label;
        if (label >= 0 && label < firstArc[state + 1] - firstArc[state] && labels[direct] == label) {
            return targets[direct];
        }
        int arc = Arrays.binarySearch(labels, firstArc[state], firstArc[state + 1], label);
        return arc < 0 ? NO_STATE : targets[arc];
    }

    /** Whether no state is final. For a minimal automaton, that is whether its language is empty. */
    public boolean isEmpty() {
        return finals.isEmpty();
    }

    @Override
    public String toString() {
        return "Dfa[" + stateCount() + " states, " + arcCount() + " arcs]";
    }

    /** Takes the states in order, each followed by its arcs in ascending order of label. An arc may point ahead. */
    public static final class Builder {
        private int[] firstArc = new int[8];
        private int[] labels = new int[16];
        private int[] targets = new int[16];
        private final BitSet finals = new BitSet();
        private int stateCount;
        private int arcCount;
        private int lastLabel = Integer.MAX_VALUE;
        private int highestTarget;

        public Builder addState(boolean isFinal) {
            if (isFinal) {
                finals.set(stateCount);
            }
            firstArc = IntArrays.grow(firstArc, stateCount + 1);
            firstArc[stateCount++] = arcCount;
            lastLabel = -1;
            return this;
        }

        /** Adds an arc from the state added last. */
        public Builder addArc(int label, int target) {
            if (label <= lastLabel || target < 0) {
                throw new IllegalArgumentException("arc on " + label + " to " + target + " is out of order");
            }
            if (arcCount == labels.length) {
                labels = IntArrays.grow(labels, arcCount + 1);
                targets = Arrays.copyOf(targets, labels.length);
            }
            lastLabel = label;
            highestTarget = Math.max(highestTarget, target);
            labels[arcCount] = label;
            targets[arcCount++] = target;
            return this;
        }

        /** Estimates the memory used so far, in ints, for {@link Budget#hold}. */
        public long footprint() {
            return stateCount + 2L * arcCount;
        }

        public Dfa build() {
            if (highestTarget >= stateCount) {
                throw new IllegalArgumentException("state " + highestTarget + " was never added");
            }
            int[] bounds = Arrays.copyOf(firstArc, stateCount + 1);
            bounds[stateCount] = arcCount;
            BitSet frozen = (BitSet) finals.clone();
            return new Dfa(bounds, Arrays.copyOf(labels, arcCount), Arrays.copyOf(targets, arcCount), frozen);
        }
    }
}
