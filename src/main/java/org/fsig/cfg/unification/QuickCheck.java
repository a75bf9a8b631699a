package org.fsig.cfg.unification;

import static org.fsig.cfg.unification.Structure.ROOT;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Predicts most failures of unification and subsumption from the atoms at a few paths. Kiefer and Krieger find those
 * paths by parsing a corpus. Here they are the paths at which the most pairs of the grammar's own categories clash.
 */
final class QuickCheck {
    private static final int MAX_PATHS = 64;
    private static final int NO_ATOM = 0;

    private final List<IntList> paths;

    QuickCheck(List<Structure> categories) {
        Map<IntList, Map<Integer, Long>> atoms = new LinkedHashMap<>();
        for (Structure category : categories) {
            category.forEachPath((path, value) -> {
                if (Structure.isAtom(value)) {
                    atoms.computeIfAbsent(path, unused -> new HashMap<>()).merge(value, 1L, Long::sum);
                }
            });
        }
        Map<IntList, Long> clashes = new LinkedHashMap<>();
        atoms.forEach((path, counts) -> {
            long all = counts.values().stream().mapToLong(count -> count).sum();
            clashes.put(
                    path,
                    counts.values().stream()
                            .mapToLong(count -> count * (all - count))
                            .sum());
        });
        paths = clashes.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MAX_PATHS)
                .map(Map.Entry::getKey)
                .toList();
    }

    Vector vector(Structure structure) {
        int[] atoms = new int[paths.size()];
        var filled = new IntArrayList();
        for (int i = 0; i < atoms.length; i++) {
            int value = structure.get(paths.get(i));
            if (Structure.isAtom(value)) {
                atoms[i] = value;
                filled.add(i);
            }
        }
        return new Vector(atoms, filled.toIntArray());
    }

    /** Whether two sets of bindings give some variable different atoms. */
    static boolean clash(Structure first, Structure second) {
        int j = 0;
        for (int i = 0; i < first.arcCount(ROOT); i++) {
            while (j < second.arcCount(ROOT) && second.feature(ROOT, j) < first.feature(ROOT, i)) {
                j++;
            }
            if (j < second.arcCount(ROOT) && second.feature(ROOT, j) == first.feature(ROOT, i)) {
                int a = first.value(ROOT, i);
                int b = second.value(ROOT, j);
                if (a != b && Structure.isAtom(a) && Structure.isAtom(b)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The atoms of one structure at the paths. */
    static final class Vector {
        private final int[] atoms;

        /** The indexes that have an atom, the likeliest to clash first. */
        private final int[] filled;

        private Vector(int[] atoms, int[] filled) {
            this.atoms = atoms;
            this.filled = filled;
        }

        boolean mayUnify(Vector other) {
            for (int i : filled) {
                if (other.atoms[i] != atoms[i] && other.atoms[i] != NO_ATOM) {
                    return false;
                }
            }
            return true;
        }

        boolean maySubsume(Vector other) {
            for (int i : filled) {
                if (other.atoms[i] != atoms[i]) {
                    return false;
                }
            }
            return true;
        }
    }
}
