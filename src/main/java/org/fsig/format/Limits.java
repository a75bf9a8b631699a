package org.fsig.format;

import org.fsig.base.LimitException;
import org.fsig.base.Place;

/** The limits on sentence input. All are far above real use; they bound memory and time on input that is not. */
final class Limits {
    static final int TOKEN_LENGTH = 10_000;
    static final int READINGS_OF_A_WORD = 10_000;
    static final int PARTS_OF_A_READING = 100;

    /** A longer sentence in running text or a stream is split, with a warning. */
    static final int SENTENCE_LENGTH = 1_000;

    /** For a sentence whose ends the input fixes, as CoNLL-U does. */
    static final int FIXED_SENTENCE_LENGTH = 10_000;

    /** The characters of one sentence, with all its markup. */
    static final int RECORD_LENGTH = 1 << 23;

    /** The characters of an HTML page, which is held in memory whole. */
    static final int PAGE_LENGTH = 1 << 25;

    private Limits() {}

    static void checkPage(int length, Place place) {
        check(length, PAGE_LENGTH, "a page", "characters", place);
    }

    static void checkToken(int length, Place place) {
        check(length, TOKEN_LENGTH, "a token", "characters", place);
    }

    static void checkReadings(int count, Place place) {
        check(count, READINGS_OF_A_WORD, "a word", "readings", place);
    }

    static void checkParts(int count, Place place) {
        check(count, PARTS_OF_A_READING, "a reading", "parts", place);
    }

    static void checkFixedSentence(int words, Place place) {
        check(words, FIXED_SENTENCE_LENGTH, "a sentence", "words", place);
    }

    static void checkRecord(long length, Place place) {
        check(length, RECORD_LENGTH, "a sentence with its markup", "characters", place);
    }

    static String overlongSentence() {
        return "a sentence is longer than " + SENTENCE_LENGTH + " words, and is split here";
    }

    private static void check(long found, int limit, String what, String unit, Place place) {
        if (found > limit) {
            throw new LimitException(place, what + " has more than " + limit + " " + unit + ", which is the limit");
        }
    }
}
