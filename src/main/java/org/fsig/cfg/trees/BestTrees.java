package org.fsig.cfg.trees;

import static org.fsig.cfg.trees.Forest.NONE;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.fsig.automata.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Lazy k-best extraction from a forest. Each entry of the queue is a partial tree that ends with the choice of one
 * edge, and its priority is the cost of its best completion. Completing it queues the second-best alternative of that
 * choice and of every later one. So each tree takes time in its own size, even if the forest has cycles.
 */
final class BestTrees implements Iterator<Forest.Tree> {
    private static final int INTS_PER_CHOICE = 64;

    private final Forest forest;
    private final double[] nodeCosts;
    private final int[] bestEdges;
    private final Budget budget;
    private final Int2ObjectMap<IntList> rankings = new Int2ObjectOpenHashMap<>();

    /** The partial trees by cost. Among equals the newest goes first, which keeps the queue short without weights. */
    private final Queue<Choice> queue =
            new PriorityQueue<>(Comparator.comparingDouble(Choice::cost).thenComparingLong(choice -> -choice.serial));

    private long serials;

    BestTrees(Forest forest, double[] nodeCosts, int[] bestEdges, Budget budget) {
        this.forest = forest;
        this.nodeCosts = nodeCosts;
        this.bestEdges = bestEdges;
        this.budget = budget;
        if (!forest.isEmpty()) {
            queue.add(new Choice(nodeCosts[forest.goal], serials++, forest.goal, 0, null, null));
        }
    }

    @Override
    public boolean hasNext() {
        return !queue.isEmpty();
    }

    @Override
    public Forest.Tree next() {
        Choice choice = queue.remove();
        Link spelt = choice.spelt;
        Link rest = take(choice.cost, choice.node, choice.rank, spelt, choice.rest);
        while (rest != null) {
            if (rest.value >= 0) {
                rest = take(choice.cost, rest.value, 0, spelt, rest.next);
            } else {
                spelt = new Link(rest.value, spelt);
                rest = rest.next;
            }
        }
        var texts = new IntArrayList();
        for (Link link = spelt; link != null; link = link.next) {
            texts.add(link.value);
        }
        Collections.reverse(texts);
        var labels = new IntArrayList();
        texts.forEach(text -> labels.addAll(forest.labels(text)));
        budget.spend(labels.size());
        budget.hold((long) INTS_PER_CHOICE * queue.size());
        return new Forest.Tree(labels, choice.cost);
    }

    /** Replaces a node by its edge of the given rank, and queues the next rank. Returns what is left to spell. */
    private @Nullable Link take(double cost, int node, int rank, @Nullable Link spelt, @Nullable Link rest) {
        IntList ranking = rankings.computeIfAbsent(node, this::rank);
        int edge = ranking.getInt(rank);
        if (rank + 1 < ranking.size()) {
            double more = forest.cost(ranking.getInt(rank + 1), nodeCosts) - forest.cost(edge, nodeCosts);
            queue.add(new Choice(cost + Math.max(0, more), serials++, node, rank + 1, spelt, rest));
        }
        return push(forest.earlier(edge), push(forest.child(edge), rest));
    }

    private static @Nullable Link push(int value, @Nullable Link rest) {
        return value == NONE ? rest : new Link(value, rest);
    }

    /** Orders a node's edges by cost. The back pointer comes first, since an edge of equal cost may start a cycle. */
    private IntList rank(int node) {
        var edges = new IntArrayList();
        for (int edge = forest.firstEdge(node); edge != NONE; edge = forest.nextEdge(edge)) {
            if (edge != bestEdges[node]) {
                edges.add(edge);
            }
        }
        edges.sort((a, b) -> Double.compare(forest.cost(a, nodeCosts), forest.cost(b, nodeCosts)));
        edges.add(0, bestEdges[node]);
        return edges;
    }

    /**
     * A tree that takes the edge of this rank at the node.
     *
     * @param spelt the texts before the node, the last first
     * @param rest the nodes and texts after it
     */
    private record Choice(
            double cost,
            long serial,
            int node,
            int rank,
            @Nullable Link spelt,
            @Nullable Link rest) {}

    private record Link(int value, @Nullable Link next) {}
}
