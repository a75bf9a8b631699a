package org.fsig.cg3;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.fsig.cg3.window.LiveReading;
import org.jspecify.annotations.Nullable;

/** A reading as it is printed, with the mapping tags of the duplicates that it stands for. */
final class MergedReading {
    private static final Comparator<MergedReading> BY_RANK = Comparator.<MergedReading>comparingInt(
                    merged -> merged.reading.rank)
            .thenComparingInt(merged -> -merged.reading.copyNumber);

    LiveReading reading;

    /** The mapping tags that only the duplicates have. */
    List<String> moreMappings = List.of();

    /** Whether any readings of the cohort have been merged. The mapping tag is then printed after all plain tags. */
    boolean merged;

    private MergedReading(LiveReading reading) {
        this.reading = reading;
    }

    /** The readings in the order in which they are printed. */
    static List<MergedReading> of(List<LiveReading> readings, Merging merging) {
        List<MergedReading> merged = new ArrayList<>(readings.size());
        boolean anyMerged = false;
        for (int i = 0; i < readings.size(); i++) {
            LiveReading reading = readings.get(i);
            boolean absorbed = reading.placeholder;
            for (int j = 0; merging != Merging.NONE && j < merged.size() && !absorbed; j++) {
                boolean isTwin = (merged.get(j).reading.line.mapping() == null) != (reading.line.mapping() == null);
                absorbed = merged.get(j).absorb(reading, merging);
                anyMerged |= absorbed && !isTwin;
            }
            if (!absorbed) {
                merged.add(new MergedReading(reading));
            }
        }
        for (int i = 0; anyMerged && i < merged.size(); i++) {
            merged.get(i).merged = merging != Merging.DUPLICATES;
        }
        if (merged.size() > 1) {
            merged.sort(BY_RANK);
        }
        return merged;
    }

    /** The readings that are not printed because a twin has a mapping tag. A trace shows them as removed. */
    static List<LiveReading> unmappedTwins(List<LiveReading> readings, Merging merging) {
        return readings.stream()
                .filter(reading -> merging == Merging.MAPPINGS && reading.line.mapping() == null)
                .filter(reading ->
                        readings.stream().anyMatch(other -> other.line.mapping() != null && areTwins(reading, other)))
                .toList();
    }

    private boolean absorb(LiveReading other, Merging merging) {
        if (!areTwins(reading, other)) {
            return false;
        }
        if (merging == Merging.IDENTICAL) {
            return reading.line.toList().equals(other.line.toList());
        }
        String mapping = other.line.mapping();
        String own = reading.line.mapping();
        if (merging == Merging.DUPLICATES) {
            return Objects.equals(own, mapping);
        }
        if (own == null && mapping != null) {
            reading = other;
        } else if (mapping != null && !mapping.equals(own) && !moreMappings.contains(mapping)) {
            moreMappings = new ArrayList<>(moreMappings);
            moreMappings.add(mapping);
        }
        return true;
    }

    private static boolean areTwins(@Nullable LiveReading first, @Nullable LiveReading second) {
        if (first == null || second == null) {
            return first == second;
        }
        return first.line.hasSamePlainTags(second.line)
                && first.hadDependencyTag == second.hadDependencyTag
                && (first.trace.equals(second.trace)
                        || (first.line.mapping() == null) != (second.line.mapping() == null))
                && areTwins(first.sub, second.sub)
                && (first.sub == null
                        || second.sub == null
                        || Objects.equals(first.sub.line.mapping(), second.sub.line.mapping()));
    }

    /** Which readings are printed as one. */
    enum Merging {
        NONE,
        /** Merges readings with the same tags in the same order. */
        IDENTICAL,
        /** Merges readings with the same tags in any order. */
        DUPLICATES,
        /** Also merges readings that differ only in their mapping tags. */
        MAPPINGS
    }
}
