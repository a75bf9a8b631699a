package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.fsig.document.Lattice;

/** For each node of a lattice, the nodes that stand for it in a trellis that is being built. Not thread-safe. */
final class Layers {
    private IntArrayList[] lists = {};

    /** Empties the lists, for a trellis of this lattice. */
    void reset(Lattice lattice) {
        lists = lattice.end() < lists.length ? lists : Arrays.copyOf(lists, lattice.end() + 1);
        for (int layer = 0; layer <= lattice.end(); layer++) {
            lists[layer] = lists[layer] == null ? new IntArrayList() : lists[layer];
            lists[layer].clear();
        }
    }

    IntArrayList at(int layer) {
        return lists[layer];
    }
}
