package org.fsig.format.common;

import org.fsig.base.LimitException;
import org.fsig.base.Place;

/** The limits on sentence input. All are far above real use; they bound memory and time on input that is not. */
public final class Limits {
    public static final int MAX_TOKEN_LENGTH = 10_000;
    public static final int MAX_READINGS = 10_000;
    public static final int MAX_PARTS = 100;

    /** A longer sentence in running text or a stream is split, with a warning. */
    public static final int MAX_SENTENCE_LENGTH = 1_000;

    /** The most words in a sentence whose ends the input fixes, as CoNLL-U does. */
    public static final int MAX_FIXED_SENTENCE_LENGTH = 10_000;

    /** The characters of one sentence, with all its markup. */
    public static final int MAX_RECORD_LENGTH = 1 << 23;

    /** The characters of an HTML page, which is held in memory whole. */
    public static final int MAX_PAGE_LENGTH = 1 << 25;

    private Limits() {}

    public static void checkPage(int length, Place place) {
        check(length, MAX_PAGE_LENGTH, "a page", "characters", place);
    }

    public static void checkToken(int length, Place place) {
        check(length, MAX_TOKEN_LENGTH, "a token", "characters", place);
    }

    public static void checkReadings(int count, Place place) {
        check(count, MAX_READINGS, "a word", "readings", place);
    }

    public static void checkParts(int count, Place place) {
        check(count, MAX_PARTS, "a reading", "parts", place);
    }

    public static void checkFixedSentence(int words, Place place) {
        check(words, MAX_FIXED_SENTENCE_LENGTH, "a sentence", "words", place);
    }

    public static void checkRecord(long length, Place place) {
        check(length, MAX_RECORD_LENGTH, "a sentence with its markup", "characters", place);
    }

    public static String overlongSentence() {
        return "a sentence is longer than " + MAX_SENTENCE_LENGTH + " words, and is split here";
    }

    private static void check(long found, int limit, String what, String unit, Place place) {
        if (found > limit) {
            throw new LimitException(place, what + " has more than " + limit + " " + unit + ", which is the limit");
        }
    }
}
