package org.fsig.cfg.unification;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.List;
import org.fsig.cfg.features.Structure;

/**
 * Detects a value that grows without bound during a fixpoint iteration. In general that is undecidable, so this is a
 * heuristic: there are finitely many features, so such a value gets a path on which one feature recurs more and more
 * often.
 */
final class GrowthDetector {
    /** A feature counts as unbounded once it recurs this many more times than in the grammar itself. */
    private static final int TOLERANCE = 8;

    /**
     * The number of structures from which a lower threshold applies, since a value that branches as it grows gives this
     * many before any path gets long.
     */
    private static final int MANY_STRUCTURES = 100_000;

    private static final int TOLERANCE_AMONG_MANY = 2;

    private final int written;
    private IntList worst = IntList.of();
    private int seen;

    GrowthDetector(List<Structure> categories) {
        watch(categories);
        written = Math.max(1, recurrences(worst));
        seen = 0;
    }

    /** Examines the structures that are new since the last call. The list must only grow. */
    void watch(List<Structure> structures) {
        for (; seen < structures.size(); seen++) {
            IntList path = structures.get(seen).deepestPath();
            if (recurrences(path) > recurrences(worst)) {
                worst = path;
            }
        }
    }

    /** Whether a value grows without bound. If the fixpoint has overflowed, any growth at all counts. */
    boolean isUnbounded(boolean overflowed) {
        return recurrences(worst)
                > written + (overflowed ? 0 : seen > MANY_STRUCTURES ? TOLERANCE_AMONG_MANY : TOLERANCE);
    }

    /** The path that has grown most. */
    IntList path() {
        return worst;
    }

    /**
     * The fastest-growing {@link #path} up to the first feature that keeps recurring on it. Up to its first occurrence,
     * that is the smallest cut that stops the growth.
     *
     * @param occurrences 1, or 2 to leave one more level
     */
    IntList cut(int occurrences) {
        int often = Math.max(2, recurrences(worst) / 2);
        int feature = worst.intStream()
                .filter(candidate -> Collections.frequency(worst, candidate) >= often)
                .findFirst()
                .orElseThrow();
        int end = 0;
        for (int left = occurrences; left > 0; end++) {
            left -= worst.getInt(end) == feature ? 1 : 0;
        }
        return worst.subList(0, end);
    }

    private static int recurrences(IntList path) {
        var counts = new Int2IntOpenHashMap();
        int max = 0;
        for (int feature : path) {
            max = Math.max(max, counts.addTo(feature, 1) + 1);
        }
        return max;
    }
}
