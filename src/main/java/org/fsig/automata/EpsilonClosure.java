package org.fsig.automata;

import static org.fsig.automata.Semiring.NO_PATH;

import it.unimi.dsi.fastutil.ints.Int2DoubleAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fsig.automata.WeightedMachine.Arc;

/**
 * The weighted epsilon closure of a set of states, and the labelled arcs that leave it. Costs are propagated in
 * topological order, so one pass is enough unless there is a cycle. With a cycle, passes repeat until the sums converge
 * (Mohri 2002) or the budget runs out.
 */
final class EpsilonClosure {
    /** The budget steps charged for following one arc through the hash tables. */
    private static final int HASHED_STEPS = 8;

    /** Maps each label to the states that an arc with that label leads to, each with its cost. */
    final SortedMap<Integer, Int2DoubleMap> moves = new TreeMap<>();

    double finalCost = NO_PATH;

    private final Int2ObjectMap<List<Arc>> arcs = new Int2ObjectOpenHashMap<>();
    private final IntArrayList postorder = new IntArrayList();

    EpsilonClosure(WeightedMachine machine, Int2DoubleMap sources, Semiring semiring, Budget budget) {
        sources.keySet().forEach(source -> search(machine, source, budget));
        Int2DoubleMap costs = sum(sources, semiring, budget);
        for (int state : postorder) {
            double cost = costs.get(state);
            finalCost = semiring.plus(finalCost, cost + machine.finalCost(state));
            for (Arc arc : arcs.get(state)) {
                if (!arc.isEmpty()) {
                    moves.computeIfAbsent(arc.label(), label -> new Int2DoubleAVLTreeMap())
                            .mergeDouble(arc.target(), cost + arc.cost(), semiring::plus);
                }
            }
        }
    }

    private void search(WeightedMachine machine, int source, Budget budget) {
        Deque<Visit> path = new ArrayDeque<>();
        enter(machine, source, path, budget);
        while (!path.isEmpty()) {
            Iterator<Arc> rest = path.element().rest;
            if (!rest.hasNext()) {
                postorder.add(path.pop().state);
                continue;
            }
            Arc arc = rest.next();
            if (arc.isEmpty()) {
                enter(machine, arc.target(), path, budget);
            }
        }
    }

    private void enter(WeightedMachine machine, int state, Deque<Visit> path, Budget budget) {
        if (!arcs.containsKey(state)) {
            arcs.put(state, machine.arcs(state));
            path.push(new Visit(state, arcs.get(state).iterator()));
            budget.spend(HASHED_STEPS * (arcs.get(state).size() + 1L));
        }
    }

    private Int2DoubleMap sum(Int2DoubleMap sources, Semiring semiring, Budget budget) {
        var totals = new Int2DoubleOpenHashMap();
        totals.defaultReturnValue(NO_PATH);
        var arrived = new Int2DoubleOpenHashMap(sources);
        arrived.defaultReturnValue(NO_PATH);
        while (!arrived.isEmpty()) {
            budget.spend(HASHED_STEPS * (long) postorder.size());
            for (int i = postorder.size() - 1; i >= 0; i--) {
                int state = postorder.getInt(i);
                double more = arrived.remove(state);
                double total = semiring.plus(totals.get(state), more);
                if (total < totals.get(state) - Semiring.CONVERGED) {
                    totals.put(state, total);
                    arcs.get(state).stream()
                            .filter(Arc::isEmpty)
                            .forEach(arc -> arrived.mergeDouble(arc.target(), more + arc.cost(), semiring::plus));
                }
            }
        }
        return totals;
    }

    private record Visit(int state, Iterator<Arc> rest) {}
}
