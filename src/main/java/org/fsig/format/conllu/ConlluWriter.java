package org.fsig.format.conllu;

import static org.fsig.format.conllu.ConlluLine.EMPTY;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.base.Characters;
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
    private static final Reading NO_READING = new Reading(EMPTY, List.of(), null);
    private static final String EMPTY_RANGE_COLUMNS = "_\t".repeat(7) + EMPTY;
    private static final String NO_LINK_COLUMNS = "_\t_\t_\t";
    private static final String TEXT_COMMENT = "# text = ";

    private static final Map<Boundary, String> BOUNDARY_ITEMS = new EnumMap<>(Boundary.class);

    static {
        for (Boundary boundary : Boundary.values()) {
            BOUNDARY_ITEMS.put(boundary, ConlluLine.BOUNDARY + boundary);
        }
    }

    @Override
    public void write(Sentence given, StringBuilder out) {
        Sentence sentence = AddedWords.intoRanges(given);
        List<Word> words = sentence.words();
        if (words.isEmpty() && sentence.before().verbatim().isIn(ConlluReader.NAME)) {
            out.append(sentence.before().verbatim().text());
            return;
        }
        writeComments(sentence, out);
        if (!words.isEmpty()) {
            new Lines(sentence, out).write();
        }
    }

    private static void writeComments(Sentence sentence, StringBuilder out) {
        boolean hasText = sentence.words().isEmpty();
        for (String markup : sentence.before().markup()) {
            boolean isComment = markup.startsWith("#") && markup.lines().count() == 1 && !markup.endsWith("\n");
            out.append(isComment ? markup : ConlluReader.MARKUP_COMMENT + Escapes.line(markup));
            out.append('\n');
            hasText |= markup.startsWith(TEXT_COMMENT) || markup.equals(TEXT_COMMENT.strip());
        }
        if (!hasText) {
            int start = out.append(TEXT_COMMENT).length();
            writeText(sentence.words(), out);
            while (out.length() >= start && Character.isWhitespace(out.charAt(out.length() - 1))) {
                out.setLength(out.length() - 1);
            }
            out.append('\n');
        }
        for (String note : Comments.of(sentence.notes())) {
            out.append(note).append('\n');
        }
    }

    /** The comment must hold the tokens and nothing else, even where the running text has more or less. */
    private static void writeText(List<Word> words, StringBuilder out) {
        for (int i = 0, end; i < words.size(); i = end) {
            Word word = words.get(i);
            end = i + word.tokenLength();
            out.append(Escapes.flatten(word.range() != null ? word.range().form() : formOf(word)));
            String space = end == words.size() ? "" : words.get(end - 1).after().space();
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
        return word.form().isBlank() ? word.form() : word.form().trim();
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
        final List<Word> words;
        final StringBuilder out;

        /** Whether every word has a function. If so, a boundary that is still open is written as the plain one. */
        final boolean tagged;

        long offset;

        /** Where the column that is being written starts. */
        int columnStart;

        Lines(Sentence sentence, StringBuilder out) {
            this.sentence = sentence;
            this.out = out;
            words = sentence.words();
            offset = sentence.offset();
            tagged = allHaveFunctions(words);
        }

        private static boolean allHaveFunctions(List<Word> words) {
            for (Word word : words) {
                if (word.readings().isEmpty() || word.readings().get(0).function() == null) {
                    return false;
                }
            }
            return true;
        }

        void write() {
            writeField(words.get(0), Fields.EMPTY_BEFORE);
            int rangeEnd = 0;
            for (int i = 0; i < words.size(); i++) {
                Word word = words.get(i);
                if (word.range() != null) {
                    rangeEnd = i + word.range().length();
                    writeRange(i, word.range());
                }
                writeWord(i, i >= rangeEnd);
                writeField(word, Fields.EMPTY_AFTER);
            }
            out.append('\n');
        }

        private void writeField(Word word, String field) {
            String lines = word.fields().get(field);
            if (lines != null) {
                out.append(lines).append('\n');
            }
        }

        private void writeRange(int index, Word.Range range) {
            String others = words.get(index).fields().getOrDefault(Fields.RANGE_COLUMNS, EMPTY_RANGE_COLUMNS);
            int misc = others.lastIndexOf('\t') + 1;
            out.append(index + 1).append('-').append(index + range.length()).append('\t');
            column(range.form());
            out.append(others, 0, misc);
            columnStart = out.length();
            writeTokenItems(index, others.substring(misc));
            endLine();
        }

        private void writeWord(int index, boolean isToken) {
            Word word = words.get(index);
            String xpos = word.fields().get(Fields.XPOS);
            // Most words have no other field, and so nothing more need be looked up.
            boolean isPlain = word.fields().size() == (xpos == null ? 0 : 1);
            Map<String, String> fields = word.fields();
            Reading reading =
                    word.readings().isEmpty() ? NO_READING : word.readings().get(0);
            ConlluTags tags = ConlluTags.of(reading.tags(), xpos == null ? EMPTY : xpos);
            out.append(index + 1).append('\t');
            String form = formOf(word);
            column(form);
            column(reading.previous() == null ? reading.lemma() : joinedLemma(reading));
            out.append(tags.columns());
            if (isPlain && word.link().isEmpty()) {
                out.append(NO_LINK_COLUMNS);
            } else {
                writeLink(word.link(), fields);
            }
            columnStart = out.length();
            String misc = isPlain ? EMPTY : fields.getOrDefault(Fields.MISC, EMPTY);
            if (isToken) {
                writeTokenItems(index, misc);
            } else {
                ConlluLine.items(misc).forEach(kept -> item().append(kept));
            }
            if (!form.equals(word.form())) {
                item().append(ConlluLine.EXACT_FORM).append(Escapes.item(word.form()));
            }
            writeAnalysis(word.readings(), tags);
            writeBoundaries(word.boundaries(), index + 1 == words.size());
            if (!isPlain && fields.containsKey(Fields.CONFIDENCE)) {
                item().append(ConlluLine.CONFIDENCE).append(Escapes.item(fields.get(Fields.CONFIDENCE)));
            }
            if (!isPlain && !OWN_FIELDS.containsAll(fields.keySet())) {
                writeMarkup(Extras.markup(word.withLink(Link.NONE), OWN_FIELDS, false));
            }
            writeMarkup(word.after().markup());
            endLine();
        }

        private void writeLink(Link link, Map<String, String> fields) {
            if (link.hasHead()) {
                out.append(link.head()).append('\t');
            } else {
                column(fields.getOrDefault(Fields.HEAD, EMPTY));
            }
            column(link.relation());
            column(fields.getOrDefault(Fields.DEPS, EMPTY));
        }

        private static String joinedLemma(Reading reading) {
            return reading.parts().stream().map(Reading::lemma).collect(Collectors.joining("+"));
        }

        /**
         * Writes the MISC items of the input, with the spacing inserted in alphabetical order, and then the offsets.
         */
        private void writeTokenItems(int index, String misc) {
            Word word = words.get(index);
            String space = words.get(index + word.tokenLength() - 1).after().space();
            List<String> kept = ConlluLine.items(misc);
            int next = 0;
            while (next < kept.size() && kept.get(next).compareTo(ConlluLine.NO_SPACE) < 0) {
                item().append(kept.get(next++));
            }
            if (!space.equals(" ")) {
                if (!space.isEmpty() && isGlued(space) && index + word.tokenLength() < words.size()) {
                    item().append(ConlluLine.NO_SPACE);
                }
                item().append(space.isEmpty() ? ConlluLine.NO_SPACE : ConlluLine.SPACES_AFTER + Escapes.item(space));
            }
            if (index == 0 && !sentence.before().space().isEmpty()) {
                item().append(ConlluLine.SPACES_BEFORE)
                        .append(Escapes.item(sentence.before().space()));
            }
            while (next < kept.size()) {
                item().append(kept.get(next++));
            }
            if (offset != Sentence.NO_OFFSET) {
                long end = offset + Ranges.codePoints(word.surface());
                item().append("TokenRange=").append(offset).append(':').append(end);
                offset = end + Ranges.codePoints(space);
            }
        }

        private void writeAnalysis(List<Reading> readings, ConlluTags tags) {
            if (readings.isEmpty()) {
                return;
            }
            Reading first = readings.get(0);
            if (!tags.otherTags().isEmpty()) {
                item().append(tags.otherTags());
            }
            if (first.function() != null) {
                item().append(ConlluLine.FUNCTION).append(Escapes.item(first.function()));
            }
            if (readings.size() > 1) {
                List<String> functions = new ArrayList<>();
                for (Reading other : readings) {
                    String function = other.function();
                    if (function != null && !function.equals(first.function()) && !functions.contains(function)) {
                        functions.add(function);
                    }
                }
                writeList(ConlluLine.OTHER_FUNCTIONS, functions);
            }
            if (!tags.readBack() || !isOneSimpleReading(readings)) {
                var cohort = new StringBuilder();
                CgSyntax.writeReadings(readings, "", cohort);
                item().append(ConlluLine.READINGS)
                        .append(Escapes.item(cohort.toString().stripTrailing()));
            }
        }

        /** Whether there is one reading, with a lemma that suits a column and no subreadings. Functions may vary. */
        private static boolean isOneSimpleReading(List<Reading> readings) {
            Reading first = readings.get(0);
            return Reading.endOfAlternatives(readings, 0) == readings.size()
                    && first.previous() == null
                    && !first.lemma().isEmpty()
                    && first.lemma().equals(first.lemma().trim());
        }

        private void writeBoundaries(List<Boundary> boundaries, boolean last) {
            boolean free = boundaries.size() > 1 && boundaries.equals(Boundary.INNER);
            if (tagged || !free) {
                item().append(BOUNDARY_ITEMS.get(last ? Boundary.SENTENCE : boundaries.get(0)));
            }
            if (!last && !free && boundaries.size() > 1) {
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
            out.append(text.isEmpty() ? EMPTY : Escapes.flatten(text)).append('\t');
        }

        /** Starts the next item of a list column. */
        private StringBuilder item() {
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
