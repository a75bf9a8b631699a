package org.fsig.cfg.features;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable feature structure. A value is an int: an atom if it is negative, and else the offset of a node. Equal
 * structures have equal cells, since {@link UnificationArena#freeze} lays them out breadth first and leaves out
 * the variables that occur once.
 *
 * <p>In a typed grammar each node has its type under {@link Vocabulary#TYPE}. A variable is a value of the top type,
 * and an atom is a string, or a type with neither subtypes nor features.
 */
public final class Structure {
    public static final int ROOT = 0;
    public static final int ABSENT = Integer.MIN_VALUE;

    /** The arc count that marks a node as an unbound variable. */
    static final int VARIABLE = -1;

    public static final Structure EMPTY = new Structure(new int[] {0});

    /** The nodes in turn. Each is its arc count, and then a feature and a value for each arc, by rising feature. */
    private final int[] cells;

    private final int hash;

    Structure(int[] cells) {
        this.cells = cells;
        hash = Arrays.hashCode(cells);
    }

    public static boolean isAtom(int value) {
        return value < 0 && value != ABSENT;
    }

    /** The number of cells. */
    public int size() {
        return cells.length;
    }

    public boolean isVariable(int value) {
        return value >= 0 && cells[value] == VARIABLE;
    }

    /** The number of arcs of a value: 0 for an atom, a variable or {@link #ABSENT}. */
    public int arcCount(int value) {
        return value < 0 ? 0 : Math.max(0, cells[value]);
    }

    public int feature(int node, int arc) {
        return cells[node + 1 + 2 * arc];
    }

    public int value(int node, int arc) {
        return cells[node + 2 + 2 * arc];
    }

    /** The offset of the node after this one, or the {@link #size}. */
    public int next(int node) {
        return node + 1 + 2 * arcCount(node);
    }

    /** The value of a feature, or {@link #ABSENT}. */
    public int get(int node, int feature) {
        for (int arc = 0; arc < arcCount(node); arc++) {
            if (feature(node, arc) == feature) {
                return value(node, arc);
            }
        }
        return ABSENT;
    }

    /** The type of a value in a typed grammar, or {@link #ABSENT} if it may be anything. */
    public int typeOf(int value) {
        return value < 0 ? value : get(value, Vocabulary.TYPE);
    }

    /** The value at the end of a path from the root, or {@link #ABSENT}. */
    public int get(IntList path) {
        int value = ROOT;
        for (int i = 0; i < path.size(); i++) {
            value = get(value, path.getInt(i));
        }
        return value;
    }

    /** Visits each arc with a shortest path through it and its value. The last path is thus among the longest. */
    public void forEachPath(ObjIntConsumer<IntList> visitor) {
        var paths = new IntList[cells.length];
        paths[ROOT] = IntList.of();
        for (int node = ROOT; node < cells.length; node = next(node)) {
            for (int arc = 0; arc < arcCount(node); arc++) {
                var path = new IntArrayList(paths[node]);
                path.add(feature(node, arc));
                int value = value(node, arc);
                if (value >= 0 && paths[value] == null) {
                    paths[value] = path;
                }
                visitor.accept(path, value);
            }
        }
    }

    /** The longest of the paths of {@link #forEachPath}. */
    public IntList deepestPath() {
        IntList[] last = {IntList.of()};
        forEachPath((path, value) -> last[0] = path);
        return last[0];
    }

    /** Whether the other structure has all the information of this one. The signature is null if they are untyped. */
    boolean subsumes(Structure other, @Nullable Signature signature) {
        var images = new Int2IntOpenHashMap();
        images.put(ROOT, ROOT);
        for (int node = ROOT; node < cells.length; node = next(node)) {
            int image = images.get(node);
            if (!isVariable(node) && (other.isVariable(image) || (image < 0 && signature == null))) {
                return false;
            }
            for (int arc = 0; arc < arcCount(node); arc++) {
                int value = value(node, arc);
                if (signature != null && feature(node, arc) == Vocabulary.TYPE) {
                    if (!signature.subsumes(value, other.typeOf(image))) {
                        return false;
                    }
                    continue;
                }
                int theirs = other.get(image, feature(node, arc));
                if (theirs == ABSENT || theirs != (value < 0 ? value : images.getOrDefault(value, theirs))) {
                    return false;
                }
                images.put(value, theirs);
            }
        }
        return true;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Structure that && Arrays.equals(cells, that.cells);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
