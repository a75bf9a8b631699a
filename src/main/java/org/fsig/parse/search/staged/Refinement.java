package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.fsig.automata.Budget;

/**
 * Intersects a trellis with one stage of rules. Rules only add to a cost, so the old costs to the end bound the new
 * ones from below, and a path is pruned as soon as its bound is too high.
 */
final class Refinement {
    private final Trellis old;
    private final Stage stage;
    private final Pruning pruning;
    private final Trellis result;

    /** Each new node is an old node and a state of the stage. */
    private final NodeTable nodes = new NodeTable();

    /** For each node of the lattice, the new nodes that stand for it. */
    private final IntArrayList[] layers;

    /** For each new node, the least cost from the start. */
    private long[] fromStart = {0};

    /** The bounds of the nodes at the present place. */
    private long[] bounds = {};

    /** The last node of the lattice that has been reached. */
    private int furthest;

    /** The most that a path may cost which leaves the present place. It falls as better paths are seen. */
    private long limit;

    private Refinement(Trellis old, Stage stage, Pruning pruning) {
        this.old = old;
        this.stage = stage;
        this.pruning = pruning;
        result = new Trellis(old.lattice, old.lattice.arcCount());
        result.floor = old.floor;
        layers = new IntArrayList[old.lattice.end() + 1];
        Arrays.setAll(layers, layer -> new IntArrayList());
        layers[0].add(nodes.intern(0, 0));
    }

    /**
     * How much of a trellis is kept.
     *
     * @param ceiling the most that a path may cost
     * @param margin how much more than the best at the same place a path may cost
     * @param width the most nodes at one place
     */
    record Pruning(long ceiling, long margin, int width) {}

    /** The budget pays a step for each new arc. */
    static Trellis of(Trellis old, Stage stage, Pruning pruning, Budget budget) {
        var refinement = new Refinement(old, stage, pruning);
        Trellis result = refinement.result;
        for (int layer = 0; layer < old.lattice.end(); layer++) {
            int before = result.arcCount;
            refinement.expand(layer);
            result.endLayer(layer);
            budget.spend(result.arcCount - before);
        }
        result.finish(refinement.nodes.size(), refinement.layers[old.lattice.end()]);
        return result;
    }

    private void expand(int layer) {
        if (layer >= furthest) {
            nodes.forget();
        }
        IntArrayList members = layers[layer];
        if (members.isEmpty()) {
            return;
        }
        if (members.size() > bounds.length) {
            bounds = new long[2 * members.size()];
        }
        // The best node goes first, so that the limit is soon near its last value.
        int best = 0;
        for (int i = 0; i < members.size(); i++) {
            bounds[i] = bound(members.getInt(i));
            best = bounds[i] < bounds[best] ? i : best;
        }
        members.set(best, members.set(0, members.getInt(best)));
        limit = pruning.ceiling;
        long worst = bounds[best] + pruning.margin;
        int ties = members.size();
        if (members.size() > pruning.width) {
            Arrays.sort(bounds, 0, members.size());
            worst = Math.min(worst, bounds[pruning.width - 1]);
            ties = 0;
            while (ties < pruning.width && bounds[pruning.width - 1 - ties] >= worst) {
                ties++;
            }
        }
        for (int i = 0; i < members.size(); i++) {
            int node = members.getInt(i);
            long bound = bound(node);
            if (bound <= limit && (bound < worst || (bound == worst && ties-- > 0))) {
                expand(node, layer);
            } else {
                result.floor = Math.min(result.floor, bound);
            }
        }
    }

    private long bound(int node) {
        return fromStart[node] + old.toEnd[nodes.oldNode(node)];
    }

    private void expand(int node, int layer) {
        int source = nodes.oldNode(node);
        stage.standAt(nodes.state(node), layer);
        long soFar = fromStart[node];
        long floor = result.floor;
        result.open(node);
        for (int arc = old.firstArc[source]; arc < old.endArc[source]; arc++) {
            long rest = old.through(arc);
            if (rest == Costs.INFINITE) {
                continue;
            }
            if (soFar + rest > limit) {
                floor = Math.min(floor, soFar + rest);
                continue;
            }
            int label = old.labels[arc];
            long charge = stage.costOf(label);
            if (soFar + rest + charge > limit) {
                floor = Math.min(floor, soFar + rest + charge);
                continue;
            }
            limit = Math.min(limit, soFar + rest + charge + pruning.margin);
            long cost = old.costs[arc] + charge;
            result.addArc(node, label, enter(old.targets[arc], stage.targetOf(label), label, soFar + cost), cost);
        }
        result.floor = floor;
    }

    private int enter(int oldNode, int state, int label, long cost) {
        int known = nodes.size();
        int node = nodes.intern(oldNode, state);
        if (node == known) {
            fromStart = LongArrays.grow(fromStart, node + 1);
            fromStart[node] = cost;
            layers[old.lattice.target(label)].add(node);
            furthest = Math.max(furthest, old.lattice.target(label));
        } else if (cost < fromStart[node]) {
            fromStart[node] = cost;
        }
        return node;
    }
}
