package org.fsig.cfg.features;

import static org.fsig.cfg.features.Structure.ABSENT;
import static org.fsig.cfg.features.Structure.ROOT;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Predicts most failures of unification and subsumption from the atoms or types at a few paths. Kiefer and Krieger find
 * those paths by parsing a corpus. Here they are the paths at which the most pairs of the grammar's own categories
 * clash.
 */
public final class QuickCheck {
    private static final int MAX_PATHS = 64;

    /** The most frequent types at a path, which alone are compared in pairs. */
    private static final int MAX_TYPES_COMPARED = 64;

    /** How deep typed bindings are compared. They hold whole signs, where untyped ones mostly hold atoms. */
    private static final int TYPED_DEPTH = 4;

    private final @Nullable Signature signature;
    private final List<IntList> paths;

    public QuickCheck(List<Structure> categories, @Nullable Signature signature) {
        this.signature = signature;
        Map<IntList, Int2LongOpenHashMap> atoms = new LinkedHashMap<>();
        for (Structure category : categories) {
            category.forEachPath((path, value) -> {
                if (Structure.isAtom(value)) {
                    boolean isType = signature != null && path.getInt(path.size() - 1) == Vocabulary.TYPE;
                    IntList key = isType ? new IntArrayList(path.subList(0, path.size() - 1)) : path;
                    atoms.computeIfAbsent(key, unused -> new Int2LongOpenHashMap())
                            .addTo(value, 1);
                }
            });
        }
        Map<IntList, Long> clashes = new LinkedHashMap<>();
        atoms.forEach((path, counts) -> clashes.put(path, clashingPairs(counts)));
        paths = clashes.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MAX_PATHS)
                .map(Map.Entry::getKey)
                .toList();
    }

    private long clashingPairs(Int2LongMap counts) {
        long all = counts.values().longStream().sum();
        long pairs = all * all
                - counts.values().longStream().map(count -> count * count).sum();
        if (signature == null) {
            return pairs;
        }
        List<Integer> frequent = counts.keySet()
                .intStream()
                .boxed()
                .sorted(Comparator.comparingLong(atom -> -counts.get(atom.intValue())))
                .limit(MAX_TYPES_COMPARED)
                .toList();
        for (int a : frequent) {
            for (int b : frequent) {
                pairs -= a == b || clash(a, b) ? 0 : counts.get(a) * counts.get(b);
            }
        }
        return pairs;
    }

    Vector vector(Structure structure) {
        int[] atoms = new int[paths.size()];
        var filled = new IntArrayList();
        for (int i = 0; i < atoms.length; i++) {
            atoms[i] = atomOf(structure, structure.get(paths.get(i)));
            if (atoms[i] != ABSENT) {
                filled.add(i);
            }
        }
        return new Vector(atoms, filled.toIntArray());
    }

    /** The atom that a value is, or that is its type, or else {@link Structure#ABSENT}. */
    private int atomOf(Structure structure, int value) {
        return value < 0 ? value : signature == null ? ABSENT : structure.typeOf(value);
    }

    private boolean clash(int a, int b) {
        return a != b && a != ABSENT && b != ABSENT && (signature == null || signature.meet(a, b) == ABSENT);
    }

    /** Whether two sets of bindings give some variable values that plainly do not unify. */
    boolean clash(Structure first, Structure second) {
        return clash(first, ROOT, second, ROOT, signature == null ? 1 : TYPED_DEPTH);
    }

    private boolean clash(Structure first, int node, Structure second, int other, int depth) {
        int j = 0;
        for (int i = 0; i < first.arcCount(node); i++) {
            while (j < second.arcCount(other) && second.feature(other, j) < first.feature(node, i)) {
                j++;
            }
            if (j < second.arcCount(other) && second.feature(other, j) == first.feature(node, i)) {
                int a = first.value(node, i);
                int b = second.value(other, j);
                if ((a >= 0 && b >= 0 && depth > 1)
                        ? clash(first, a, second, b, depth - 1)
                        : clash(atomOf(first, a), atomOf(second, b))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The atoms of one structure at the paths. */
    public final class Vector {
        private final int[] atoms;

        /** The indexes that have an atom, the likeliest to clash first. */
        private final int[] filled;

        private Vector(int[] atoms, int[] filled) {
            this.atoms = atoms;
            this.filled = filled;
        }

        boolean mayUnify(Vector other) {
            for (int i : filled) {
                if (clash(atoms[i], other.atoms[i])) {
                    return false;
                }
            }
            return true;
        }

        boolean maySubsume(Vector other) {
            for (int i : filled) {
                int theirs = other.atoms[i];
                if (theirs != atoms[i]
                        && (signature == null || theirs == ABSENT || !signature.subsumes(atoms[i], theirs))) {
                    return false;
                }
            }
            return true;
        }
    }
}
