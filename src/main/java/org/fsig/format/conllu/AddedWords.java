package org.fsig.format.conllu;

import java.util.ArrayList;
import java.util.List;
import org.fsig.document.Blank;
import org.fsig.document.Fields;
import org.fsig.document.Sentence;
import org.fsig.document.Word;

/**
 * The words of a CoNLL-U sentence must spell its text, so a word that a grammar added to running text becomes a part of
 * the token before it, or at the start of a sentence of the token after it.
 */
final class AddedWords {
    private AddedWords() {}

    static Sentence intoRanges(Sentence sentence) {
        List<Word> given = sentence.words();
        int added = 0;
        for (Word word : given) {
            added += isAdded(word) ? 1 : 0;
        }
        if (sentence.offset() == Sentence.NO_OFFSET || added == 0 || added == given.size()) {
            return sentence;
        }
        List<Word> words = new ArrayList<>(given);
        for (int start = 0, end; start < words.size(); start = end) {
            int real = start;
            while (isAdded(given.get(real))) {
                real++;
            }
            end = real + given.get(real).tokenLength();
            Blank after = given.get(end - 1).after();
            while (end < given.size() && isAdded(given.get(end))) {
                end++;
            }
            if (end - start > given.get(real).tokenLength()) {
                for (int i = start; i < end; i++) {
                    words.set(i, given.get(i).withRange(null).withAfter(i + 1 < end ? Blank.NONE : after));
                }
                words.set(
                        start,
                        words.get(start)
                                .withRange(new Word.Range(given.get(real).surface(), end - start)));
            }
        }
        return sentence.withWords(words);
    }

    static boolean isAdded(Word word) {
        return word.fields().containsKey(Fields.ADDED);
    }
}
