package org.fsig.document;

import java.util.List;
import org.fsig.base.Place;

/**
 * A sentence of a stream. One with no words carries what lay after the last sentence, or before a flush mark.
 *
 * @param alternatives other ways to cut parts of it into words
 * @param offset how many code points of raw text came before its first word, or {@link #NO_OFFSET}
 * @param flushMark the mark after it by which the sender asked for an answer, or else empty
 * @param verbatim all of its input, for as long as nothing in it has changed
 */
public record Sentence(
        Place place,
        Blank before,
        List<Word> words,
        List<Alternative> alternatives,
        long offset,
        String flushMark,
        Verbatim verbatim) {
    public static final long NO_OFFSET = -1;

    public Sentence {
        words = List.copyOf(words);
        alternatives = List.copyOf(alternatives);
    }

    public Sentence(Place place, List<Word> words) {
        this(place, Blank.NONE, words, List.of(), NO_OFFSET, "", Verbatim.NONE);
    }

    /** Single spaces lie between the words. */
    public static Sentence ofForms(Place place, List<String> forms) {
        return new Sentence(
                place, forms.stream().map(form -> new Word(form, Blank.SPACE)).toList());
    }

    /** The sentence with these words, and no other way to cut it. */
    public Sentence withWords(List<Word> newWords) {
        return withWords(newWords, List.of());
    }

    public Sentence withWords(List<Word> newWords, List<Alternative> newAlternatives) {
        return new Sentence(place, before, newWords, newAlternatives, offset, flushMark, Verbatim.NONE);
    }

    /** The sentence with these words, which are another way to read the same input. */
    public Sentence readAs(List<Word> newWords) {
        return new Sentence(place, before, newWords, alternatives, offset, flushMark, verbatim);
    }

    /** The sentence with this before it, and this after. */
    public Sentence between(Blank newBefore, String newFlushMark) {
        return new Sentence(place, newBefore, words, alternatives, offset, newFlushMark, Verbatim.NONE);
    }

    /** The sentence with no readings, and with every boundary open. */
    public Sentence unanalysed() {
        return words.isEmpty()
                ? this
                : withWords(words.stream()
                        .map(word -> word.withAnalysis(List.of(), Boundary.INNER))
                        .toList());
    }

    /** The running text from its first token up to the next sentence. */
    public String text() {
        var text = new StringBuilder();
        for (int i = 0; i < words.size(); i += words.get(i).tokenLength()) {
            text.append(words.get(i).surface());
            text.append(words.get(i + words.get(i).tokenLength() - 1).after().space());
        }
        return text.toString();
    }

    /** As the comments of CoNLL-U tell. */
    public boolean startsParagraph() {
        return before.markup().stream().anyMatch(line -> line.startsWith("# newpar") || line.startsWith("# newdoc"));
    }

    public List<String> forms() {
        return words.stream().map(Word::form).toList();
    }

    /** Words that may stand in place of those from {@code from} up to {@code to}, at a cost. */
    public record Alternative(int from, int to, List<Word> words, float cost) {
        public Alternative {
            words = List.copyOf(words);
        }
    }
}
