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

    /** For each node of the lattice, where the nodes that stand for it start in the order. */
    private final int[] layers;

    // For each node: its arcs, and the least cost from it to the end.
    int[] firstArc = {};
    int[] endArc = {};
    long[] toEnd = {};

    // For each arc: the lattice's arc, the target and the cost.
    int[] labels;
    int[] targets;
    long[] costs;
    int arcCount;

    /** No path that was pruned costs less than this, under all rules. */
    long floor = Costs.INFINITE;

    Trellis(Lattice lattice, int expectedArcs) {
        this.lattice = lattice;
        layers = new int[lattice.end() + 1];
        labels = new int[expectedArcs];
        targets = new int[expectedArcs];
        costs = new long[expectedArcs];
    }

    /** Notes that all nodes which stand for this node of the lattice have their arcs. */
    void endLayer(int layer) {
        layers[layer + 1] = order.size();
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

    /** Extends the least costs from the start over a layer's arcs, each of which also costs the shift of its label. */
    void forward(int layer, long[] shifts, long[] fromStart) {
        for (int i = layers[layer]; i < layers[layer + 1]; i++) {
            int node = order.getInt(i);
            long soFar = fromStart[node];
            for (int arc = firstArc[node], end = endArc[node]; arc < end; arc++) {
                fromStart[targets[arc]] = Costs.min(fromStart[targets[arc]], soFar + costs[arc] + shifts[labels[arc]]);
            }
        }
    }

    /** Finds the least costs to the end for a layer's nodes, under the same shifts. */
    void backward(int layer, long[] shifts, long[] rest) {
        for (int i = layers[layer]; i < layers[layer + 1]; i++) {
            int node = order.getInt(i);
            long least = Costs.INFINITE;
            for (int arc = firstArc[node], end = endArc[node]; arc < end; arc++) {
                least = Costs.min(least, costs[arc] + shifts[labels[arc]] + rest[targets[arc]]);
            }
            rest[node] = least;
        }
    }

    /** For each of the lattice's arcs from a layer, counted from 0, finds the least cost of a path through it. */
    void findMarginals(int layer, long[] fromStart, long[] rest, long[] marginals) {
        int first = lattice.firstArc(layer);
        Arrays.fill(marginals, 0, lattice.endArc(layer) - first, Costs.INFINITE);
        for (int i = layers[layer]; i < layers[layer + 1]; i++) {
            int node = order.getInt(i);
            long soFar = fromStart[node];
            for (int arc = firstArc[node], end = endArc[node]; arc < end; arc++) {
                int place = labels[arc] - first;
                marginals[place] = Costs.min(marginals[place], soFar + costs[arc] + rest[targets[arc]]);
            }
        }
    }

    /** The labels of the cheapest path under the shifts, given the least costs to the end under them. */
    int[] cheapestPath(long[] shifts, long[] rest) {
        var path = new IntArrayList();
        for (int node = 0; firstArc[node] < endArc[node]; ) {
            int arc = firstArc[node];
            while (costs[arc] + shifts[labels[arc]] + rest[targets[arc]] != rest[node]) {
                arc++;
            }
            path.add(labels[arc]);
            node = targets[arc];
        }
        return path.toIntArray();
    }

    /**
     * The same trellis with the shifts added to its costs, and only the arcs of the paths that then cost at most the
     * ceiling. Nodes keep their numbers.
     *
     * @param rest the least costs to the end under the shifts
     */
    Trellis shifted(long[] shifts, long[] rest, long ceiling) {
        var result = new Trellis(lattice, arcCount);
        result.firstArc = new int[rest.length];
        result.endArc = new int[rest.length];
        result.toEnd = rest.clone();
        result.floor = Math.min(floor, ceiling + 1);
        long[] fromStart = new long[rest.length];
        Arrays.fill(fromStart, 1, fromStart.length, Costs.INFINITE);
        for (int layer = 0; layer < lattice.end(); layer++) {
            for (int i = layers[layer]; i < layers[layer + 1]; i++) {
                int node = order.getInt(i);
                if (fromStart[node] + rest[node] <= ceiling) {
                    copyNode(node, result, shifts, fromStart, ceiling);
                }
            }
            result.endLayer(layer);
        }
        result.toEnd[0] = rest[0] <= ceiling ? rest[0] : Costs.INFINITE;
        return result;
    }

    private void copyNode(int node, Trellis copy, long[] shifts, long[] fromStart, long ceiling) {
        copy.open(node);
        for (int arc = firstArc[node]; arc < endArc[node]; arc++) {
            int target = targets[arc];
            long cost = costs[arc] + shifts[labels[arc]];
            if (fromStart[node] + cost + copy.toEnd[target] <= ceiling) {
                fromStart[target] = Costs.min(fromStart[target], fromStart[node] + cost);
                copy.addArc(node, labels[arc], target, cost);
            }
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
