package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.fsig.automata.Budget;
import org.fsig.document.Lattice;

/**
 * Intersects a trellis with one stage of rules. Rules only add to a cost, so the old costs to the end bound the new
 * ones from below, and a path is pruned as soon as its bound is too high. Not thread-safe.
 */
@SuppressWarnings("NullAway.Init") // run sets the fields of a search.
final class Refinement {
    private Lattice lattice;
    private Trellis old;
    private Pruning pruning;

    /** The last two results, whose memory is used again. */
    private Trellis result = new Trellis();

    private Trellis spare = new Trellis();

    private final StageRun stage = new StageRun();

    /** Each new node is an old node and a state of the stage. */
    private final NodeTable nodes = new NodeTable();

    private final Layers layers = new Layers();

    /** For each new node, the least cost from the start. */
    private long[] fromStart = {0};

    /** The bounds of the nodes at the present place. */
    private long[] bounds = {};

    /** The last node of the lattice that has been reached. */
    private int furthest;

    /** The most that a path may cost which leaves the present place. It falls as better paths are seen. */
    private long limit;

    /**
     * How much of a trellis is kept.
     *
     * @param ceiling the most that a path may cost
     * @param margin how much more than the best at the same place a path may cost
     * @param width the most nodes at one place
     */
    record Pruning(long ceiling, long margin, int width) {}

    /** The result lasts until the next run but one. The budget pays a step for each of its arcs. */
    Trellis run(Lattice newLattice, Trellis newOld, Stage newStage, Pruning newPruning, Budget budget) {
        lattice = newLattice;
        old = newOld;
        pruning = newPruning;
        Trellis last = result;
        result = spare;
        spare = last;
        result.reset(lattice);
        result.floor = old.floor;
        stage.reset(newStage, lattice);
        nodes.clear();
        layers.reset(lattice);
        furthest = 0;
        enter(0, 0, 0, 0);
        for (int layer = 0; layer < lattice.end(); layer++) {
            int before = result.arcCount;
            expand(layer);
            result.endLayer(layer);
            budget.spend(result.arcCount - before);
        }
        result.finish(layers.at(lattice.end()));
        return result;
    }

    private void expand(int layer) {
        if (layer >= furthest) {
            nodes.forget();
        }
        stage.advance(layer, layer >= furthest);
        IntArrayList members = layers.at(layer);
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
                expandNode(node);
            } else {
                result.floor = Math.min(result.floor, bound);
            }
        }
    }

    private long bound(int node) {
        return fromStart[node] + old.toEnd[nodes.oldNode(node)];
    }

    private void expandNode(int node) {
        int source = nodes.oldNode(node);
        stage.standAt(nodes.state(node));
        long soFar = fromStart[node];
        long floor = result.floor;
        result.open(node, old.endArc[source] - old.firstArc[source]);
        for (int arc = old.firstArc[source], end = old.endArc[source]; arc < end; arc++) {
            long cost = old.costOf(arc);
            long bound = soFar + cost + old.toEnd[old.targets[arc]];
            int label = old.labels[arc];
            long charge = bound > limit ? 0 : stage.costOf(label);
            if (bound + charge > limit) {
                floor = Costs.min(floor, bound + charge);
                continue;
            }
            limit = Costs.min(limit, bound + charge + pruning.margin);
            int target = enter(old.targets[arc], stage.targetOf(label), lattice.target(label), soFar + cost + charge);
            result.addArc(label, target, cost + charge);
        }
        result.close(node);
        result.floor = floor;
    }

    private int enter(int oldNode, int state, int layer, long cost) {
        int node = nodes.intern(oldNode, state);
        if (node == result.nodeCount) {
            result.addNode();
            fromStart = node < fromStart.length ? fromStart : Arrays.copyOf(fromStart, 2 * node);
            fromStart[node] = cost;
            layers.at(layer).add(node);
            furthest = Math.max(furthest, layer);
        } else {
            fromStart[node] = Costs.min(fromStart[node], cost);
        }
        return node;
    }
}
