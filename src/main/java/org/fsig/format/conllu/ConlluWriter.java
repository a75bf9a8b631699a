package org.fsig.format.conllu;

import static org.fsig.format.conllu.ConlluLine.EMPTY;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.base.Characters;
import org.fsig.base.Utf8Builder;
import org.fsig.base.Utf8Builder.Encoded;
import org.fsig.document.Boundary;
import org.fsig.document.Fields;
import org.fsig.document.Link;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.format.cg.CgSyntax;
import org.fsig.format.common.Comments;
import org.fsig.format.common.Escapes;
import org.fsig.format.common.Extras;
import org.fsig.format.common.Ranges;
import org.fsig.format.common.SentenceWriter;

/** Writes CoNLL-U. The columns hold a word's first reading, and MISC holds the rest: see {@link ConlluLine}. */
public final class ConlluWriter implements SentenceWriter {
    private static final Set<String> OWN_FIELDS = Set.of(
            Fields.XPOS,
            Fields.CONFIDENCE,
            Fields.HEAD,
            Fields.DEPS,
            Fields.MISC,
            Fields.RANGE_COLUMNS,
            Fields.EMPTY_BEFORE,
            Fields.EMPTY_AFTER);
    private static final String EMPTY_RANGE_COLUMNS = "_\t".repeat(7) + EMPTY;
    private static final Encoded NO_LINK_COLUMNS = new Encoded("_\t_\t_\t");
    private static final Encoded FUNCTION = new Encoded(ConlluLine.FUNCTION);
    private static final Encoded NO_SPACE = new Encoded(ConlluLine.NO_SPACE);
    private static final Encoded TOKEN_RANGE = new Encoded("TokenRange=");
    private static final String TEXT_COMMENT = "# text = ";
    private static final String EMPTY_TEXT_COMMENT = TEXT_COMMENT.strip();

    /** The MISC item of each boundary, by its ordinal. */
    private static final Encoded[] BOUNDARY_ITEMS = Stream.of(Boundary.values())
            .map(boundary -> new Encoded(ConlluLine.BOUNDARY + boundary))
            .toArray(Encoded[]::new);

    @Override
    public void write(Sentence given, Utf8Builder out) {
        Sentence sentence = given;
        ConlluWord[] words = ConlluWord.allOf(sentence.words());
        if (hasPartsOrAddedWords(words)) {
            sentence = AddedWords.intoRanges(Subreadings.toRanges(given));
            words = ConlluWord.allOf(sentence.words());
        }
        if (words.length == 0 && sentence.before().verbatim().isIn(ConlluReader.NAME)) {
            out.append(sentence.before().verbatim().text());
            return;
        }
        out.reserve(lengthOfStrings(words));
        writeComments(sentence, words, out);
        if (words.length > 0) {
            new Lines(sentence, words, out).write();
        }
    }

    /** Whether a word has subreadings, or was added to the text. */
    private static boolean hasPartsOrAddedWords(ConlluWord[] words) {
        for (ConlluWord word : words) {
            if (word.first().previous() != null || (!word.isPlain() && AddedWords.isAdded(word.word()))) {
                return true;
            }
        }
        return false;
    }

    /**
     * The length of the words' own strings in the output. Most lemmas are in no cache by now, and a loop as short as
     * this lets the processor fetch many at once.
     */
    private static int lengthOfStrings(ConlluWord[] words) {
        int length = 0;
        for (ConlluWord word : words) {
            length += 2 * word.word().form().length()
                    + word.first().lemma().length()
                    + word.xpos().length();
        }
        return length;
    }

    private static void writeComments(Sentence sentence, ConlluWord[] words, Utf8Builder out) {
        boolean hasText = words.length == 0;
        List<String> comments = sentence.before().markup();
        for (int i = 0; i < comments.size(); i++) {
            String markup = comments.get(i);
            boolean isComment = markup.startsWith("#") && markup.indexOf('\n') < 0 && !hasInnerReturn(markup);
            out.append(isComment ? markup : ConlluReader.MARKUP_COMMENT + Escapes.line(markup));
            out.append('\n');
            hasText |= markup.startsWith(TEXT_COMMENT) || markup.equals(EMPTY_TEXT_COMMENT);
        }
        if (!hasText) {
            int start = out.append(TEXT_COMMENT).length();
            writeText(words, out);
            while (out.length() >= start && Character.isWhitespace(out.lastCodePoint())) {
                out.removeLast();
            }
            out.append('\n');
        }
        for (String note : Comments.of(sentence.notes())) {
            out.append(note).append('\n');
        }
    }

    private static boolean hasInnerReturn(String text) {
        int first = text.indexOf('\r');
        return first >= 0 && first < text.length() - 1;
    }

    /** The comment must hold the tokens and nothing else, even where the running text has more or less. */
    private static void writeText(ConlluWord[] words, Utf8Builder out) {
        for (int i = 0, end; i < words.length; i = end) {
            Word word = words[i].word();
            end = i + word.tokenLength();
            if (word.range() != null || !Escapes.appendIfSafe(word.form(), out)) {
                out.append(Escapes.flatten(word.range() != null ? word.range().form() : formOf(word)));
            }
            String space =
                    end == words.length ? "" : words[end - 1].word().after().space();
            if (space.equals(" ")) {
                out.append(' ');
                continue;
            }
            if (!space.isEmpty() && !space.chars().allMatch(Characters::isSpace)) {
                space = isGlued(space) ? "" : " ";
            }
            for (int at = 0; at < space.length(); at++) {
                char c = space.charAt(at);
                out.append(c > ' ' && Character.getType(c) == Character.SPACE_SEPARATOR ? c : ' ');
            }
        }
    }

    private static String formOf(Word word) {
        String form = word.form();
        return isTrimmed(form) ? form : ConlluLine.unpadded(form);
    }

    /** Whether the text has a character, and neither a space nor a control character at an edge. */
    private static boolean isTrimmed(String text) {
        int length = text.length();
        return length > 0 && text.charAt(0) > ' ' && text.charAt(length - 1) > ' ';
    }

    /** Whether the text between two words, such as a mark of emphasis, has no white space. */
    private static boolean isGlued(String space) {
        for (int at = 0; at < space.length(); at++) {
            if (Characters.isSpace(space.charAt(at))) {
                return false;
            }
        }
        return true;
    }

    /** Writes the lines of one sentence. */
    private static final class Lines {
        final Sentence sentence;
        final ConlluWord[] words;
        final Utf8Builder out;

        /** Whether every word has a function. If so, a boundary that is still open is written as the plain one. */
        final boolean tagged;

        long offset;

        /** Where the column that is being written starts. */
        int columnStart;

        Lines(Sentence sentence, ConlluWord[] words, Utf8Builder out) {
            this.sentence = sentence;
            this.out = out;
            this.words = words;
            offset = sentence.offset();
            tagged = allHaveFunctions(words);
        }

        private static boolean allHaveFunctions(ConlluWord[] words) {
            for (ConlluWord word : words) {
                if (word.first().function() == null) {
                    return false;
                }
            }
            return true;
        }

        void write() {
            writeField(words[0], Fields.EMPTY_BEFORE);
            int rangeEnd = 0;
            for (int i = 0; i < words.length; i++) {
                Word word = words[i].word();
                if (word.range() != null) {
                    rangeEnd = i + word.range().length();
                    writeRange(i, word.range());
                }
                writeWord(i, i >= rangeEnd);
                writeField(words[i], Fields.EMPTY_AFTER);
            }
            out.append('\n');
        }

        private void writeField(ConlluWord word, String field) {
            String lines = word.isPlain() ? null : word.word().fields().get(field);
            if (lines != null) {
                out.append(lines).append('\n');
            }
        }

        private void writeRange(int index, Word.Range range) {
            String others = words[index].field(Fields.RANGE_COLUMNS, EMPTY_RANGE_COLUMNS);
            int misc = others.lastIndexOf('\t') + 1;
            out.append(index + 1).append('-').append(index + range.length()).append('\t');
            column(range.form());
            out.append(others.substring(0, misc));
            columnStart = out.length();
            writeTokenItems(index, others.substring(misc));
            endLine();
        }

        private void writeWord(int index, boolean isToken) {
            ConlluWord row = words[index];
            Word word = row.word();
            Reading reading = row.first();
            ConlluTags tags = ConlluTags.of(reading.tags(), row.xpos());
            out.append(index + 1).append('\t');
            String form = formOf(word);
            column(form);
            column(reading.previous() == null ? reading.lemma() : joinedLemma(reading));
            out.append(tags.columns());
            writeLink(row);
            columnStart = out.length();
            String misc = row.field(Fields.MISC, EMPTY);
            if (isToken) {
                writeTokenItems(index, misc);
            } else {
                ConlluLine.items(misc).forEach(kept -> item().append(kept));
            }
            if (!form.equals(word.form())) {
                item().append(ConlluLine.EXACT_FORM).append(Escapes.item(word.form()));
            }
            writeAnalysis(row, tags);
            writeBoundaries(word.boundaries(), index + 1 == words.length);
            if (!row.isPlain()) {
                writeOtherFields(word);
            }
            writeMarkup(word.after().markup());
            endLine();
        }

        private void writeLink(ConlluWord row) {
            Link link = row.word().link();
            if (row.isPlain() && link.isEmpty()) {
                out.append(NO_LINK_COLUMNS);
                return;
            }
            if (link.hasHead()) {
                out.append(link.head()).append('\t');
            } else {
                column(row.field(Fields.HEAD, EMPTY));
            }
            column(link.relation());
            column(row.field(Fields.DEPS, EMPTY));
        }

        private void writeOtherFields(Word word) {
            String confidence = word.fields().get(Fields.CONFIDENCE);
            if (confidence != null) {
                Escapes.item(confidence, item().append(ConlluLine.CONFIDENCE));
            }
            if (!OWN_FIELDS.containsAll(word.fields().keySet())) {
                writeMarkup(Extras.markup(word.withLink(Link.NONE), OWN_FIELDS, false));
            }
        }

        private static String joinedLemma(Reading reading) {
            return reading.parts().stream().map(Reading::lemma).collect(Collectors.joining("+"));
        }

        /**
         * Writes the MISC items of the input, with the spacing inserted in alphabetical order, and then the offsets.
         */
        private void writeTokenItems(int index, String misc) {
            Word word = words[index].word();
            String space = words[index + word.tokenLength() - 1].word().after().space();
            List<String> kept = ConlluLine.items(misc);
            int count = kept.size();
            int next = 0;
            while (next < count && kept.get(next).compareTo(ConlluLine.NO_SPACE) < 0) {
                item().append(kept.get(next++));
            }
            if (space.isEmpty()) {
                item().append(NO_SPACE);
            } else if (!space.equals(" ")) {
                if (isGlued(space) && index + word.tokenLength() < words.length) {
                    item().append(NO_SPACE);
                }
                item().append(ConlluLine.SPACES_AFTER).append(Escapes.item(space));
            }
            if (index == 0 && !sentence.before().space().isEmpty()) {
                item().append(ConlluLine.SPACES_BEFORE)
                        .append(Escapes.item(sentence.before().space()));
            }
            while (next < count) {
                item().append(kept.get(next++));
            }
            if (offset != Sentence.NO_OFFSET) {
                long end = offset + Ranges.codePoints(words[index].surface());
                item().append(TOKEN_RANGE).append(offset).append(':').append(end);
                offset = end + Ranges.codePoints(space);
            }
        }

        private void writeAnalysis(ConlluWord row, ConlluTags tags) {
            if (row.readingCount() == 0) {
                return;
            }
            List<Reading> readings = row.word().readings();
            Reading first = row.first();
            if (!tags.otherTags().isEmpty()) {
                item().append(tags.otherTags());
            }
            if (first.function() != null) {
                Escapes.item(first.function(), item().append(FUNCTION));
            }
            if (row.readingCount() > 1) {
                List<String> functions = new ArrayList<>();
                for (Reading other : readings) {
                    String function = other.function();
                    if (function != null && !function.equals(first.function()) && !functions.contains(function)) {
                        functions.add(function);
                    }
                }
                writeList(ConlluLine.OTHER_FUNCTIONS, functions);
            }
            if (!tags.readBack() || !isOneSimpleReading(row)) {
                var cohort = new Utf8Builder();
                CgSyntax.writeReadings(readings, "", cohort);
                item().append(ConlluLine.READINGS)
                        .append(Escapes.item(cohort.toString().stripTrailing()));
            }
        }

        /** Whether there is one reading, with a lemma that suits a column and no subreadings. Functions may vary. */
        private static boolean isOneSimpleReading(ConlluWord row) {
            Reading first = row.first();
            return (row.readingCount() == 1
                            || Reading.endOfAlternatives(row.word().readings(), 0) == row.readingCount())
                    && first.previous() == null
                    && isTrimmed(first.lemma());
        }

        @SuppressWarnings("EnumOrdinal") // The ordinals are never stored.
        private void writeBoundaries(List<Boundary> boundaries, boolean last) {
            boolean areSeveral = boundaries.size() > 1;
            boolean free = areSeveral && boundaries.equals(Boundary.INNER);
            if (tagged || !free) {
                item().append(BOUNDARY_ITEMS[(last ? Boundary.SENTENCE : boundaries.get(0)).ordinal()]);
            }
            if (!last && !free && areSeveral) {
                writeList(
                        ConlluLine.OTHER_BOUNDARIES,
                        boundaries.stream().skip(1).map(Boundary::toString).toList());
            }
        }

        private void writeMarkup(List<String> markup) {
            for (int i = 0; i < markup.size(); i++) {
                item().append(ConlluLine.MARKUP).append(Escapes.item(markup.get(i)));
            }
        }

        private void writeList(String key, List<String> values) {
            if (!values.isEmpty()) {
                item().append(key).append(Escapes.item(String.join(",", values)));
            }
        }

        private void column(String text) {
            if (!Escapes.appendIfSafe(text, out)) {
                out.append(text.isEmpty() ? EMPTY : Escapes.flatten(text));
            }
            out.append('\t');
        }

        /** Starts the next item of a list column. */
        private Utf8Builder item() {
            return out.length() > columnStart ? out.append('|') : out;
        }

        private void endLine() {
            if (out.length() == columnStart) {
                out.append(EMPTY);
            } else {
                Escapes.escapeLastSpace(out);
            }
            out.append('\n');
        }
    }
}
