package org.fsig.format;

import java.util.ArrayList;
import java.util.List;
import org.fsig.sentence.Reading;
import org.jspecify.annotations.Nullable;

/** Several function tags written on one reading are alternatives. This goes between the two ways of saying so. */
final class Readings {
    private Readings() {}

    /** A reading for each function among the tags, or one with none. */
    static List<Reading> expand(String lemma, List<String> tags, @Nullable Reading previous) {
        List<String> functions = new ArrayList<>();
        List<String> others = new ArrayList<>();
        tags.forEach(tag -> (tag.startsWith("@") ? functions : others).add(tag));
        var bare = new Reading(lemma, others, null, previous);
        return functions.isEmpty()
                ? List.of(bare)
                : functions.stream().map(bare::withFunction).toList();
    }

    /** The end of the run of readings from the given one that differ in their functions alone. */
    static int endOfAlternatives(List<Reading> readings, int from) {
        Reading first = readings.get(from);
        int end = from + 1;
        while (end < readings.size()
                && first.function() != null
                && readings.get(end).function() != null
                && readings.get(end).withFunction(first.function()).equals(first)) {
            end++;
        }
        return end;
    }
}
