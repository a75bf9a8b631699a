package org.fsig.tagger.neural;

import java.util.function.IntFunction;
import org.fsig.document.InternedReading;
import org.fsig.document.Reading;
import org.jspecify.annotations.Nullable;

/**
 * What the network needs of a word out of context. It is small, since tens of thousands are cached, and most are
 * fetched from memory each time. Threads may share it: a race costs only work that is done twice.
 */
final class Form {
    final String text;
    final CandidateSet candidates;

    /** The network's input. */
    final byte[] embedding;
    /** The value that 1 stands for in the embedding. */
    final float unit;

    /** How well the form has earned its place in the {@link FormCache}. */
    int credit = 1;

    private final IntFunction<Reading> readingOfTagSet;

    /** The reading that was asked for first. Most forms never need another. */
    private @Nullable FirstReading first;
    /** The readings of the other candidates, made on demand. */
    private @Nullable InternedReading @Nullable [] others;

    Form(String text, CandidateSet candidates, byte[] embedding, float unit, IntFunction<Reading> readingOfTagSet) {
        this.text = text;
        this.candidates = candidates;
        this.embedding = embedding;
        this.unit = unit;
        this.readingOfTagSet = readingOfTagSet;
    }

    /** A candidate's reading, with its lemma and valency and no function. */
    InternedReading reading(int candidate) {
        FirstReading usual = first;
        if (usual == null) {
            usual = new FirstReading(text, readingOfTagSet.apply(candidates.tagSets[candidate]), candidate);
            first = usual;
        }
        return usual.candidate == candidate ? usual : other(candidate);
    }

    private InternedReading other(int candidate) {
        @Nullable InternedReading[] known = others;
        if (known == null) {
            known = new InternedReading[candidates.tagSets.length];
            others = known;
        }
        InternedReading reading = known[candidate];
        if (reading == null) {
            reading = new InternedReading(text, readingOfTagSet.apply(candidates.tagSets[candidate]));
            known[candidate] = reading;
        }
        return reading;
    }

    private static final class FirstReading extends InternedReading {
        final int candidate;

        FirstReading(String form, Reading reading, int candidate) {
            super(form, reading);
            this.candidate = candidate;
        }
    }
}
