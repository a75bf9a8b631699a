package org.fsig.tools.find;

import java.util.ArrayList;
import java.util.List;
import org.fsig.document.Boundary;
import org.fsig.document.Reading;
import org.fsig.document.Segment;
import org.fsig.document.Sentence;
import org.fsig.document.Symbol;
import org.fsig.document.Word;
import org.fsig.rules.compile.CompiledQuery;
import org.jspecify.annotations.Nullable;

/** One match in an analysed sentence: the words from {@code from} up to {@code to}. The first readings count. */
public record Hit(Sentence sentence, int from, int to) {
    /** Finds the matches in a sentence, in order. The sentence must have words. */
    public static List<Hit> all(CompiledQuery query, Sentence sentence) {
        List<Symbol> reading = new ArrayList<>(List.of(Boundary.SENTENCE.symbol()));
        List<Word> words = sentence.words();
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            new Segment.OfWord(word, readingOf(word)).spell((kind, text) -> reading.add(new Symbol(kind, text)));
            reading.add((i + 1 < words.size() ? word.boundaries().get(0) : Boundary.SENTENCE).symbol());
        }
        return query.find(reading).stream()
                .map(span -> new Hit(sentence, span.from(), span.to()))
                .toList();
    }

    static @Nullable Reading readingOf(Word word) {
        return word.readings().isEmpty() ? null : word.readings().get(0);
    }

    public List<Word> words() {
        return sentence.words().subList(from, to);
    }

    /** The offset at which the match starts in the {@linkplain Sentence#text text of the sentence}, in chars. */
    public int start() {
        return edgeOf(from, false);
    }

    public int end() {
        return from == to ? start() : edgeOf(to - 1, true);
    }

    /** The offset at which a word's token starts or ends. After the last word, it is the end of the last token. */
    int edgeOf(int word, boolean end) {
        List<Word> words = sentence.words();
        int position = 0;
        for (int i = 0; ; ) {
            int next = i + words.get(i).tokenLength();
            int length = words.get(i).surface().length();
            if (word < next || next >= words.size()) {
                return position + (end || word >= next ? length : 0);
            }
            position += length + words.get(next - 1).after().space().length();
            i = next;
        }
    }
}
