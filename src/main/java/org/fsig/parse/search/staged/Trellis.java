package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.fsig.document.Lattice;

/**
 * The paths of a lattice that have survived so far, with the costs of the rules that have been applied. Each node
 * stands for a node of the lattice and a state of those rules, and each arc for an arc of the lattice. Paths run from
 * node 0 to a node at the lattice's end. It does not change once {@link #finish} has been called.
 */
final class Trellis {
    final Lattice lattice;

    /** The nodes that have been given their arcs, each before all that it leads to. */
    final IntArrayList order = new IntArrayList();

    // For each node: its arcs, and the least cost from it to the end.
    int[] firstArc = {};
    int[] endArc = {};
    long[] toEnd = {};

    // For each arc: the lattice's arc, the target and the cost.
    int[] labels = {};
    int[] targets = {};
    long[] costs = {};
    int arcCount;

    /** No path that was pruned costs less than this, under all rules. */
    long floor = Costs.INFINITE;

    Trellis(Lattice lattice) {
        this.lattice = lattice;
    }

    /** All paths of the lattice, under no rules. */
    static Trellis of(Lattice lattice) {
        var trellis = new Trellis(lattice);
        for (int node = 0; node < lattice.end(); node++) {
            trellis.open(node);
            for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
                trellis.addArc(node, arc, lattice.target(arc), Costs.of(lattice.cost(arc)));
            }
        }
        trellis.finish(lattice.end() + 1, IntList.of(lattice.end()));
        return trellis;
    }

    /** Starts the arcs of a node. */
    void open(int node) {
        order.add(node);
        if (node >= firstArc.length) {
            firstArc = IntArrays.grow(firstArc, node + 1);
            endArc = Arrays.copyOf(endArc, firstArc.length);
        }
        firstArc[node] = arcCount;
        endArc[node] = arcCount;
    }

    /** Adds an arc to the node that was opened last. */
    void addArc(int node, int label, int target, long cost) {
        if (arcCount == labels.length) {
            labels = Arrays.copyOf(labels, 2 * arcCount + lattice.arcCount());
            targets = Arrays.copyOf(targets, labels.length);
            costs = Arrays.copyOf(costs, labels.length);
        }
        labels[arcCount] = label;
        targets[arcCount] = target;
        costs[arcCount] = cost;
        endArc[node] = ++arcCount;
    }

    /** Finds the costs to the end. */
    void finish(int nodeCount, IntList ends) {
        firstArc = IntArrays.grow(firstArc, nodeCount);
        endArc = IntArrays.grow(endArc, nodeCount);
        toEnd = new long[nodeCount];
        Arrays.fill(toEnd, Costs.INFINITE);
        ends.forEach((int end) -> toEnd[end] = 0);
        for (int i = order.size() - 1; i >= 0; i--) {
            int node = order.getInt(i);
            long least = Costs.INFINITE;
            for (int arc = firstArc[node]; arc < endArc[node]; arc++) {
                least = Math.min(least, through(arc));
            }
            toEnd[node] = least;
        }
    }

    /** The least cost to the end of a path that starts with the arc. */
    long through(int arc) {
        long rest = toEnd[targets[arc]];
        return rest == Costs.INFINITE ? rest : costs[arc] + rest;
    }

    boolean hasPath() {
        return toEnd[0] < Costs.INFINITE;
    }

    boolean isEnd(int node) {
        return toEnd[node] == 0 && firstArc[node] == endArc[node];
    }

    /** Appends the labels of the cheapest way from a node to the end. Of arcs that cost the same, the first wins. */
    void completeFrom(int start, IntArrayList path) {
        for (int node = start; !isEnd(node); ) {
            int arc = firstArc[node];
            while (through(arc) != toEnd[node]) {
                arc++;
            }
            path.add(labels[arc]);
            node = targets[arc];
        }
    }
}
