package org.fsig.cfg.features;

import static org.fsig.cfg.features.Structure.ABSENT;
import static org.fsig.cfg.features.Structure.VARIABLE;

import it.unimi.dsi.fastutil.ints.Int2IntSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import org.fsig.automata.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Scratch memory in which structures are built and unified. Nodes are laid out as in a {@link Structure}. Unification
 * is destructive and forwards one node to another. After a failure the content is invalid. Not thread-safe.
 *
 * <p>With a {@link Signature}, each node obeys the constraint of its type, and unification keeps it so. As in
 * DELPH-IN's formalism, a cyclic result is then a failure.
 */
public final class UnificationArena {
    /** Bounds the constraints of types at four million cells, since they can call for each other without end. */
    private static final Budget EXPANSION = new Budget(64_000_000);

    private final @Nullable Signature signature;
    private final @Nullable FailureTrace trace;
    private final Freezer freezer = new Freezer(this);
    private final CycleFinder cycles = new CycleFinder(this);
    private final IntArrayList pending = new IntArrayList();

    private int[] cells = new int[256];

    /** For each node: the value that it is forwarded to, or itself. */
    private int[] forward = new int[256];

    private int size;

    /** The signature is null for an untyped grammar. */
    public UnificationArena(@Nullable Signature signature) {
        this(signature, null);
    }

    public UnificationArena(@Nullable Signature signature, @Nullable FailureTrace trace) {
        this.signature = signature;
        this.trace = trace;
    }

    public void clear() {
        size = 0;
    }

    /** The cells in use, which is also a measure of the work since the arena was cleared. */
    public int size() {
        return size;
    }

    /** Adds a copy of the structure, and returns its root. */
    public int load(Structure structure) {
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

    /** Adds the most general value of a type. */
    public int addInstance(int type) {
        Structure constraint = signature == null ? null : signature.constraint(type);
        if (constraint == null) {
            return type;
        }
        EXPANSION.hold((long) size + constraint.size());
        return load(constraint);
    }

    public int addVariable() {
        return open(reserve(1), VARIABLE);
    }

    public int addNode(int feature, int value) {
        int node = open(reserve(3), 1);
        cells[node + 1] = feature;
        cells[node + 2] = value;
        return node;
    }

    public int addNode(Int2IntSortedMap arcs) {
        int node = open(reserve(1 + 2 * arcs.size()), arcs.size());
        int cell = node + 1;
        for (var arc : arcs.int2IntEntrySet()) {
            cells[cell++] = arc.getIntKey();
            cells[cell++] = arc.getIntValue();
        }
        return node;
    }

    /** Makes two values one, and says whether that was possible. */
    public boolean unify(int first, int second) {
        return equate(first, second) && (signature == null || findCycle(first) == null);
    }

    /** Like {@link #unify}, but a cycle is no failure. A series of steps can then look for one once, at its end. */
    public boolean equate(int first, int second) {
        pending.clear();
        if (trace != null) {
            trace.start();
        }
        postpone(first, second, FailureTrace.SAME_PATH);
        while (!pending.isEmpty()) {
            int b = resolve(pending.popInt());
            int a = resolve(pending.popInt());
            if (trace != null) {
                trace.pop();
            }
            if (a != b && !join(a, b)) {
                if (trace != null) {
                    trace.clash(typeOf(a), typeOf(b));
                }
                return false;
            }
        }
        return true;
    }

    /** A path from the value that comes back to a node on it, or null if there is none. */
    public @Nullable IntList findCycle(int value) {
        return cycles.find(value);
    }

    /**
     * An immutable copy of what the restrictor keeps of a node. A shared node that is restricted differently on two
     * paths becomes two nodes.
     */
    public Structure freeze(int root, Restrictor restrictor) {
        return freezer.freeze(root, restrictor);
    }

    /** The type of a value in a typed grammar, or {@link Structure#ABSENT} if it may be anything. */
    public int typeOf(int value) {
        int node = resolve(value);
        return node < 0 ? node : cells[node] > 0 && cells[node + 1] == Vocabulary.TYPE ? cells[node + 2] : ABSENT;
    }

    public boolean isAtom(int value) {
        return resolve(value) < 0;
    }

    private boolean join(int a, int b) {
        if (isVariable(a)) {
            forward[a] = b;
        } else if (isVariable(b)) {
            forward[b] = a;
        } else if (signature != null && typeOf(a) != typeOf(b) && typeOf(a) != ABSENT && typeOf(b) != ABSENT) {
            return joinTypes(a, b, signature.meet(typeOf(a), typeOf(b)));
        } else if (a < 0 || b < 0) {
            return signature != null && typeOf(a) == typeOf(b) && joinTypes(a, b, typeOf(a));
        } else {
            merge(a, b);
        }
        return true;
    }

    /** Joins two values of different types. If their bound is lower than both, its constraint applies too. */
    private boolean joinTypes(int a, int b, int type) {
        if (type == ABSENT) {
            return false;
        }
        boolean isNew = type != typeOf(a) && type != typeOf(b);
        int constraint = isNew ? addInstance(type) : Math.min(a, b);
        if (constraint < 0) {
            // An atom has no features, so neither has a type above it.
            forwardToAtom(a, type);
            forwardToAtom(b, type);
            return true;
        }
        if (isNew) {
            postpone(a, constraint, FailureTrace.SAME_PATH);
        }
        cells[a + 2] = type;
        cells[b + 2] = type;
        merge(a, b);
        return true;
    }

    private void forwardToAtom(int value, int atom) {
        if (value >= 0) {
            forward[value] = atom;
        }
    }

    /** Forwards both nodes to one with the arcs of both. The values of common features are left to be unified. */
    private void merge(int a, int b) {
        int node = open(reserve(1 + 2 * (cells[a] + cells[b])), 0);
        int i = a + 1;
        int j = b + 1;
        while (i < endOf(a) || j < endOf(b)) {
            int order = i == endOf(a) ? 1 : j == endOf(b) ? -1 : Integer.compare(cells[i], cells[j]);
            if (order == 0 && cells[i + 1] != cells[j + 1]) {
                postpone(cells[i + 1], cells[j + 1], cells[i]);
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

    private void postpone(int first, int second, int feature) {
        pending.add(first);
        pending.add(second);
        if (trace != null) {
            trace.push(feature);
        }
    }

    int[] cells() {
        return cells;
    }

    /** The value that a value has been forwarded to. The way there is shortened for the next time. */
    int resolve(int value) {
        int resolved = value;
        while (resolved >= 0 && forward[resolved] != resolved) {
            resolved = forward[resolved];
        }
        if (value >= 0) {
            forward[value] = resolved;
        }
        return resolved;
    }

    boolean isVariable(int value) {
        return value >= 0 && cells[value] == VARIABLE;
    }

    /** Whether a node of a typed grammar has no features, so that no restrictor can change it. */
    boolean hasOnlyType(int node) {
        return signature != null && cells[node] == 1 && cells[node + 1] == Vocabulary.TYPE;
    }

    int endOf(int node) {
        return node + 1 + 2 * Math.max(0, cells[node]);
    }

    private int open(int node, int arcCount) {
        cells[node] = arcCount;
        forward[node] = node;
        return node;
    }

    private int reserve(int count) {
        size += count;
        if (size > cells.length) {
            cells = IntArrays.grow(cells, size);
            forward = IntArrays.ensureCapacity(forward, cells.length);
        }
        return size - count;
    }
}
