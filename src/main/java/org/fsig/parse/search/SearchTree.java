package org.fsig.parse.search;

import java.util.Arrays;

/** The partial paths of a search, as a tree of numbered items. An item is its parent's path and one more arc. */
final class SearchTree {
    /** The empty path. */
    static final int ROOT = 0;

    private int[] parents = new int[64];
    private int[] arcs = new int[parents.length];
    private int[] states = new int[parents.length];
    private double[] costs = new double[parents.length];
    private int size = 1;

    int add(int parent, int arc, int state, double cost) {
        if (size == arcs.length) {
            parents = Arrays.copyOf(parents, 2 * size);
            arcs = Arrays.copyOf(arcs, 2 * size);
            states = Arrays.copyOf(states, 2 * size);
            costs = Arrays.copyOf(costs, 2 * size);
        }
        parents[size] = parent;
        arcs[size] = arc;
        set(size, state, cost);
        return size++;
    }

    void set(int item, int state, double cost) {
        states[item] = state;
        costs[item] = cost;
    }

    /** Leaves only the root. */
    void clear() {
        size = 1;
    }

    int size() {
        return size;
    }

    int parent(int item) {
        return parents[item];
    }

    int arc(int item) {
        return arcs[item];
    }

    /** The state that the {@link RuleProduct} is in after the item's path. */
    int state(int item) {
        return states[item];
    }

    double cost(int item) {
        return costs[item];
    }

    int[] path(int item) {
        int length = 0;
        for (int at = item; at != ROOT; at = parents[at]) {
            length++;
        }
        int[] path = new int[length];
        for (int at = item; at != ROOT; at = parents[at]) {
            path[--length] = arcs[at];
        }
        return path;
    }
}
