package org.fsig.format.common;

import java.util.ArrayList;
import java.util.List;
import org.fsig.document.Word;

/** Measures character offsets, and checks the ranges of multiword tokens. */
public final class Ranges {
    private Ranges() {}

    public static int codePoints(String text) {
        return text.codePointCount(0, text.length());
    }

    /** The length of the words' running text, with the space after each. */
    public static int codePoints(List<Word> words) {
        int count = 0;
        for (int i = 0, size = words.size(), end; i < size; i = end) {
            Word first = words.get(i);
            end = i + first.tokenLength();
            Word last = end == i + 1 ? first : words.get(end - 1);
            count += codePoints(first.surface()) + codePoints(last.after().space());
        }
        return count;
    }

    /** Drops ranges that overlap or run past the end, as they may after another tool has cut the stream. */
    public static List<Word> withoutBroken(List<Word> words) {
        List<Word> sound = new ArrayList<>(words);
        int covered = 0;
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            if (word.range() != null
                    && (i < covered || word.tokenLength() < 2 || i + word.tokenLength() > words.size())) {
                sound.set(i, word.withRange(null));
            }
            covered = Math.max(covered, i + sound.get(i).tokenLength());
        }
        return sound;
    }
}
