package org.fsig.format.common;

import org.fsig.base.LimitException;
import org.fsig.base.Place;

/** The limits on sentence input. All are far above real use; they bound memory and time on input that is not. */
public final class Limits {
    public static final int MAX_TOKEN_LENGTH = 10_000;
    public static final int MAX_READINGS = 10_000;
    public static final int MAX_PARTS = 100;
    public static final int MAX_METADATA_COLUMNS = 1_000;

    /** A longer sentence in running text or a stream is split, with a warning. */
    public static final int MAX_SENTENCE_LENGTH = 1_000;

    /** The most words in a sentence whose ends the input fixes, as CoNLL-U does. */
    public static final int MAX_FIXED_SENTENCE_LENGTH = 10_000;

    /** The characters of one sentence, with all its markup. */
    public static final int MAX_RECORD_LENGTH = 1 << 23;

    /** What a page takes of the heap while it is read, at most, in bytes: for a character, and for a tag or a line. */
    private static final int PAGE_BYTES_PER_CHARACTER = 20;

    private static final int PAGE_BYTES_PER_NODE = 1200;

    private Limits() {}

    /** A page is held in memory whole, so its limit depends on the heap. */
    public static void checkPage(long characters, long nodes, Place place) {
        long heap = Runtime.getRuntime().maxMemory();
        if (PAGE_BYTES_PER_CHARACTER * characters + PAGE_BYTES_PER_NODE * nodes > heap) {
            throw new LimitException(
                    place,
                    "this page is too large for " + (heap >> 20) + " MB of memory: the limit is "
                            + heap / PAGE_BYTES_PER_CHARACTER + " characters, less "
                            + PAGE_BYTES_PER_NODE / PAGE_BYTES_PER_CHARACTER
                            + " for each tag or line of Markdown; split it, or raise -Xmx");
        }
    }

    public static void checkColumns(int count, Place place) {
        check(count, MAX_METADATA_COLUMNS, "the table", "columns of metadata", place);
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
