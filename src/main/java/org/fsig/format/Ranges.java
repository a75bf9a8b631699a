package org.fsig.format;

import java.util.ArrayList;
import java.util.List;
import org.fsig.sentence.Fields;
import org.fsig.sentence.Sentence;
import org.fsig.sentence.Word;

/** The surface tokens of a sentence: single words, and ranges of several. */
final class Ranges {
    private Ranges() {}

    /** The form of the token that the word starts, as it stood in the text. */
    static String surface(Word word) {
        return word.range() != null ? word.range().form() : word.fields().containsKey(Fields.ADDED) ? "" : word.form();
    }

    /** The number of words in the token that the word starts. */
    static int length(Word word) {
        return word.range() == null ? 1 : word.range().length();
    }

    /** The running text from the first token up to the next sentence. */
    static String text(Sentence sentence) {
        var text = new StringBuilder();
        List<Word> words = sentence.words();
        for (int i = 0; i < words.size(); i += length(words.get(i))) {
            text.append(surface(words.get(i)));
            text.append(words.get(i + length(words.get(i)) - 1).after().space());
        }
        return text.toString();
    }

    static int codePoints(String text) {
        return text.codePointCount(0, text.length());
    }

    /** Drops ranges that overlap or run past the end, as they may after another tool has cut the stream. */
    static List<Word> withoutBroken(List<Word> words) {
        List<Word> sound = new ArrayList<>(words);
        int covered = 0;
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            if (word.range() != null && (i < covered || length(word) < 2 || i + length(word) > words.size())) {
                sound.set(i, word.withRange(null));
            }
            covered = Math.max(covered, i + length(sound.get(i)));
        }
        return sound;
    }
}
