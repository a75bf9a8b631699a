package org.fsig.automata;

import static org.fsig.automata.Recognizer.START;
import static org.fsig.automata.Semiring.NO_PATH;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fsig.automata.WeightedMachine.Arc;

/** Makes a weighted machine as small as it can: with no empty arcs, and if possible deterministic and minimal. */
public final class WeightedMinimizer {
    /** Determinisation is abandoned once the states have grown by this factor, unless there are only a few. */
    private static final int MAX_GROWTH = 20;

    private static final int FEW_STATES = 2_000;

    /** The label of an arc that stands for a final cost. */
    private static final int FINAL = Integer.MIN_VALUE;

    private WeightedMinimizer() {}

    /** An equivalent automaton without empty arcs. */
    public static WeightedAutomaton withoutEmptyArcs(WeightedAutomaton whole, Semiring semiring, Budget budget) {
        return WeightedAutomaton.of(
                new WeightedMachine() {
                    @Override
                    public List<Arc> arcs(int state) {
                        List<Arc> arcs = new ArrayList<>();
                        closure(state)
                                .moves
                                .forEach((label, targets) -> targets.int2DoubleEntrySet()
                                        .forEach(target ->
                                                arcs.add(new Arc(label, target.getDoubleValue(), target.getIntKey()))));
                        return arcs;
                    }

                    @Override
                    public double finalCost(int state) {
                        return closure(state).finalCost;
                    }

                    private EpsilonClosure closure(int state) {
                        return new EpsilonClosure(whole, Int2DoubleMaps.singleton(state, 0), semiring, budget);
                    }
                },
                budget);
    }

    /** The minimal deterministic automaton; or nothing if there seems to be none, as for some ambiguous ones. */
    public static Optional<WeightedAutomaton> minimize(WeightedAutomaton automaton, Semiring semiring, Budget budget) {
        int maxStates = Math.max(FEW_STATES, MAX_GROWTH * automaton.stateCount());
        return WeightedAutomaton.of(new WeightedDeterminizer(automaton, semiring, budget), maxStates, budget)
                .map(deterministic -> minimizeDeterministic(deterministic, budget));
    }

    /** The minimal deterministic automaton if it is in reach of half the budget, and else the one given. */
    public static WeightedAutomaton smallest(WeightedAutomaton withoutEmptyArcs, Semiring semiring, Budget budget) {
        var share = new Budget(budget.remaining() / 2);
        try {
            return minimize(withoutEmptyArcs, semiring, share).orElse(withoutEmptyArcs);
        } catch (BudgetException e) {
            return withoutEmptyArcs;
        } finally {
            budget.spend(share.spent());
        }
    }

    /** Pushes costs towards the start, and then minimises with each pair of label and cost as one label. */
    private static WeightedAutomaton minimizeDeterministic(WeightedAutomaton automaton, Budget budget) {
        double[] remaining = automaton.remainingCosts(budget);
        if (remaining[START] == NO_PATH) {
            return automaton;
        }
        var pairs = new Numbering<Pair>();
        var costs = new DoubleArrayList();
        var encoded = new Nfa.Builder();
        int end = automaton.stateCount();
        encoded.ensureState(end);
        encoded.setFinal(end);
        for (int state = 0; state < end; state++) {
            List<Arc> arcs = new ArrayList<>(automaton.arcs(state));
            arcs.add(new Arc(FINAL, automaton.finalCost(state), end));
            for (Arc arc : arcs) {
                double pushed = arc.cost() + (arc.target() == end ? 0 : remaining[arc.target()]) - remaining[state];
                if (pushed != NO_PATH) {
                    int pair = pairs.intern(new Pair(arc.label(), Math.round(pushed / WeightedDeterminizer.QUANTUM)));
                    if (pair == costs.size()) {
                        costs.add(pushed);
                    }
                    encoded.addArc(state, pair, arc.target());
                }
            }
        }
        return decode(encoded.build().toMinimalDfa(budget), pairs, costs, remaining[START], budget);
    }

    /**
     * Weight pushing leaves an initial cost, which this representation cannot store. So it is added to the arcs that
     * leave the start state, and subtracted from those that enter it.
     */
    private static WeightedAutomaton decode(
            Dfa dfa, Numbering<Pair> pairs, DoubleArrayList costs, double initial, Budget budget) {
        List<List<Arc>> arcs = new ArrayList<>();
        double[] finalCosts = new double[dfa.stateCount()];
        for (int state = 0; state < dfa.stateCount(); state++) {
            List<Arc> leaving = new ArrayList<>();
            finalCosts[state] = NO_PATH;
            for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
                int label = pairs.get(dfa.label(arc)).label;
                double cost = costs.getDouble(dfa.label(arc)) + (state == START ? initial : 0);
                if (label == FINAL) {
                    finalCosts[state] = cost;
                } else {
                    leaving.add(new Arc(label, cost - (dfa.target(arc) == START ? initial : 0), dfa.target(arc)));
                }
            }
            leaving.sort(Comparator.comparingInt(Arc::label));
            arcs.add(leaving);
        }
        return WeightedAutomaton.of(new WeightedAutomaton(arcs, finalCosts), budget);
    }

    private record Pair(int label, long roundedCost) {}
}
