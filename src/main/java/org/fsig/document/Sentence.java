package org.fsig.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fsig.base.Place;

/**
 * A sentence of a stream. A sentence with no words carries what lay after the last sentence, or before a flush mark.
 *
 * @param alternatives other ways to cut parts of the sentence into words
 * @param offset how many code points of raw text came before the first word, or {@link #NO_OFFSET}
 * @param flushMark the mark after the sentence by which the sender asked for an answer, or else empty
 * @param verbatim the sentence's whole input, for as long as nothing has changed
 */
public record Sentence(
        Place place,
        Blank before,
        List<Word> words,
        List<Alternative> alternatives,
        long offset,
        String flushMark,
        Verbatim verbatim,
        Header header,
        Notes notes) {
    public static final long NO_OFFSET = -1;

    public Sentence {
        words = List.copyOf(words);
        alternatives = List.copyOf(alternatives);
    }

    public Sentence(Place place, List<Word> words) {
        this(place, Blank.NONE, words, "", Verbatim.NONE);
    }

    /** A sentence of a format that fixes the words. */
    public Sentence(Place place, Blank before, List<Word> words, String flushMark, Verbatim verbatim) {
        this(place, before, words, List.of(), NO_OFFSET, flushMark, verbatim, Header.NONE, Notes.NONE);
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
        return new Sentence(place, before, newWords, newAlternatives, offset, flushMark, Verbatim.NONE, header, notes);
    }

    /** The sentence with these words, which are another way to read the same input. */
    public Sentence readAs(List<Word> newWords) {
        return new Sentence(place, before, newWords, alternatives, offset, flushMark, verbatim, header, notes);
    }

    /** The sentence with what its markup was found to say. */
    public Sentence readAs(Blank newBefore, Header newHeader, Notes newNotes) {
        return new Sentence(place, newBefore, words, alternatives, offset, flushMark, verbatim, newHeader, newNotes);
    }

    /** The sentence with the header that its place in the input gives it. */
    public Sentence readAs(Header newHeader) {
        return readAs(before, newHeader, notes);
    }

    /** The sentence at this place in running text, where it may also be cut in these other ways. */
    public Sentence at(long newOffset, List<Alternative> newAlternatives) {
        return new Sentence(place, before, words, newAlternatives, newOffset, flushMark, verbatim, header, notes);
    }

    public Sentence at(Place newPlace) {
        return new Sentence(newPlace, before, words, alternatives, offset, flushMark, verbatim, header, notes);
    }

    public Sentence withHeader(Header newHeader) {
        return new Sentence(place, before, words, alternatives, offset, flushMark, Verbatim.NONE, newHeader, notes);
    }

    public Sentence withNotes(Notes newNotes) {
        return new Sentence(place, before, words, alternatives, offset, flushMark, Verbatim.NONE, header, newNotes);
    }

    /** The sentence with another blank before it, and another flush mark after it. */
    public Sentence between(Blank newBefore, String newFlushMark) {
        return new Sentence(place, newBefore, words, alternatives, offset, newFlushMark, Verbatim.NONE, header, notes);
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

    /** The running text from the first token to the last. */
    public String ownText() {
        String text = text();
        return text.substring(0, text.length() - spaceAfter().length());
    }

    /** The running text between the last token and the next sentence. */
    public String spaceAfter() {
        return words.isEmpty() ? "" : words.get(words.size() - 1).after().space();
    }

    /** The sentence, which has words, with another blank after the last. */
    public Sentence withLastBlank(Blank blank) {
        List<Word> changed = new ArrayList<>(words);
        changed.set(words.size() - 1, words.get(words.size() - 1).withAfter(blank));
        return withWords(
                changed,
                alternatives.stream().map(other -> other.endingAs(changed)).toList());
    }

    /** The id of the sentence's document, or else the name of its file. */
    public String documentName() {
        return Objects.requireNonNullElse(header.document().id(), place.file());
    }

    /** The sentence with the tags of an earlier answer as its only candidates, and its functions and clauses open. */
    public Sentence keepingTags() {
        if (content() != Document.Content.ANSWER) {
            return this;
        }
        Document document = header.document();
        return withWords(words.stream()
                        .map(word -> word.withAnalysis(
                                word.readings().stream()
                                        .limit(1)
                                        .filter(reading -> !reading.tags().isEmpty())
                                        .map(reading -> reading.withFunction(null))
                                        .toList(),
                                Boundary.INNER))
                        .toList())
                .withHeader(header.withDocument(
                        new Document(
                                document.id(), document.isNumbered(), document.metadata(), Document.Content.CANDIDATES),
                        header.startsDocument()));
    }

    public boolean startsParagraph() {
        return header.startsParagraph() || header.startsDocument();
    }

    public Document.Content content() {
        return header.document().content();
    }

    /** Whether any word has a head. */
    public boolean hasLinks() {
        return words.stream().anyMatch(word -> word.link().hasHead());
    }

    public Sentence withoutLinks() {
        return withWords(words.stream().map(word -> word.withLink(Link.NONE)).toList(), alternatives);
    }

    /** What the tagger gets: the sentence without the readings of an earlier answer, or the notes of an earlier run. */
    public Sentence forTagging() {
        Sentence input = content() == Document.Content.ANSWER ? unanalysed() : this;
        return notes.isEmpty() ? input : input.withNotes(Notes.NONE);
    }

    public List<String> forms() {
        return words.stream().map(Word::form).toList();
    }

    /** Words that may stand in place of those from {@code from} up to {@code to}, at a cost. */
    public record Alternative(int from, int to, List<Word> words, float cost) {
        public Alternative {
            words = List.copyOf(words);
        }

        /** The alternative with the blank that follows, among the sentence's own words, those that it replaces. */
        public Alternative endingAs(List<Word> ownWords) {
            List<Word> changed = new ArrayList<>(words);
            changed.set(
                    words.size() - 1,
                    words.get(words.size() - 1).withAfter(ownWords.get(to - 1).after()));
            return new Alternative(from, to, changed, cost);
        }
    }
}
