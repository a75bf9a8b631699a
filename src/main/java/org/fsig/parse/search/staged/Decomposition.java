package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.fsig.document.Lattice;

/**
 * A lower bound on the cost of a parse, by dual decomposition. The trellis and each rule choose a path on their own,
 * and the sum of their costs is a bound. Prices move cost between them in such a way that no path's total changes. A
 * sweep sets the prices so that they come closer to agreeing, and the bound rises. It is sequential message passing,
 * as in Kolmogorov (2006). Not thread-safe.
 */
final class Decomposition {
    /** No further rule takes part once there are so many vertices, which takes a sentence of thousands of words. */
    private static final int MAX_VERTICES = 1 << 19;

    private final GrammarTables tables;
    private final Lattice lattice;
    private final int[][] blocks;
    private final Column[] columns;
    private final RuleGraph graph;

    /** The rules that take part, and the first vertex of each. A rule's place in that list is its <i>factor</i>. */
    private final BitSet members = new BitSet();

    private final IntArrayList starts = new IntArrayList();

    /** The rules that have been offered, including those with too many states to take part. */
    private final BitSet offered = new BitSet();

    private Trellis trellis;

    /** For each arc of the lattice, what the trellis pays for it besides its own cost. */
    private final long[] shifts;

    // The least costs from the start and to the end: for each node of the trellis, and for each vertex of a rule.
    private final long[] nodeFromStart;
    private final long[] nodeToEnd;
    private long[] fromStart = {};
    private long[] toEnd = {};

    /** Whether a rule has been added since the costs to the end were found. */
    private boolean isStale;

    /** The sum of the rules' least costs, as the trellis has it in its first arc. */
    private long constant;

    private final Negotiation negotiation = new Negotiation();
    private final long[] own;
    private final long[] pool;
    private final int[] moves;

    /** The trellis must have a path. */
    Decomposition(GrammarTables tables, Trellis trellis, int[][] blocks) {
        this.tables = tables;
        this.trellis = trellis;
        this.blocks = blocks;
        lattice = trellis.lattice;
        columns = new Column[lattice.end()];
        int widest = 0;
        for (int node = 0; node < columns.length; node++) {
            columns[node] = new Column(lattice.firstArc(node), lattice.endArc(node));
            widest = Math.max(widest, columns[node].arcCount);
        }
        graph = new RuleGraph(lattice, columns);
        shifts = new long[lattice.arcCount()];
        moves = new int[lattice.arcCount()];
        nodeFromStart = new long[trellis.toEnd.length];
        nodeToEnd = trellis.toEnd.clone();
        own = new long[widest];
        pool = new long[widest];
    }

    /** Lets these rules take part too, except those that have too many states. */
    void include(BitSet rules) {
        for (int rule = rules.nextSetBit(0); rule >= 0; rule = rules.nextSetBit(rule + 1)) {
            if (!offered.get(rule) && graph.vertexCount() < MAX_VERTICES) {
                offered.set(rule);
                add(rule);
            }
        }
    }

    private void add(int rule) {
        tables.findMoves(rule, blocks, moves);
        int start = graph.add(starts.size(), tables.machineOf(rule), moves, tables.costOf(rule));
        if (start >= 0) {
            members.set(rule);
            starts.add(start);
            isStale = true;
        }
    }

    /** The rules that take part, in a new set. */
    BitSet members() {
        return (BitSet) members.clone();
    }

    /** Improves the prices, from left to right and back. */
    void sweep() {
        if (starts.isEmpty()) {
            return;
        }
        refresh();
        fromStart = LongArrays.grow(fromStart, graph.vertexCount());
        Arrays.fill(fromStart, 0, graph.vertexCount(), Costs.INFINITE);
        for (int factor = 0; factor < starts.size(); factor++) {
            fromStart[starts.getInt(factor)] = 0;
        }
        Arrays.fill(nodeFromStart, 1, nodeFromStart.length, Costs.INFINITE);
        for (int node = 0; node < columns.length; node++) {
            negotiate(node);
            columns[node].forward(fromStart);
            trellis.forward(node, shifts, nodeFromStart);
        }
        clearCostsToEnd();
        for (int node = columns.length - 1; node >= 0; node--) {
            negotiate(node);
            columns[node].backward(toEnd);
            trellis.backward(node, shifts, nodeToEnd);
        }
    }

    private void negotiate(int node) {
        Column column = columns[node];
        if (column.arcCount < 2) {
            return;
        }
        trellis.findMarginals(node, nodeFromStart, nodeToEnd, own);
        for (int i = 0; i < column.arcCount; i++) {
            pool[i] = own[i] += shifts[column.firstArc + i];
        }
        negotiation.run(column, pool, fromStart, toEnd);
        for (int i = 0; i < column.arcCount; i++) {
            shifts[column.firstArc + i] += pool[i] - own[i];
        }
    }

    private void refresh() {
        if (isStale) {
            clearCostsToEnd();
            for (int node = columns.length - 1; node >= 0; node--) {
                columns[node].backward(toEnd);
            }
            isStale = false;
        }
    }

    private void clearCostsToEnd() {
        toEnd = LongArrays.grow(toEnd, graph.vertexCount());
        Arrays.fill(toEnd, 1, graph.vertexCount(), Costs.INFINITE);
    }

    /** The arcs of the path that the trellis prefers at the present prices. */
    int[] favourite() {
        return trellis.cheapestPath(shifts, nodeToEnd);
    }

    /**
     * The trellis at the present prices, in which a path's cost is a bound on its cost under the rules. What cannot
     * cost at most the ceiling is dropped, from later sweeps too.
     */
    Trellis within(long ceiling) {
        refresh();
        long sum = 0;
        for (int factor = 0; factor < starts.size(); factor++) {
            sum += toEnd[starts.getInt(factor)];
        }
        shifts[0] += sum - constant;
        nodeToEnd[0] += sum - constant;
        constant = sum;
        trellis = trellis.shifted(shifts, nodeToEnd, ceiling);
        Arrays.fill(shifts, 0);
        return trellis;
    }

    /** The bound that the last {@link #within} gave for all paths. */
    long leastCost() {
        return trellis.toEnd[0];
    }

    /** The stage that turns the last {@link #within} into the costs under the members. A sweep makes it invalid. */
    Stage rest() {
        for (Column column : columns) {
            column.findExcesses(toEnd);
        }
        return new Stage(lattice, starts.toIntArray()) {
            @Override
            long cost(int[] vertices, int source, int arc) {
                return columns[source].excess(vertices, arc);
            }

            @Override
            void move(int[] vertices, int source, int arc) {
                columns[source].move(vertices, arc);
            }
        };
    }
}
