package org.fsig.automata;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/** A frozen nondeterministic automaton with empty arcs. It starts in state 0. */
public final class Nfa {
    public static final int EPSILON = -1;

    /** The arcs of state s are those from firstArc[s] to firstArc[s + 1], in the order in which they were added. */
    private final int[] firstArc;

    private final int[] labels;
    private final int[] targets;
    private final BitSet finals;

    private Nfa(Builder builder) {
        Buckets bySource = Buckets.of(builder.sources.toIntArray(), builder.stateCount);
        firstArc = bySource.starts;
        labels = new int[builder.labels.size()];
        targets = new int[labels.length];
        for (int arc = 0; arc < labels.length; arc++) {
            labels[arc] = builder.labels.getInt(bySource.items[arc]);
            targets[arc] = builder.targets.getInt(bySource.items[arc]);
        }
        finals = (BitSet) builder.finals.clone();
    }

    private Nfa(Nfa shape, int[] labels) {
        this.labels = labels;
        firstArc = shape.firstArc;
        targets = shape.targets;
        finals = shape.finals;
    }

    /** The same states and arcs. */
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
        return new Nfa(this, replaced);
    }

    public int stateCount() {
        return firstArc.length - 1;
    }

    public int arcCount() {
        return labels.length;
    }

    public int firstArc(int state) {
        return firstArc[state];
    }

    /** One past the last arc of the state. */
    public int endArc(int state) {
        return firstArc[state + 1];
    }

    public int label(int arc) {
        return labels[arc];
    }

    public int target(int arc) {
        return targets[arc];
    }

    public boolean isFinal(int state) {
        return finals.get(state);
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

        /** Lets the labels, of which there may be none, lead from one state to the other through new states. */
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

        /** As {@link #embed(int, Dfa, int)}, with each label replaced, perhaps by {@link #EPSILON}. */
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

        /** About how many ints the automaton takes so far, for {@link Budget#hold}. */
        public long footprint() {
            return stateCount + 3L * labels.size();
        }

        public Nfa build() {
            return new Nfa(this);
        }
    }
}
