package org.fsig.cfg.features;

import static org.fsig.cfg.features.Structure.ABSENT;
import static org.fsig.cfg.features.Structure.ROOT;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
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
    private static final int MAX_PATHS = Long.SIZE;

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
        Arrays.setAll(atoms, i -> atomOf(structure, structure.get(paths.get(i))));
        return new Vector(atoms);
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

    /** The atoms of one structure at the paths. Each mask has a bit for each path, the likeliest to clash first. */
    public final class Vector {
        private final int[] atoms;
        private final long filled;

        /** The three lowest bits of the atoms. Most untyped clashes show in these, for all paths at once. */
        private final long ones;

        private final long twos;
        private final long fours;

        private Vector(int[] atoms) {
            this.atoms = atoms;
            filled = mask(atoms, ~ABSENT);
            ones = mask(atoms, 1);
            twos = mask(atoms, 2);
            fours = mask(atoms, 4);
        }

        boolean mayUnify(Vector other) {
            long both = filled & other.filled;
            if (signature == null
                    && (both & ((ones ^ other.ones) | (twos ^ other.twos) | (fours ^ other.fours))) != 0) {
                return false;
            }
            for (long rest = both; rest != 0; rest &= rest - 1) {
                int path = Long.numberOfTrailingZeros(rest);
                if (clash(atoms[path], other.atoms[path])) {
                    return false;
                }
            }
            return true;
        }

        boolean maySubsume(Vector other) {
            if ((filled & ~other.filled) != 0) {
                return false;
            }
            for (long rest = filled; rest != 0; rest &= rest - 1) {
                int path = Long.numberOfTrailingZeros(rest);
                int theirs = other.atoms[path];
                if (theirs != atoms[path] && (signature == null || !signature.subsumes(atoms[path], theirs))) {
                    return false;
                }
            }
            return true;
        }
    }

    /** A bit for each atom that has any of the given bits. */
    private static long mask(int[] atoms, int bits) {
        long mask = 0;
        for (int path = 0; path < atoms.length; path++) {
            mask |= (atoms[path] & bits) == 0 ? 0 : 1L << path;
        }
        return mask;
    }
}
