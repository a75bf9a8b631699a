package org.fsig.cfg.unification;

import static org.fsig.cfg.unification.Structure.VARIABLE;

import it.unimi.dsi.fastutil.ints.Int2IntSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Scratch memory in which structures are built and unified. Nodes are laid out as in a {@link Structure}. Unification
 * is destructive and forwards one node to another, so cycles need no special handling. After a failure the content is
 * invalid. Not thread-safe.
 */
final class UnificationArena {
    private static final int NOT_COPIED = -1;

    private int[] cells = new int[256];

    /** For each node: the value that it is forwarded to, or itself. */
    private int[] forward = new int[256];

    /** The number of arcs that lead to each node, counted while freezing. */
    private int[] uses = new int[256];

    private int[] copies = new int[256];
    private int size;

    private final IntArrayList pending = new IntArrayList();
    private final List<Restrictor> restrictors = new ArrayList<>();

    void clear() {
        size = 0;
    }

    /** Adds a copy of the structure, and returns its root. */
    int load(Structure structure) {
        int base = reserve(structure.size());
        for (int node = 0; node < structure.size(); node = structure.next(node)) {
            open(base + node, structure.isVariable(node) ? VARIABLE : structure.arcCount(node));
            for (int arc = 0; arc < structure.arcCount(node); arc++) {
                int value = structure.value(node, arc);
                cells[base + node + 1 + 2 * arc] = structure.feature(node, arc);
                cells[base + node + 2 + 2 * arc] = value < 0 ? value : base + value;
            }
        }
        return base;
    }

    int addVariable() {
        return open(reserve(1), VARIABLE);
    }

    int addNode(Int2IntSortedMap arcs) {
        int node = open(reserve(1 + 2 * arcs.size()), arcs.size());
        int cell = node + 1;
        for (var arc : arcs.int2IntEntrySet()) {
            cells[cell++] = arc.getIntKey();
            cells[cell++] = arc.getIntValue();
        }
        return node;
    }

    /** Makes two values one, and says whether that was possible. */
    boolean unify(int first, int second) {
        pending.clear();
        pending.add(first);
        pending.add(second);
        while (!pending.isEmpty()) {
            int a = resolve(pending.popInt());
            int b = resolve(pending.popInt());
            if (a == b) {
                continue;
            }
            if (isVariable(a)) {
                forward[a] = b;
            } else if (isVariable(b)) {
                forward[b] = a;
            } else if (a < 0 || b < 0) {
                return false;
            } else {
                merge(a, b);
            }
        }
        return true;
    }

    /**
     * An immutable copy of what the restrictor keeps of a node. A shared node that is restricted differently on two
     * paths becomes two nodes.
     */
    Structure freeze(int root, Restrictor restrictor) {
        int length = collect(resolve(root), restrictor);
        int[] frozen = new int[length];
        int[] offsets = new int[pending.size()];
        var links = new IntArrayList();
        int end = 0;
        int unshared = 0;
        for (int copy = 0; copy < pending.size(); copy++) {
            int node = pending.getInt(copy);
            if (isLoneVariable(node)) {
                continue;
            }
            offsets[copy] = end;
            frozen[end++] = Math.min(0, cells[node]);
            for (int cell = node + 1; cell < endOf(node); cell += 2) {
                Restrictor below = restrictors.get(copy).below(cells[cell]);
                int value = resolve(cells[cell + 1]);
                if (below == null || isLoneVariable(value)) {
                    continue;
                }
                frozen[offsets[copy]]++;
                frozen[end++] = cells[cell];
                if (value >= 0) {
                    links.add(end);
                    unshared = isShareable(value, below) ? unshared : nextUnshared(unshared);
                    value = isShareable(value, below) ? copies[value] : unshared;
                }
                frozen[end++] = value;
            }
        }
        links.forEach(cell -> frozen[cell] = offsets[frozen[cell]]);
        for (int node : pending) {
            uses[node] = 0;
            copies[node] = NOT_COPIED;
        }
        return new Structure(IntArrays.trim(frozen, end));
    }

    /** Lists the nodes to copy, breadth first, each with its restrictor. Returns a bound on their cells. */
    private int collect(int root, Restrictor restrictor) {
        pending.clear();
        restrictors.clear();
        reach(root, restrictor);
        int length = 0;
        for (int copy = 0; copy < pending.size(); copy++) {
            int node = pending.getInt(copy);
            length += endOf(node) - node;
            for (int cell = node + 1; cell < endOf(node); cell += 2) {
                reach(resolve(cells[cell + 1]), restrictors.get(copy).below(cells[cell]));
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
            copies[value] = pending.size();
        }
        pending.add(value);
        restrictors.add(restrictor);
    }

    /** The next copy that was made for one path alone. Such copies are met in the order of their listing. */
    private int nextUnshared(int previous) {
        int copy = previous + 1;
        while (isShareable(pending.getInt(copy), restrictors.get(copy))) {
            copy++;
        }
        return copy;
    }

    private boolean isShareable(int node, Restrictor restrictor) {
        return restrictor.isUniform() || isVariable(node);
    }

    private boolean isLoneVariable(int value) {
        return isVariable(value) && uses[value] == 1;
    }

    /** Forwards both nodes to one with the arcs of both. The values of common features are left to be unified. */
    private void merge(int a, int b) {
        int node = open(reserve(1 + 2 * (cells[a] + cells[b])), 0);
        int i = a + 1;
        int j = b + 1;
        while (i < endOf(a) || j < endOf(b)) {
            int order = i == endOf(a) ? 1 : j == endOf(b) ? -1 : Integer.compare(cells[i], cells[j]);
            if (order == 0) {
                pending.add(cells[i + 1]);
                pending.add(cells[j + 1]);
            }
            int from = order <= 0 ? i : j;
            cells[endOf(node)] = cells[from];
            cells[endOf(node) + 1] = cells[from + 1];
            cells[node]++;
            i += order <= 0 ? 2 : 0;
            j += order >= 0 ? 2 : 0;
        }
        forward[a] = node;
        forward[b] = node;
    }

    private int resolve(int value) {
        int resolved = value;
        while (resolved >= 0 && forward[resolved] != resolved) {
            resolved = forward[resolved];
        }
        return resolved;
    }

    private boolean isVariable(int value) {
        return value >= 0 && cells[value] == VARIABLE;
    }

    private int endOf(int node) {
        return node + 1 + 2 * Math.max(0, cells[node]);
    }

    private int open(int node, int arcCount) {
        cells[node] = arcCount;
        forward[node] = node;
        uses[node] = 0;
        copies[node] = NOT_COPIED;
        return node;
    }

    private int reserve(int count) {
        size += count;
        if (size > cells.length) {
            cells = IntArrays.grow(cells, size);
            forward = IntArrays.ensureCapacity(forward, cells.length);
            uses = IntArrays.ensureCapacity(uses, cells.length);
            copies = IntArrays.ensureCapacity(copies, cells.length);
        }
        return size - count;
    }
}
