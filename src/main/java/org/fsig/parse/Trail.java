package org.fsig.parse;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** The partial paths of a search, as a tree of numbered items. An item is its parent's path and one more arc. */
final class Trail {
    /** The empty path. */
    static final int ROOT = 0;

    private final IntArrayList parents = IntArrayList.of(ROOT);
    private final IntArrayList arcs = IntArrayList.of(-1);
    private final IntArrayList states = IntArrayList.of(0);
    private final DoubleArrayList costs = DoubleArrayList.of(0);

    int add(int parent, int arc, int state, double cost) {
        parents.add(parent);
        arcs.add(arc);
        states.add(state);
        costs.add(cost);
        return arcs.size() - 1;
    }

    int size() {
        return arcs.size();
    }

    int parent(int item) {
        return parents.getInt(item);
    }

    int arc(int item) {
        return arcs.getInt(item);
    }

    /** That of the {@link RuleProduct} after the path. */
    int state(int item) {
        return states.getInt(item);
    }

    double cost(int item) {
        return costs.getDouble(item);
    }

    int[] path(int item) {
        var path = new IntArrayList();
        for (int at = item; at != ROOT; at = parent(at)) {
            path.add(arc(at));
        }
        return IntArrays.reverse(path.toIntArray());
    }
}
