package org.fsig.tagger.segment;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Counts the values that are seen with each key. */
public final class ConditionalCounts<V> {
    private final SortedMap<String, Map<V, Integer>> counts = new TreeMap<>();

    public void add(String key, V value) {
        counts.computeIfAbsent(key, unused -> new LinkedHashMap<>()).merge(value, 1, Integer::sum);
    }

    /** The keys are sorted, and each key's values are in the order in which they first occurred. */
    public SortedMap<String, Map<V, Integer>> counts() {
        return counts;
    }

    /** The commonest value of each key, where it passes the test. The first seen wins a tie. */
    public SortedMap<String, V> winners(Predicate<V> worthKeeping) {
        SortedMap<String, V> winners = new TreeMap<>();
        counts.forEach((key, values) -> {
            V winner = values.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .orElseThrow()
                    .getKey();
            if (worthKeeping.test(winner)) {
                winners.put(key, winner);
            }
        });
        return winners;
    }
}
