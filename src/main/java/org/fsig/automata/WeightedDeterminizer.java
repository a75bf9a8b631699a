package org.fsig.automata;

import it.unimi.dsi.fastutil.ints.Int2DoubleArrayMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * The weighted subset construction, on demand (Mohri 1997). A state is a set of the machine's states, each with its
 * residual cost. An ambiguous machine may have infinitely many such sets. Arcs are in increasing order of label.
 */
public final class WeightedDeterminizer implements WeightedMachine {
    /** Two costs count as equal if they round to the same multiple of this quantum. */
    static final double QUANTUM = 1e-7;

    private final WeightedMachine machine;
    private final Semiring semiring;
    private final Budget budget;
    private final TupleTable keys = new TupleTable();
    private final List<Int2DoubleMap> subsets = new ArrayList<>();
    private final Int2ObjectMap<Expanded> expanded = new Int2ObjectOpenHashMap<>();

    public WeightedDeterminizer(WeightedMachine machine, Semiring semiring, Budget budget) {
        this.machine = machine;
        this.semiring = semiring;
        this.budget = budget;
        intern(Int2DoubleMaps.singleton(Recognizer.START, 0), 0);
    }

    @Override
    public List<Arc> arcs(int state) {
        return expanded.computeIfAbsent(state, this::expand).arcs;
    }

    @Override
    public double finalCost(int state) {
        return expanded.computeIfAbsent(state, this::expand).finalCost;
    }

    private Expanded expand(int state) {
        var closure = new EpsilonClosure(machine, subsets.get(state), semiring, budget);
        List<Arc> arcs = new ArrayList<>();
        closure.moves.forEach((label, targets) -> {
            double cost = targets.values().doubleStream().reduce(Semiring.NO_PATH, semiring::plus);
            arcs.add(new Arc(label, cost, intern(targets, cost)));
        });
        return new Expanded(arcs, closure.finalCost);
    }

    /** Numbers the subset of the targets, taking its states in ascending order. */
    private int intern(Int2DoubleMap targets, double paid) {
        int[] states = targets.keySet().toIntArray();
        double[] owed = targets.values().doubleStream().map(cost -> cost - paid).toArray();
        var key = new IntArrayList(states);
        for (double cost : owed) {
            long rounded = Math.round(cost / QUANTUM);
            key.add((int) rounded);
            key.add((int) (rounded >> Integer.SIZE));
        }
        int subset = keys.intern(key);
        if (subset == subsets.size()) {
            subsets.add(new Int2DoubleArrayMap(states, owed));
            budget.hold(2 * keys.footprint());
        }
        return subset;
    }

    private record Expanded(List<Arc> arcs, double finalCost) {}
}
