package org.fsig.cfg.features;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The occurs check: a depth-first search of a {@link UnificationArena} for a node that is below itself. */
final class CycleFinder {
    private final UnificationArena arena;
    private final BitSet entered = new BitSet();
    private final BitSet left = new BitSet();

    /** For each node on the current path: the node, and the cell of the next arc to follow. */
    private final IntArrayList stack = new IntArrayList();

    CycleFinder(UnificationArena arena) {
        this.arena = arena;
    }

    @Nullable
    IntList find(int root) {
        int[] cells = arena.cells();
        entered.clear();
        left.clear();
        stack.clear();
        enter(arena.resolve(root));
        while (!stack.isEmpty()) {
            int cell = stack.popInt();
            if (cell == arena.endOf(stack.topInt())) {
                left.set(stack.popInt());
                continue;
            }
            stack.add(cell + 2);
            if (!enter(arena.resolve(cells[cell + 1]))) {
                var path = new IntArrayList();
                for (int i = 1; i < stack.size(); i += 2) {
                    path.add(cells[stack.getInt(i) - 2]);
                }
                return path;
            }
        }
        return null;
    }

    /** Returns false if the value is on the current path. */
    private boolean enter(int value) {
        if (value < 0 || entered.get(value)) {
            return value < 0 || left.get(value);
        }
        entered.set(value);
        stack.add(value);
        stack.add(value + 1);
        return true;
    }
}
