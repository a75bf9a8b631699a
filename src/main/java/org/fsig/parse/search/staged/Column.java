package org.fsig.parse.search.staged;

import java.util.Arrays;

/**
 * The part of a {@link Decomposition} at one node of the lattice. A <i>member</i> is a rule that has work to do here.
 * It sorts the node's arcs into <i>classes</i>, and has an <i>edge</i> for each class and each of its vertices. A class
 * has a <i>price</i>, which the member pays for its arcs in place of the trellis. All members share one set of arrays,
 * since a long loop is much faster than many short ones. Not thread-safe.
 */
final class Column {
    int firstArc;
    int arcCount;

    // For each member: its factor, and the cost of its rule.
    int memberCount;
    private int[] factors = new int[32];
    long[] costs = new long[32];

    /** For each arc, its class in each member. */
    int[][] classes = {};

    // For each class: its member, its price, and the number that turns a vertex into its edge.
    int classCount;
    int[] members = new int[64];
    long[] prices = new long[64];
    private int[] rows = new int[64];

    // For each edge: its two vertices, its class, and the cost of its violations.
    private int edgeCount;
    private int[] sources = new int[128];
    private int[] targets = new int[128];
    private int[] classOfEdge = new int[128];
    private long[] charges = new long[128];

    /** For each edge, how much dearer it makes the best path of its rule. */
    private long[] excesses = {};

    /** Empties the column, for a node with these arcs. */
    void reset(int first, int end) {
        firstArc = first;
        arcCount = end - first;
        memberCount = 0;
        classCount = 0;
        edgeCount = 0;
        int known = classes.length;
        classes = arcCount <= known ? classes : Arrays.copyOf(classes, arcCount);
        for (int i = known; i < arcCount; i++) {
            classes[i] = new int[factors.length];
        }
    }

    /** Starts a class, which is to get an edge from each of so many consecutive vertices. */
    int addClass(int firstVertex, int vertices) {
        if (classCount == prices.length) {
            prices = Arrays.copyOf(prices, 2 * classCount);
            rows = Arrays.copyOf(rows, prices.length);
            members = Arrays.copyOf(members, prices.length);
        }
        if (edgeCount + vertices > sources.length) {
            sources = Arrays.copyOf(sources, 2 * (edgeCount + vertices));
            targets = Arrays.copyOf(targets, sources.length);
            classOfEdge = Arrays.copyOf(classOfEdge, sources.length);
            charges = Arrays.copyOf(charges, sources.length);
        }
        members[classCount] = memberCount;
        prices[classCount] = 0;
        rows[classCount] = edgeCount - firstVertex;
        return classCount++;
    }

    void addEdge(int source, int target, long charge) {
        sources[edgeCount] = source;
        targets[edgeCount] = target;
        classOfEdge[edgeCount] = classCount - 1;
        charges[edgeCount++] = charge;
    }

    /** Ends a member, whose classes have been added. The class of an arc is that of its kind. */
    void addMember(int factor, long cost, int[] kindOfArc, int[] classOfKind) {
        if (memberCount == factors.length) {
            factors = Arrays.copyOf(factors, 2 * memberCount);
            costs = Arrays.copyOf(costs, factors.length);
            for (int i = 0; i < classes.length; i++) {
                classes[i] = Arrays.copyOf(classes[i], factors.length);
            }
        }
        for (int i = 0; i < arcCount; i++) {
            classes[i][memberCount] = classOfKind[kindOfArc[firstArc + i]];
        }
        factors[memberCount] = factor;
        costs[memberCount++] = cost;
    }

    /** Extends the least costs from the start over the edges. */
    void forward(long[] fromStart) {
        for (int edge = 0; edge < edgeCount; edge++) {
            long cost = fromStart[sources[edge]] + charges[edge] + prices[classOfEdge[edge]];
            fromStart[targets[edge]] = Costs.min(fromStart[targets[edge]], cost);
        }
    }

    /** Extends the least costs to the end over the edges. */
    void backward(long[] toEnd) {
        for (int edge = 0; edge < edgeCount; edge++) {
            long cost = toEnd[targets[edge]] + charges[edge] + prices[classOfEdge[edge]];
            toEnd[sources[edge]] = Costs.min(toEnd[sources[edge]], cost);
        }
    }

    /** Finds for each class the least cost of a path of its rule through it, without its own price. */
    void findMarginals(long[] fromStart, long[] toEnd, long[] marginals) {
        Arrays.fill(marginals, 0, classCount, Costs.INFINITE);
        for (int edge = 0; edge < edgeCount; edge++) {
            long cost = fromStart[sources[edge]] + charges[edge] + toEnd[targets[edge]];
            marginals[classOfEdge[edge]] = Costs.min(marginals[classOfEdge[edge]], cost);
        }
    }

    /** Prepares {@link #excess} for the present prices. */
    void findExcesses(long[] toEnd) {
        excesses = excesses.length < edgeCount ? new long[sources.length] : excesses;
        for (int edge = 0; edge < edgeCount; edge++) {
            excesses[edge] = charges[edge] + prices[classOfEdge[edge]] + toEnd[targets[edge]] - toEnd[sources[edge]];
        }
    }

    /** How much dearer an arc makes the best paths of all rules, from a vertex of each. */
    long excess(int[] vertices, int arc) {
        int[] ofArc = classes[arc - firstArc];
        long sum = 0;
        for (int member = 0; member < memberCount; member++) {
            sum += excesses[rows[ofArc[member]] + vertices[factors[member]]];
        }
        return sum;
    }

    /** Moves a vertex of each rule over an arc, in place. */
    void move(int[] vertices, int arc) {
        int[] ofArc = classes[arc - firstArc];
        for (int member = 0; member < memberCount; member++) {
            vertices[factors[member]] = targets[rows[ofArc[member]] + vertices[factors[member]]];
        }
    }
}
