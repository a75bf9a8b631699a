package org.fsig.parse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fsig.sentence.Lattice;

/**
 * A search from left to right that goes on from only the cheapest few states at each node. It takes linear time, and
 * always reaches the end unless a ceiling is set. It is exact if the width is never reached.
 */
final class Beam {
    private final Lattice lattice;
    private final Trail trail = new Trail();

    /** For each node, the items that end there, cheapest first. */
    private final List<IntArrayList> arrivals = new ArrayList<>();

    /** Paths that cannot cost less than the ceiling are not followed. */
    Beam(SearchSpace space, RuleProduct rules, int width, double ceiling) {
        lattice = space.lattice;
        for (int node = 0; node <= lattice.end(); node++) {
            arrivals.add(node == 0 ? IntArrayList.of(Trail.ROOT) : new IntArrayList());
        }
        var states = new IntOpenHashSet();
        for (int node = 0; node <= lattice.end(); node++) {
            IntArrayList items = arrivals.get(node);
            items.sort((int a, int b) -> Double.compare(trail.cost(a), trail.cost(b)));
            states.clear();
            for (int i = 0; i < items.size() && states.size() < width; i++) {
                if (states.add(trail.state(items.getInt(i)))) {
                    expand(items.getInt(i), node, space, rules, ceiling);
                }
            }
        }
    }

    private void expand(int item, int node, SearchSpace space, RuleProduct rules, double ceiling) {
        for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
            int target = lattice.target(arc);
            double cost = trail.cost(item) + lattice.cost(arc);
            if (cost + space.remaining(target) < ceiling) {
                int state = rules.step(trail.state(item), space.classes(arc), target == lattice.end());
                if (cost + rules.charge() + space.remaining(target) < ceiling) {
                    arrivals.get(target).add(trail.add(item, arc, state, cost + rules.charge()));
                }
            }
        }
    }

    int[] bestPath() {
        return trail.path(arrivals.get(lattice.end()).getInt(0));
    }

    /** For each arc, the cost of the cheapest whole path that was found through it, or infinity. */
    double[] costsThroughArcs() {
        double[] through = new double[lattice.arcCount()];
        Arrays.fill(through, Double.POSITIVE_INFINITY);
        // The least cost from a node and a state to the end.
        var onward = new Long2DoubleOpenHashMap();
        onward.defaultReturnValue(Double.POSITIVE_INFINITY);
        for (int node = lattice.end(); node > 0; node--) {
            for (int item : arrivals.get(node)) {
                double whole = trail.cost(item) + (node == lattice.end() ? 0 : onward.get(key(item)));
                through[trail.arc(item)] = Math.min(through[trail.arc(item)], whole);
                int parent = trail.parent(item);
                onward.put(key(parent), Math.min(onward.get(key(parent)), whole - trail.cost(parent)));
            }
        }
        return through;
    }

    private long key(int item) {
        long node = item == Trail.ROOT ? 0 : lattice.target(trail.arc(item));
        return node << Integer.SIZE | trail.state(item);
    }
}
