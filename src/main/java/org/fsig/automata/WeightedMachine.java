package org.fsig.automata;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A weighted automaton that may make its states as they are reached. It starts in state 0. Not thread-safe. */
public interface WeightedMachine {
    List<Arc> arcs(int state);

    /** The cost of ending in a state, or {@link Semiring#NO_PATH} if the state is not final. */
    double finalCost(int state);

    /** A view of an automaton in which everything is free. */
    static WeightedMachine of(Dfa dfa) {
        return new WeightedMachine() {
            @Override
            public List<Arc> arcs(int state) {
                return IntStream.range(dfa.firstArc(state), dfa.endArc(state))
                        .mapToObj(arc -> new Arc(dfa.label(arc), 0, dfa.target(arc)))
                        .toList();
            }

            @Override
            public double finalCost(int state) {
                return dfa.isFinal(state) ? 0 : Semiring.NO_PATH;
            }
        };
    }

    /** A view of this machine with each label replaced, perhaps by {@link Nfa#EPSILON}. */
    default WeightedMachine relabel(IntUnaryOperator replacement) {
        WeightedMachine original = this;
        return new WeightedMachine() {
            @Override
            public List<Arc> arcs(int state) {
                return original.arcs(state).stream()
                        .map(arc ->
                                arc.isEmpty() ? arc : new Arc(replacement.applyAsInt(arc.label), arc.cost, arc.target))
                        .toList();
            }

            @Override
            public double finalCost(int state) {
                return original.finalCost(state);
            }
        };
    }

    /** A weighted arc, whose label may be {@link Nfa#EPSILON}. */
    record Arc(int label, double cost, int target) {
        public boolean isEmpty() {
            return label == Nfa.EPSILON;
        }
    }
}
