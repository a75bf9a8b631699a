package org.fsig.morphology;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.fsig.sentence.Reading;
import org.jspecify.annotations.Nullable;

/** What morphology says about a form: its features, and the tag sets that it may have. Threads may share it. */
public final class Analysis {
    private final int[] features;
    private final int[] tagSets;
    private final IntFunction<Reading> readingOfTagSet;

    /** Made when first asked for, as most candidates never are. Two threads may both make one; they make the same. */
    private final @Nullable Reading[] readings;

    Analysis(int[] features, int[] tagSets, IntFunction<Reading> readingOfTagSet) {
        this.features = features;
        this.tagSets = tagSets;
        this.readingOfTagSet = readingOfTagSet;
        readings = new Reading[tagSets.length];
    }

    /** As hashes. */
    public int[] features() {
        return features.clone();
    }

    /** There is at least one. */
    public int candidateCount() {
        return tagSets.length;
    }

    public int tagSet(int candidate) {
        return tagSets[candidate];
    }

    /** The reading for any tag set, whether or not it is a candidate. */
    public Reading readingOf(int tagSet) {
        int candidate = Arrays.binarySearch(tagSets, tagSet);
        return candidate >= 0 ? reading(candidate) : readingOfTagSet.apply(tagSet);
    }

    /** With its lemma and valency, and no function. */
    public Reading reading(int candidate) {
        Reading reading = readings[candidate];
        if (reading == null) {
            reading = readingOfTagSet.apply(tagSets[candidate]);
            readings[candidate] = reading;
        }
        return reading;
    }
}
