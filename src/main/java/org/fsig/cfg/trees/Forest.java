package org.fsig.cfg.trees;

import static org.fsig.automata.Semiring.NO_PATH;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fsig.automata.Budget;
import org.fsig.automata.Semiring;

/**
 * A packed parse forest: the encodings of all trees of one sentence. Each edge of a node is one way to derive its text:
 * the text of an earlier node, followed by a child, which is a node or a literal piece of text. Every node except the
 * goal derives something. Empty and unary rules can make cycles, and so infinitely many trees. Not thread-safe.
 */
public final class Forest {
    static final int NONE = -1;

    final int goal;
    private final Builder edges;
    private final IntFunction<IntList> texts;
    private final Budget budget;

    /** The nodes below the goal in topological order, as far as cycles allow. */
    private final IntArrayList order = new IntArrayList();

    private boolean cyclic;

    private Forest(Builder edges, int goal, IntFunction<IntList> texts, Budget budget) {
        this.edges = edges;
        this.goal = goal;
        this.texts = texts;
        this.budget = budget;
        sort();
    }

    /** A piece of text as the child of an edge. */
    static int text(int number) {
        return NONE - 1 - number;
    }

    public boolean isEmpty() {
        return firstEdge(goal) == NONE;
    }

    public boolean isInfinite() {
        return cyclic;
    }

    /** The number of trees, or nothing if there are infinitely many. */
    public Optional<BigInteger> count() {
        if (cyclic) {
            return Optional.empty();
        }
        var counts = new BigInteger[goal + 1];
        for (int node : order) {
            BigInteger count = BigInteger.ZERO;
            for (int edge = firstEdge(node); edge != NONE; edge = nextEdge(edge)) {
                BigInteger earlier = earlier(edge) == NONE ? BigInteger.ONE : counts[earlier(edge)];
                count = count.add(child(edge) < 0 ? earlier : earlier.multiply(counts[child(edge)]));
            }
            counts[node] = count;
        }
        return Optional.of(counts[goal]);
    }

    /** The cost of the best tree, or of all trees together; {@link Semiring#NO_PATH} if there is none. */
    public double cost(Semiring semiring) {
        return costs(semiring, new int[goal + 1])[goal];
    }

    /** The trees, the cheapest first. */
    public Iterator<Tree> trees() {
        int[] bestEdges = new int[goal + 1];
        return new BestTrees(this, costs(Semiring.TROPICAL, bestEdges), bestEdges, budget);
    }

    /** Computes each node's cost, and the edge that last lowered it. Tropical costs leave no cycle of such edges. */
    private double[] costs(Semiring semiring, int[] bestEdges) {
        double[] costs = new double[goal + 1];
        Arrays.fill(costs, NO_PATH);
        boolean changed;
        do {
            changed = false;
            for (int node : order) {
                double sum = NO_PATH;
                for (int edge = firstEdge(node); edge != NONE; edge = nextEdge(edge)) {
                    double cost = cost(edge, costs);
                    bestEdges[node] = cost < Math.min(sum, costs[node]) ? edge : bestEdges[node];
                    sum = semiring.plus(sum, cost);
                    budget.spend(1);
                }
                changed |= sum < costs[node] - Semiring.CONVERGED;
                costs[node] = sum;
            }
        } while (cyclic && changed);
        return costs;
    }

    /** The cost of an edge, given the costs of the nodes. */
    double cost(int edge, double[] nodeCosts) {
        return edges.costs.getDouble(edge)
                + (earlier(edge) == NONE ? 0 : nodeCosts[earlier(edge)])
                + (child(edge) < 0 ? 0 : nodeCosts[child(edge)]);
    }

    int firstEdge(int node) {
        return node < edges.firsts.size() ? edges.firsts.getInt(node) : NONE;
    }

    int nextEdge(int edge) {
        return edges.nexts.getInt(edge);
    }

    int earlier(int edge) {
        return edges.earliers.getInt(edge);
    }

    /** The child of an edge: a node if it is not negative, and else {@link #NONE} or a {@link #text}. */
    int child(int edge) {
        return edges.children.getInt(edge);
    }

    IntList labels(int text) {
        return texts.apply(NONE - 1 - text);
    }

    /** Sorts the nodes depth first. A complemented node on the stack marks where all its descendants are done. */
    private void sort() {
        var entered = new BitSet();
        var done = new BitSet();
        var pending = IntArrayList.of(goal);
        while (!pending.isEmpty()) {
            int node = pending.popInt();
            if (node < 0) {
                order.add(~node);
                done.set(~node);
            } else if (entered.get(node)) {
                cyclic |= !done.get(node);
            } else {
                entered.set(node);
                pending.add(~node);
                for (int edge = firstEdge(node); edge != NONE; edge = nextEdge(edge)) {
                    push(earlier(edge), done, pending);
                    push(child(edge), done, pending);
                }
            }
        }
    }

    private static void push(int node, BitSet done, IntList pending) {
        if (node >= 0 && !done.get(node)) {
            pending.add(node);
        }
    }

    /** A tree as its labels in the {@link Encoding}. */
    public record Tree(IntList labels, double cost) {}

    /** Collects edges in any order. The edges of each node form a linked list. */
    static final class Builder {
        private final IntArrayList firsts = new IntArrayList();
        private final IntArrayList nexts = new IntArrayList();
        private final IntArrayList earliers = new IntArrayList();
        private final IntArrayList children = new IntArrayList();
        private final DoubleArrayList costs = new DoubleArrayList();

        void addEdge(int node, int earlier, int child, double cost) {
            while (firsts.size() <= node) {
                firsts.add(NONE);
            }
            nexts.add(firsts.set(node, nexts.size()));
            earliers.add(earlier);
            children.add(child);
            costs.add(cost);
        }

        long footprint() {
            return firsts.size() + 5L * nexts.size();
        }

        /** Builds the forest. The goal must be the highest node. */
        Forest build(int goal, IntFunction<IntList> texts, Budget budget) {
            return new Forest(this, goal, texts, budget);
        }
    }
}
