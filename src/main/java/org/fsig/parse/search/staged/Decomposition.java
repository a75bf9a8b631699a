package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.fsig.document.Lattice;

/**
 * A lower bound on the cost of a parse, by dual decomposition. The trellis and each rule choose a path on their own,
 * and the sum of their costs is a bound. Prices move cost between them in such a way that no path's total changes. A
 * sweep sets the prices so that they come closer to agreeing, and the bound rises. This is known as sequential message
 * passing.
 *
 * <p>The trellis's prices are its shifts. As a {@link Stage}, this charges what the rules add to the bound. Not
 * thread-safe.
 */
@SuppressWarnings("NullAway.Init") // reset sets the fields of a search.
final class Decomposition implements Stage {
    /** No further soft rule takes part once there are so many vertices. That takes thousands of words. */
    private static final int MAX_VERTICES = 1 << 20;

    private final GrammarTables tables;
    private int[][] blocks;

    /** A column for each node of the lattice but the last. Those beyond the count are spare. */
    private Column[] columns = {};

    private int columnCount;
    private final RuleGraph graph = new RuleGraph();

    /** The rules that take part, and the first vertex of each. A rule's place in that list is its <i>factor</i>. */
    private final BitSet members = new BitSet();

    private final IntArrayList starts = new IntArrayList();

    /** The rules that have been offered, including those with too many states to take part. */
    private final BitSet offered = new BitSet();

    private Trellis trellis;

    /** The least cost from the start to each node of the trellis. */
    private long[] nodeFromStart = {};

    // For each vertex of a rule, the least costs from the start and to the end.
    private long[] fromStart = {};
    private long[] toEnd = {};

    /** Whether a rule has been added since the costs to the end were found. */
    private boolean isStale;

    /** The sum of the rules' least costs, as the trellis has it in its first arc. */
    private long constant;

    private final Negotiation negotiation = new Negotiation();

    // For each arc of the lattice: the trellis's least cost through it, before and after a negotiation; and a move.
    private long[] marginals = {};
    private long[] pool = {};
    private int[] moves = {};

    Decomposition(GrammarTables tables) {
        this.tables = tables;
    }

    /** Starts afresh, with no rules. The trellis must have a path, and will be changed. */
    void reset(Lattice lattice, Trellis newTrellis, int[][] blocksOfArcs) {
        trellis = newTrellis;
        blocks = blocksOfArcs;
        columnCount = lattice.end();
        columns = columnCount <= columns.length ? columns : Arrays.copyOf(columns, columnCount);
        for (int node = 0; node < columnCount; node++) {
            columns[node] = columns[node] == null ? new Column() : columns[node];
            columns[node].reset(lattice.firstArc(node), lattice.endArc(node));
        }
        graph.reset(lattice, columns);
        members.clear();
        starts.clear();
        offered.clear();
        constant = 0;
        nodeFromStart = LongArrays.grow(nodeFromStart, trellis.nodeCount, 0);
        marginals = LongArrays.grow(marginals, blocks.length, 0);
        pool = LongArrays.grow(pool, blocks.length, 0);
        moves = IntArrays.grow(moves, blocks.length, 0);
    }

    /** Lets these rules take part too, except those that have too many states. */
    void include(BitSet rules) {
        for (int rule = rules.nextSetBit(0); rule >= 0; rule = rules.nextSetBit(rule + 1)) {
            if (!offered.get(rule) && (graph.vertexCount() < MAX_VERTICES || tables.costOf(rule) == Costs.HARD)) {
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
        Arrays.fill(nodeFromStart, 1, trellis.nodeCount, Costs.INFINITE);
        for (int node = 0; node < columnCount; node++) {
            negotiate(node);
            columns[node].forward(fromStart);
            trellis.forward(node, nodeFromStart);
        }
        clearCostsToEnd();
        for (int node = columnCount - 1; node >= 0; node--) {
            negotiate(node);
            columns[node].backward(toEnd);
            trellis.backward(node);
        }
    }

    private void negotiate(int node) {
        Column column = columns[node];
        if (column.arcCount < 2) {
            return;
        }
        int first = column.firstArc;
        Arrays.fill(marginals, first, first + column.arcCount, Costs.INFINITE);
        trellis.findMarginals(node, nodeFromStart, marginals);
        for (int i = 0; i < column.arcCount; i++) {
            pool[i] = marginals[first + i] + trellis.shifts[first + i];
        }
        negotiation.run(column, pool, fromStart, toEnd);
        for (int i = 0; i < column.arcCount; i++) {
            trellis.shifts[first + i] = pool[i] - marginals[first + i];
        }
    }

    private void refresh() {
        if (isStale) {
            clearCostsToEnd();
            for (int node = columnCount - 1; node >= 0; node--) {
                columns[node].backward(toEnd);
            }
            isStale = false;
        }
    }

    private void clearCostsToEnd() {
        toEnd = LongArrays.grow(toEnd, graph.vertexCount());
        Arrays.fill(toEnd, 1, graph.vertexCount(), Costs.INFINITE);
    }

    /**
     * Makes each path's cost in the trellis a bound, and prepares the stage, until the next change. What cannot cost at
     * most the ceiling is dropped, from later sweeps too.
     */
    void settle(long ceiling) {
        refresh();
        long sum = 0;
        for (int factor = 0; factor < starts.size(); factor++) {
            sum += toEnd[starts.getInt(factor)];
        }
        trellis.shifts[0] += sum - constant;
        trellis.backward(0);
        constant = sum;
        if (ceiling < Costs.MAX) {
            trellis.prune(ceiling, nodeFromStart);
        }
        for (int node = 0; node < columnCount; node++) {
            columns[node].findExcesses(toEnd);
        }
    }

    @Override
    public int[] start() {
        return starts.toIntArray();
    }

    @Override
    public long cost(int[] vertices, int node, int arc) {
        return columns[node].excess(vertices, arc);
    }

    @Override
    public void move(int[] vertices, int node, int arc) {
        columns[node].move(vertices, arc);
    }
}
