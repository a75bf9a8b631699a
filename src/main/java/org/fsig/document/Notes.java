package org.fsig.document;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What fsig has to say about its analysis of a sentence.
 *
 * @param rank the place in an n-best list, from 1; or 0 if no list was asked for
 * @param cost the cost of an analysis that has a rank
 * @param parses the number of parses, if they were counted
 * @param droppedRules the hard rules that had to go because no reading satisfied all
 * @param beamSearch whether a beam search took over, so that a better analysis may exist
 * @param undecided whether all readings were kept because neither the weights nor the rules know their tags
 * @param lostTree whether the tree that came with the sentence was dropped, because the new tags contradict it
 */
public record Notes(
        int rank,
        double cost,
        @Nullable BigInteger parses,
        List<String> droppedRules,
        boolean beamSearch,
        boolean undecided,
        boolean lostTree) {
    public static final Notes NONE = new Notes(0, 0, null, List.of(), false, false, false);
    public static final Notes UNDECIDED = new Notes(0, 0, null, List.of(), false, true, false);

    public static final Notes LOST_TREE = new Notes(0, 0, null, List.of(), false, false, true);

    /** The name under which {@link #droppedRules} are written. */
    public static final String DROPPED_RULES = "dropped_rules";

    public static Notes ofParses(BigInteger count) {
        return new Notes(0, 0, count, List.of(), false, false, false);
    }

    /** Whether there is nothing to say. */
    public boolean isEmpty() {
        return rank == 0 && parses == null && droppedRules.isEmpty() && !beamSearch && !undecided && !lostTree;
    }

    public Notes withWarnings(List<String> newDroppedRules, boolean newBeamSearch) {
        return new Notes(rank, cost, parses, newDroppedRules, newBeamSearch, undecided, lostTree);
    }

    public Notes withRank(int newRank, double newCost) {
        return new Notes(newRank, newCost, parses, droppedRules, beamSearch, undecided, lostTree);
    }

    /** The names and values that formats write. */
    public Map<String, String> entries() {
        Map<String, String> entries = new LinkedHashMap<>();
        if (rank > 0) {
            entries.put("rank", String.valueOf(rank));
            entries.put("cost", String.format(Locale.ROOT, "%.3f", cost));
        }
        if (parses != null) {
            entries.put("parses", parses.toString());
        }
        if (!droppedRules.isEmpty()) {
            entries.put(DROPPED_RULES, String.join(" ", droppedRules));
        }
        if (beamSearch) {
            entries.put("search", "beam");
        }
        return entries;
    }
}
