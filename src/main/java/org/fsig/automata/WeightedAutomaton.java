package org.fsig.automata;

import static org.fsig.automata.Recognizer.START;
import static org.fsig.automata.Semiring.NO_PATH;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fsig.tools.filter.lattice.Arc;

/** An immutable weighted automaton, whose states all exist. Every state but perhaps the start leads to a final one. */
public final class WeightedAutomaton implements WeightedMachine {
    /** The memory that an arc takes, for {@link Budget#hold}. */
    public static final int INTS_PER_ARC = 10;

    private final List<List<Arc>> arcs;
    private final double[] finalCosts;

    WeightedAutomaton(List<List<Arc>> arcs, double[] finalCosts) {
        this.arcs = arcs;
        this.finalCosts = finalCosts;
    }

    /** Builds the states and arcs of a machine that lie on some accepted path. */
    public static WeightedAutomaton of(WeightedMachine machine, Budget budget) {
        return of(machine, Integer.MAX_VALUE, budget).orElseThrow();
    }

    /** Builds the useful part of a machine, or returns nothing if it has more states than the limit. */
    static Optional<WeightedAutomaton> of(WeightedMachine machine, int maxStates, Budget budget) {
        var states = new Numbering<Integer>();
        states.intern(START);
        List<List<Arc>> arcs = new ArrayList<>();
        var finalCosts = new DoubleArrayList();
        long held = 0;
        for (int state = 0; state < states.size(); state++) {
            if (state == maxStates) {
                return Optional.empty();
            }
            arcs.add(machine.arcs(states.get(state)).stream()
                    .map(arc -> new Arc(arc.label(), arc.cost(), states.intern(arc.target())))
                    .toList());
            finalCosts.add(machine.finalCost(states.get(state)));
            held += arcs.get(state).size() + 1L;
            budget.hold(INTS_PER_ARC * held);
        }
        return Optional.of(new WeightedAutomaton(arcs, finalCosts.toDoubleArray()).trimmed(budget));
    }

    public int stateCount() {
        return arcs.size();
    }

    public boolean isEmpty() {
        return arcs(START).isEmpty() && finalCosts[START] == NO_PATH;
    }

    /** Whether no state has an empty arc, or two arcs with the same label. */
    public boolean isDeterministic() {
        return arcs.stream()
                .allMatch(leaving -> leaving.stream()
                                .mapToInt(Arc::label)
                                .filter(label -> label != Nfa.EPSILON)
                                .distinct()
                                .count()
                        == leaving.size());
    }

    public int arcCount() {
        return arcs.stream().mapToInt(List::size).sum();
    }

    /** This automaton's paths without their costs. */
    public Nfa unweighted() {
        var nfa = new Nfa.Builder();
        nfa.ensureState(stateCount() - 1);
        for (int state = 0; state < stateCount(); state++) {
            for (Arc arc : arcs(state)) {
                nfa.addArc(state, arc.label(), arc.target());
            }
            if (finalCosts[state] != NO_PATH) {
                nfa.setFinal(state);
            }
        }
        return nfa.build();
    }

    @Override
    public List<Arc> arcs(int state) {
        return arcs.get(state);
    }

    @Override
    public double finalCost(int state) {
        return finalCosts[state];
    }

    /** For each state, the cost of its cheapest way to the end. A cycle of negative cost runs into the budget. */
    double[] remainingCosts(Budget budget) {
        List<List<Arc>> reversed = new ArrayList<>();
        arcs.forEach(unused -> reversed.add(new ArrayList<>()));
        var pending = new IntArrayFIFOQueue();
        var isPending = new BitSet();
        for (int state = stateCount() - 1; state >= 0; state--) {
            for (Arc arc : arcs(state)) {
                reversed.get(arc.target()).add(new Arc(arc.label(), arc.cost(), state));
            }
            if (finalCosts[state] != NO_PATH) {
                pending.enqueue(state);
                isPending.set(state);
            }
        }
        double[] remaining = finalCosts.clone();
        while (!pending.isEmpty()) {
            int state = pending.dequeueInt();
            isPending.clear(state);
            budget.spend(reversed.get(state).size() + 1L);
            for (Arc back : reversed.get(state)) {
                if (remaining[state] + back.cost() < remaining[back.target()] - Semiring.CONVERGED) {
                    remaining[back.target()] = remaining[state] + back.cost();
                    if (!isPending.get(back.target())) {
                        pending.enqueue(back.target());
                        isPending.set(back.target());
                    }
                }
            }
        }
        return remaining;
    }

    private WeightedAutomaton trimmed(Budget budget) {
        double[] remaining = remainingCosts(budget);
        int[] numbers = new int[stateCount()];
        var kept = new DoubleArrayList();
        Arrays.fill(numbers, Recognizer.NO_STATE);
        for (int state = 0; state < stateCount(); state++) {
            if (state == START || remaining[state] != NO_PATH) {
                numbers[state] = kept.size();
                kept.add(finalCosts[state]);
            }
        }
        List<List<Arc>> keptArcs = new ArrayList<>();
        for (int state = 0; state < stateCount(); state++) {
            if (numbers[state] != Recognizer.NO_STATE) {
                keptArcs.add(arcs(state).stream()
                        .filter(arc -> remaining[arc.target()] != NO_PATH)
                        .map(arc -> new Arc(arc.label(), arc.cost(), numbers[arc.target()]))
                        .toList());
            }
        }
        return new WeightedAutomaton(keptArcs, kept.toDoubleArray());
    }
}
