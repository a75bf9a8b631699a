package org.fsig.tagger.morphology;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.fsig.document.InternedReading;
import org.fsig.document.Reading;
import org.fsig.tagger.segment.Forms;
import org.jspecify.annotations.Nullable;

/** What morphology says about a form: its features, and the tag sets that it may have. Threads may share it. */
public final class Analysis {
    private final String form;
    private final int key;
    private final int[] features;
    private final int[] tagSets;
    private final IntFunction<Reading> readingOfTagSet;

    /** Each candidate's reading, made on demand. Two threads may both make a reading; the results are equal. */
    private final @Nullable InternedReading[] readings;

    Analysis(String form, int[] features, int[] tagSets, IntFunction<Reading> readingOfTagSet) {
        this.form = form;
        key = keyOf(form);
        this.features = features;
        this.tagSets = tagSets;
        this.readingOfTagSet = readingOfTagSet;
        readings = new InternedReading[tagSets.length];
    }

    /** A hash of the form that ignores its case and its typography. Word vectors are stored under it. */
    public static int keyOf(String form) {
        String plain = Forms.isLowerAscii(form) ? form : Forms.lower(Forms.normalise(form));
        // FNV-1a, since short words often share a String.hashCode.
        int hash = 0x811c9dc5;
        for (int i = 0; i < plain.length(); i++) {
            hash = (hash ^ plain.charAt(i)) * 0x01000193;
        }
        return hash;
    }

    /** The {@linkplain #keyOf key} of the form. */
    public int key() {
        return key;
    }

    /** The form's hashed features. */
    public int[] features() {
        return features.clone();
    }

    /** The number of candidate tag sets, which is at least one. */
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

    /** A candidate's reading, with its lemma and valency and no function. */
    public Reading reading(int candidate) {
        return interned(candidate).reading();
    }

    public InternedReading interned(int candidate) {
        InternedReading reading = readings[candidate];
        if (reading == null) {
            reading = new InternedReading(form, readingOfTagSet.apply(tagSets[candidate]));
            readings[candidate] = reading;
        }
        return reading;
    }
}
