package org.fsig.automata;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/** An immutable nondeterministic automaton with empty arcs. The arcs of a state keep the order in which they came. */
public final class Nfa extends PackedAutomaton {
    public static final int EPSILON = -1;

    private Nfa(int[] firstArc, int[] labels, int[] targets, BitSet finals) {
        super(firstArc, labels, targets, finals);
    }

    /** Views a deterministic automaton as a nondeterministic one, with the same states and arcs. */
    public static Nfa of(Dfa dfa) {
        var copy = new Builder();
        copy.ensureState(dfa.stateCount() - 1);
        for (int state = 0; state < dfa.stateCount(); state++) {
            for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
                copy.addArc(state, dfa.label(arc), dfa.target(arc));
            }
            if (dfa.isFinal(state)) {
                copy.setFinal(state);
            }
        }
        return copy.build();
    }

    /** Replaces each label but {@link #EPSILON}. */
    public Nfa relabel(IntUnaryOperator replacement) {
        int[] replaced = new int[labels.length];
        Arrays.setAll(replaced, arc -> labels[arc] == EPSILON ? EPSILON : replacement.applyAsInt(labels[arc]));
        return new Nfa(firstArc, replaced, targets, finals);
    }

    /** The minimal deterministic automaton of the same language. */
    public Dfa toMinimalDfa(Budget budget) {
        return Minimizer.minimize(Determinizer.determinize(this, budget), budget);
    }

    /** Takes states and arcs in any order. The start state is there from the beginning. */
    public static final class Builder {
        private final IntArrayList sources = new IntArrayList();
        private final IntArrayList labels = new IntArrayList();
        private final IntArrayList targets = new IntArrayList();
        private final BitSet finals = new BitSet();
        private int stateCount = 1;

        public int addState() {
            return stateCount++;
        }

        /** Adds states until the given one exists. */
        public void ensureState(int state) {
            stateCount = Math.max(stateCount, state + 1);
        }

        public void setFinal(int state) {
            finals.set(state);
        }

        public void addArc(int source, int label, int target) {
            sources.add(source);
            labels.add(label);
            targets.add(target);
        }

        /**
         * Adds a path from one state to the other that reads the labels, through new states. With no labels it is an
         * empty arc.
         */
        public void addPath(int from, IntList path, int to) {
            int state = from;
            for (int i = 0; i < path.size() - 1; i++) {
                int next = addState();
                addArc(state, path.getInt(i), next);
                state = next;
            }
            addArc(state, path.isEmpty() ? EPSILON : path.getInt(path.size() - 1), to);
        }

        /** Adds a copy of the automaton, so that its strings lead from one state to the other. */
        public void embed(int from, Dfa part, int to) {
            embed(from, part, to, IntUnaryOperator.identity());
        }

        /** Adds a copy of the automaton between two states, with each label replaced, perhaps by {@link #EPSILON}. */
        public void embed(int from, Dfa part, int to, IntUnaryOperator relabel) {
            int offset = stateCount;
            stateCount += part.stateCount();
            addArc(from, EPSILON, offset);
            for (int state = 0; state < part.stateCount(); state++) {
                for (int arc = part.firstArc(state); arc < part.endArc(state); arc++) {
                    addArc(offset + state, relabel.applyAsInt(part.label(arc)), offset + part.target(arc));
                }
                if (part.isFinal(state)) {
                    addArc(offset + state, EPSILON, to);
                }
            }
        }

        /** Estimates the memory used so far, in ints, for {@link Budget#hold}. */
        public long footprint() {
            return stateCount + 3L * labels.size();
        }

        public Nfa build() {
            Buckets bySource = Buckets.of(sources.toIntArray(), stateCount);
            return new Nfa(
                    bySource.starts, bySource.sort(labels.elements()), bySource.sort(targets.elements()), (BitSet)
                            finals.clone());
        }
    }
}
