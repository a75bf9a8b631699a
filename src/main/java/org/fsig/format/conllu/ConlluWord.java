package org.fsig.format.conllu;

import java.util.List;
import java.util.Map;
import org.fsig.document.Fields;
import org.fsig.document.Reading;
import org.fsig.document.Word;

/**
 * A word with what the writer asks of it more than once.
 *
 * @param first the reading that the columns hold
 * @param isPlain whether the word has no field but XPOS, as most do, so that no other need be looked up
 */
record ConlluWord(Word word, int readingCount, Reading first, String xpos, boolean isPlain) {
    private static final Reading NO_READING = new Reading(ConlluLine.EMPTY, List.of(), null);

    static ConlluWord[] allOf(List<Word> words) {
        var all = new ConlluWord[words.size()];
        for (int i = 0; i < all.length; i++) {
            Word word = words.get(i);
            int readingCount = word.readings().size();
            Reading first = readingCount == 0 ? NO_READING : word.readings().get(0);
            Map<String, String> fields = word.fields();
            String xpos = fields.get(Fields.XPOS);
            all[i] = new ConlluWord(
                    word,
                    readingCount,
                    first,
                    xpos == null ? ConlluLine.EMPTY : xpos,
                    fields.size() == (xpos == null ? 0 : 1));
        }
        return all;
    }

    String surface() {
        return isPlain && word.range() == null ? word.form() : word.surface();
    }

    /** The value of a field other than XPOS. */
    String field(String name, String otherwise) {
        return isPlain ? otherwise : word.fields().getOrDefault(name, otherwise);
    }
}
