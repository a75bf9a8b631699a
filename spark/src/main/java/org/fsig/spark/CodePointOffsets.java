package org.fsig.spark;

import java.util.List;
import org.fsig.Word;

/**
 * Walks along the words of a document, and gives their places in code points, as Spark SQL counts, where the library
 * counts {@code char}s. No space takes two {@code char}s, so the forms show the whole difference. Not thread-safe.
 */
final class CodePointOffsets {
    /** The surrogate pairs before the next word. */
    private int surrogatePairs;

    private int start;
    private int end;
    private int ownStart;
    private int ownEnd;

    /** Notes the first word of a document. In a file of records, the offsets of each record start from 0. */
    void startDocument(Word first) {
        if (first.start() < (long) end + surrogatePairs) {
            surrogatePairs = 0;
        }
    }

    /** Every word of every sentence must be visited, in order. */
    void moveTo(List<Word> sentence, int index) {
        Word word = sentence.get(index);
        if (index == 0 || sentence.get(index - 1).start() != word.start()) {
            start = Math.toIntExact(word.start() - surrogatePairs);
            int inToken = 0;
            for (int i = index; i < sentence.size() && sentence.get(i).start() == word.start(); i++) {
                inToken += pairsIn(sentence.get(i));
            }
            end = Math.toIntExact(word.end() - surrogatePairs - inToken);
        }
        ownStart = word.ownStart() == word.start() ? start : Math.toIntExact(word.ownStart() - surrogatePairs);
        surrogatePairs += pairsIn(word);
        ownEnd = word.ownEnd() == word.end() ? end : Math.toIntExact(word.ownEnd() - surrogatePairs);
    }

    private static int pairsIn(Word word) {
        return word.form().length() - word.form().codePointCount(0, word.form().length());
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    int ownStart() {
        return ownStart;
    }

    int ownEnd() {
        return ownEnd;
    }
}
