package org.fsig.format.apertium;

import org.fsig.base.Utf8Builder;
import org.fsig.document.Fields;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.format.common.SentenceWriter;

/**
 * Writes what a {@link LiteralApertiumReader} has read, as {@code cg-proc} does.
 *
 * @param generating whether units lose their delimiters and tags, as at the end of a translation
 */
public record LiteralApertiumWriter(boolean generating) implements SentenceWriter {
    private static final String RESERVED = "\\^$/<>[]{}";
    private static final String RESERVED_IN_TAG = "\\^$/";

    @Override
    public void write(Sentence sentence, Utf8Builder out) {
        out.append(sentence.before().verbatim().text());
        for (Word word : sentence.words()) {
            out.append(word.fields().getOrDefault(Fields.WORD_BLANK, "")).append(generating ? "" : "^");
            writeUnit(word, out);
            out.append(generating ? "" : "$").append(word.after().verbatim().text());
        }
        out.append(sentence.flushMark());
    }

    private void writeUnit(Word word, Utf8Builder out) {
        // An @ before a lemma marks a word that has no translation, unless the word itself starts with one.
        boolean startsWithAt = word.form().startsWith("@");
        if (!word.fields().containsKey(Fields.NO_SURFACE)) {
            String source = word.fields().get(LiteralUnit.SOURCE_TAGS);
            ApertiumWriter.escape(word.form(), RESERVED, out.append(startsWithAt ? "\\" : ""));
            out.append(source == null ? "" : source)
                    .append("".equals(source) && word.readings().isEmpty() ? "" : "/");
        }
        for (int i = 0; i < word.readings().size(); i++) {
            writeReading(word.readings().get(i), startsWithAt, out.append(i == 0 ? "" : "/"));
        }
    }

    private void writeReading(Reading reading, boolean startsWithAt, Utf8Builder out) {
        if (reading.previous() != null) {
            writeReading(reading.previous(), startsWithAt, out);
            out.append('+');
        }
        String lemma = reading.lemma();
        if (lemma.startsWith("@") && startsWithAt) {
            out.append('\\');
        } else if (lemma.startsWith("@") && generating) {
            lemma = "#" + lemma.substring(1);
        }
        ApertiumWriter.escape(lemma, RESERVED, out);
        for (int i = 0; i < reading.tags().size() && !generating; i++) {
            String tag = reading.tags().get(i);
            // A tag that starts with a plus is a lemma that a rule has joined on.
            boolean joined = tag.startsWith("+");
            ApertiumWriter.escape(tag, RESERVED_IN_TAG, out.append(joined ? "" : "<"));
            out.append(joined ? "" : ">");
        }
    }
}
