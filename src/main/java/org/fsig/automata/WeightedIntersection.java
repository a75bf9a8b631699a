package org.fsig.automata;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fsig.tools.filter.lattice.Arc;

/** The paths that two machines share, each at the sum of its costs. Neither machine may have an empty arc. */
public final class WeightedIntersection implements WeightedMachine {
    private final WeightedMachine left;
    private final WeightedMachine right;
    private final Budget budget;
    private final PairTable states = new PairTable();

    public WeightedIntersection(WeightedMachine left, WeightedMachine right, Budget budget) {
        this.left = left;
        this.right = right;
        this.budget = budget;
        states.intern(Recognizer.START, Recognizer.START);
    }

    @Override
    public List<Arc> arcs(int state) {
        Map<Integer, List<Arc>> byLabel =
                right.arcs(states.right(state)).stream().collect(Collectors.groupingBy(Arc::label));
        List<Arc> arcs = new ArrayList<>();
        for (Arc one : left.arcs(states.left(state))) {
            for (Arc other : byLabel.getOrDefault(one.label(), List.of())) {
                arcs.add(new Arc(one.label(), one.cost() + other.cost(), states.intern(one.target(), other.target())));
            }
        }
        budget.spend((long) byLabel.size() + arcs.size());
        return arcs;
    }

    @Override
    public double finalCost(int state) {
        return left.finalCost(states.left(state)) + right.finalCost(states.right(state));
    }
}
