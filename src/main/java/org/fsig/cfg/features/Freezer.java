package org.fsig.cfg.features;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies values out of a {@link UnificationArena}, in the one layout that makes equal structures compare equal. */
final class Freezer {
    private static final int NOT_COPIED = 0;

    private final UnificationArena arena;
    private int[] cells = {};

    /** The number of arcs that lead to each node. */
    private int[] uses = {};

    /** For each node, where its shared copy is in the list, counting from 1. */
    private int[] copies = {};

    private final IntArrayList listed = new IntArrayList();
    private final List<Restrictor> restrictors = new ArrayList<>();

    Freezer(UnificationArena arena) {
        this.arena = arena;
    }

    Structure freeze(int root, Restrictor restrictor) {
        cells = arena.cells();
        if (uses.length < cells.length) {
            uses = new int[cells.length];
            copies = new int[cells.length];
        }
        int length = collect(arena.resolve(root), restrictor);
        int[] frozen = new int[length];
        int[] offsets = new int[listed.size()];
        var links = new IntArrayList();
        int end = 0;
        int unshared = 0;
        for (int copy = 0; copy < listed.size(); copy++) {
            int node = listed.getInt(copy);
            if (isLoneVariable(node)) {
                continue;
            }
            offsets[copy] = end;
            frozen[end++] = Math.min(0, cells[node]);
            for (int cell = node + 1; cell < arena.endOf(node); cell += 2) {
                Restrictor below = restrictors.get(copy).below(cells[cell]);
                int value = arena.resolve(cells[cell + 1]);
                if (below == null || isLoneVariable(value)) {
                    continue;
                }
                frozen[offsets[copy]]++;
                frozen[end++] = cells[cell];
                if (value >= 0) {
                    links.add(end);
                    unshared = isShareable(value, below) ? unshared : nextUnshared(unshared);
                    value = isShareable(value, below) ? copies[value] - 1 : unshared;
                }
                frozen[end++] = value;
            }
        }
        links.forEach(cell -> frozen[cell] = offsets[frozen[cell]]);
        for (int node : listed) {
            uses[node] = 0;
            copies[node] = NOT_COPIED;
        }
        return new Structure(IntArrays.trim(frozen, end));
    }

    /** Lists the nodes to copy, breadth first, each with its restrictor. Returns a bound on their cells. */
    private int collect(int root, Restrictor restrictor) {
        listed.clear();
        restrictors.clear();
        reach(root, restrictor);
        // The root stays even if it is a variable that occurs once.
        uses[root]++;
        int length = 0;
        for (int copy = 0; copy < listed.size(); copy++) {
            int node = listed.getInt(copy);
            length += arena.endOf(node) - node;
            for (int cell = node + 1; cell < arena.endOf(node); cell += 2) {
                reach(arena.resolve(cells[cell + 1]), restrictors.get(copy).below(cells[cell]));
            }
        }
        return length;
    }

    private void reach(int value, @Nullable Restrictor restrictor) {
        if (value < 0 || restrictor == null) {
            return;
        }
        uses[value]++;
        if (isShareable(value, restrictor)) {
            if (copies[value] != NOT_COPIED) {
                return;
            }
            copies[value] = listed.size() + 1;
        }
        listed.add(value);
        restrictors.add(restrictor);
    }

    /** The next copy that was made for one path alone. Such copies are met in the order of their listing. */
    private int nextUnshared(int previous) {
        int copy = previous + 1;
        while (isShareable(listed.getInt(copy), restrictors.get(copy))) {
            copy++;
        }
        return copy;
    }

    private boolean isShareable(int node, Restrictor restrictor) {
        return restrictor.isUniform() || arena.isVariable(node) || arena.hasOnlyType(node);
    }

    private boolean isLoneVariable(int value) {
        return arena.isVariable(value) && uses[value] == 1;
    }
}
