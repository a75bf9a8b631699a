package org.fsig.tagger.morphology;

import java.util.BitSet;
import java.util.function.IntFunction;
import org.fsig.document.Reading;
import org.fsig.tagger.segment.Forms;

/** What morphology says about a form: its features, and the tag sets that it may have. Threads may share it. */
public final class Analysis {
    private final int key;
    private final int[] features;
    private final BitSet candidates;
    private final IntFunction<Reading> readingOfTagSet;

    Analysis(String form, int[] features, BitSet candidates, IntFunction<Reading> readingOfTagSet) {
        key = keyOf(form);
        this.features = features;
        this.candidates = candidates;
        this.readingOfTagSet = readingOfTagSet;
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

    /** The numbers of the tag sets that the form may have, of which there is at least one. Do not change the set. */
    public BitSet candidates() {
        return candidates;
    }

    /** The reading for any tag set, whether or not it is a candidate. It has its lemma and valency, and no function. */
    public Reading readingOf(int tagSet) {
        return readingOfTagSet.apply(tagSet);
    }

    /** {@link #readingOf} as a function, which keeps less in memory than the analysis does. */
    public IntFunction<Reading> readingOfTagSet() {
        return readingOfTagSet;
    }
}
