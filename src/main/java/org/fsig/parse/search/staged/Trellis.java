package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.fsig.document.Lattice;

/**
 * The paths of a lattice that have survived so far, with the costs of the rules that have been applied. Each node
 * stands for a node of the lattice, its <i>layer</i>, and a state of those rules. Each arc stands for an arc of the
 * lattice, its <i>label</i>. Paths run from node 0 to a node in the last layer. Not thread-safe.
 */
final class Trellis {
    /** The nodes that have been given their arcs, layer by layer. */
    int[] order = {};

    int orderLength;

    /** For each layer, where it starts in the order. */
    private int[] layers = {};

    // For each node: its arcs, and the least cost from it to the end.
    int nodeCount;
    int[] firstArc = {};
    int[] endArc = {};
    long[] toEnd = {};

    // For each arc: its label, its target and its own cost.
    int arcCount;
    int[] labels = {};
    int[] targets = {};
    long[] costs = {};

    /** For each label, what its arcs cost besides their own cost. After a change, {@link #backward} is due. */
    long[] shifts = {};

    int labelCount;
    private int layerCount;

    /** No path that was pruned costs less than this, under all rules. */
    long floor;

    /** Empties the trellis, to be built again for this lattice. It keeps its memory, which is still in the cache. */
    void reset(Lattice lattice) {
        layerCount = lattice.end();
        labelCount = lattice.arcCount();
        layers = IntArrays.grow(layers, layerCount + 1, 0);
        shifts = LongArrays.grow(shifts, labelCount, 0);
        Arrays.fill(shifts, 0, labelCount, 0);
        orderLength = 0;
        nodeCount = 0;
        arcCount = 0;
        floor = Costs.INFINITE;
    }

    /** Adds a node with no arcs. Nodes are numbered from 0. */
    void addNode() {
        if (nodeCount == firstArc.length) {
            firstArc = Arrays.copyOf(firstArc, 2 * nodeCount + 1);
            endArc = Arrays.copyOf(endArc, firstArc.length);
            order = Arrays.copyOf(order, firstArc.length);
            toEnd = Arrays.copyOf(toEnd, firstArc.length);
        }
        firstArc[nodeCount] = 0;
        endArc[nodeCount] = 0;
        toEnd[nodeCount++] = Costs.INFINITE;
    }

    /** Starts the arcs of a node, of which there will be at most so many. */
    void open(int node, int arcs) {
        if (arcCount + arcs > labels.length) {
            labels = Arrays.copyOf(labels, 2 * (arcCount + arcs));
            targets = Arrays.copyOf(targets, labels.length);
            costs = Arrays.copyOf(costs, labels.length);
        }
        order[orderLength++] = node;
        firstArc[node] = arcCount;
    }

    void addArc(int label, int target, long cost) {
        int arc = arcCount++;
        labels[arc] = label;
        targets[arc] = target;
        costs[arc] = cost;
    }

    /** Ends the arcs of the node that was opened last. */
    void close(int node) {
        endArc[node] = arcCount;
    }

    /** Notes that a layer's nodes have their arcs. */
    void endLayer(int layer) {
        layers[layer + 1] = orderLength;
    }

    /** Finds the costs to the end, given the nodes of the last layer. */
    void finish(IntArrayList ends) {
        for (int i = 0; i < ends.size(); i++) {
            toEnd[ends.getInt(i)] = 0;
        }
        for (int layer = layerCount - 1; layer >= 0; layer--) {
            backward(layer);
        }
    }

    /** Finds the least costs to the end for a layer, from those of the later ones. */
    void backward(int layer) {
        for (int i = layers[layer]; i < layers[layer + 1]; i++) {
            int node = order[i];
            long least = Costs.INFINITE;
            for (int arc = firstArc[node], end = endArc[node]; arc < end; arc++) {
                least = Costs.min(least, costs[arc] + shifts[labels[arc]] + toEnd[targets[arc]]);
            }
            toEnd[node] = least > Costs.MAX ? Costs.INFINITE : least;
        }
    }

    /** Extends the least costs from the start over a layer's arcs. */
    void forward(int layer, long[] fromStart) {
        for (int i = layers[layer]; i < layers[layer + 1]; i++) {
            int node = order[i];
            long soFar = fromStart[node];
            for (int arc = firstArc[node], end = endArc[node]; arc < end; arc++) {
                int target = targets[arc];
                fromStart[target] = Costs.min(fromStart[target], soFar + costs[arc] + shifts[labels[arc]]);
            }
        }
    }

    /** Lowers the marginal of each label from a layer to the least cost of a path through it, without its shift. */
    void findMarginals(int layer, long[] fromStart, long[] marginals) {
        for (int i = layers[layer]; i < layers[layer + 1]; i++) {
            int node = order[i];
            long soFar = fromStart[node];
            for (int arc = firstArc[node], end = endArc[node]; arc < end; arc++) {
                int label = labels[arc];
                marginals[label] = Costs.min(marginals[label], soFar + costs[arc] + toEnd[targets[arc]]);
            }
        }
    }

    /**
     * Drops the arcs that only paths above the ceiling take. Nodes keep their numbers.
     *
     * @param fromStart has room for a cost for each node
     */
    void prune(long ceiling, long[] fromStart) {
        floor = Math.min(floor, ceiling + 1);
        Arrays.fill(fromStart, 0, nodeCount, Costs.INFINITE);
        fromStart[0] = 0;
        toEnd[0] = toEnd[0] <= ceiling ? toEnd[0] : Costs.INFINITE;
        orderLength = 0;
        arcCount = 0;
        for (int layer = 0, i = 0; layer < layerCount; layer++) {
            for (; i < layers[layer + 1]; i++) {
                if (fromStart[order[i]] + toEnd[order[i]] <= ceiling) {
                    keep(order[i], ceiling, fromStart);
                }
            }
            endLayer(layer);
        }
    }

    private void keep(int node, long ceiling, long[] fromStart) {
        int first = firstArc[node];
        open(node, 0);
        for (int arc = first, end = endArc[node]; arc < end; arc++) {
            int target = targets[arc];
            long cost = fromStart[node] + costOf(arc);
            if (cost + toEnd[target] <= ceiling) {
                fromStart[target] = Costs.min(fromStart[target], cost);
                addArc(labels[arc], target, costs[arc]);
            }
        }
        close(node);
    }

    long costOf(int arc) {
        return costs[arc] + shifts[labels[arc]];
    }

    /** The least cost to the end of a path that starts with the arc. It is above {@link Costs#MAX} if there is none. */
    long through(int arc) {
        return costOf(arc) + toEnd[targets[arc]];
    }

    boolean hasPath() {
        return toEnd[0] <= Costs.MAX;
    }

    /** Whether a node that lies on a path is its end. */
    boolean isEnd(int node) {
        return firstArc[node] == endArc[node];
    }

    /** The labels of the cheapest path. */
    int[] cheapestPath() {
        var path = new IntArrayList(layerCount);
        completeFrom(0, path);
        return path.toIntArray();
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
