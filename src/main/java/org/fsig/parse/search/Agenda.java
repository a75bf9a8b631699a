package org.fsig.parse.search;

import java.util.Arrays;

/** A binary heap of items by rising bound. Among equals the latest item goes first, which searches depth first. */
final class Agenda {
    /** The heap, in two parallel arrays that start at index 1. */
    private double[] bounds = new double[128];

    private int[] items = new int[bounds.length];
    private int size;

    /** The first item's bound, or infinity if the agenda is empty. */
    double leastBound() {
        return size == 0 ? Double.POSITIVE_INFINITY : bounds[1];
    }

    void clear() {
        size = 0;
    }

    void add(int item, double bound) {
        if (++size == items.length) {
            bounds = Arrays.copyOf(bounds, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int at = size;
        for (; at > 1 && precedes(bound, item, at / 2); at /= 2) {
            put(at, items[at / 2], bounds[at / 2]);
        }
        put(at, item, bound);
    }

    int remove() {
        int first = items[1];
        int item = items[size];
        double bound = bounds[size--];
        int at = 1;
        for (int child = 2; child <= size; child = 2 * at) {
            child += child < size && precedes(bounds[child + 1], items[child + 1], child) ? 1 : 0;
            if (precedes(bound, item, child)) {
                break;
            }
            put(at, items[child], bounds[child]);
            at = child;
        }
        put(at, item, bound);
        return first;
    }

    private boolean precedes(double bound, int item, int slot) {
        return bound < bounds[slot] || (bound == bounds[slot] && item > items[slot]);
    }

    private void put(int slot, int item, double bound) {
        items[slot] = item;
        bounds[slot] = bound;
    }
}
