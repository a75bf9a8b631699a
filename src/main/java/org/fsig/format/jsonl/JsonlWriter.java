package org.fsig.format.jsonl;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Document;
import org.fsig.document.Fields;
import org.fsig.document.Header;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.format.apertium.ApertiumReader;
import org.fsig.format.common.Extras;
import org.fsig.format.common.Ranges;
import org.fsig.format.common.SentenceWriter;

/** Writes a sentence as one JSON object on one line. It holds all that any other format does. */
public final class JsonlWriter implements SentenceWriter {
    private static final JsonFactory JSON = new JsonFactory();

    @Override
    public void write(Sentence sentence, Utf8Builder out) {
        if (sentence.words().isEmpty() && sentence.before().verbatim().isIn(JsonlReader.NAME)) {
            out.append(sentence.before().verbatim().text());
            return;
        }
        if (sentence.words().isEmpty() && !hasContent(sentence.before())) {
            return;
        }
        try (JsonGenerator json = JSON.createGenerator(new OneLine(out))) {
            writeSentence(sentence, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.append('\n');
    }

    private static boolean hasContent(Blank blank) {
        return !blank.space().isEmpty()
                || !blank.markup().isEmpty()
                || !blank.verbatim().text().isEmpty();
    }

    private static void writeSentence(Sentence sentence, JsonGenerator json) throws IOException {
        json.writeStartObject();
        writeHeader(sentence.header(), json);
        json.writeStringField("text", sentence.ownText());
        writeMap("notes", sentence.notes().entries(), json);
        boolean fromApertium = sentence.before().verbatim().isIn(ApertiumReader.NAME);
        if (hasContent(sentence.before()) || fromApertium) {
            json.writeObjectFieldStart("before");
            writeBlank(sentence.before(), fromApertium, json);
            json.writeEndObject();
        }
        json.writeArrayFieldStart("words");
        long offset = sentence.offset();
        int tokenEnd = 0;
        for (int i = 0; i < sentence.words().size(); i++) {
            Word word = sentence.words().get(i);
            json.writeStartObject();
            json.writeStringField("form", word.form());
            if (sentence.offset() != Sentence.NO_OFFSET && i >= tokenEnd) {
                json.writeNumberField("start", offset);
                offset += Ranges.codePoints(word.surface());
                json.writeNumberField("end", offset);
                tokenEnd = i + word.tokenLength();
            }
            offset += Ranges.codePoints(word.after().space());
            writeWord(word, i + 1 == sentence.words().size(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeHeader(Header header, JsonGenerator json) throws IOException {
        Document document = header.document();
        if (document.id() != null) {
            json.writeStringField("doc", document.id());
        }
        if (!document.metadata().isEmpty()) {
            json.writeObjectFieldStart("meta");
            JsonMetadata.write(document.metadata(), Set.of(), json);
            json.writeEndObject();
        }
        if (header.startsDocument()) {
            json.writeBooleanField("newdoc", true);
        }
        if (header.startsParagraph()) {
            json.writeBooleanField("newpar", true);
        }
        if (header.id() != null) {
            json.writeStringField("id", header.id());
        }
        JsonMetadata.write(header.metadata(), JsonMetadata.RESERVED, json);
    }

    private static void writeWord(Word word, boolean last, JsonGenerator json) throws IOException {
        if (word.range() != null) {
            json.writeObjectFieldStart("range");
            json.writeStringField("form", word.range().form());
            json.writeNumberField("length", word.range().length());
            json.writeEndObject();
        }
        json.writeArrayFieldStart("readings");
        for (Reading reading : word.readings()) {
            writeReading(reading, json);
        }
        json.writeEndArray();
        if (!word.boundaries().equals(Boundary.INNER)) {
            List<Boundary> boundaries = last ? List.of(Boundary.SENTENCE) : word.boundaries();
            writeList("boundaries", boundaries.stream().map(Boundary::toString).toList(), json);
        }
        writeBlank(word.after(), false, json);
        Map<String, String> fields = Extras.fieldsOf(word);
        if (word.confidence().isPresent()) {
            json.writeFieldName(Fields.CONFIDENCE);
            json.writeNumber(fields.remove(Fields.CONFIDENCE));
        }
        writeMap("fields", fields, json);
    }

    private static void writeReading(Reading reading, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("lemma", reading.lemma());
        writeList("tags", reading.tags(), json);
        if (reading.function() != null) {
            json.writeStringField("function", reading.function());
        }
        if (reading.previous() != null) {
            json.writeFieldName("previous");
            writeReading(reading.previous(), json);
        }
        json.writeEndObject();
    }

    /** The blank's original spelling is left out if it equals the space, unless the reader needs to know its format. */
    private static void writeBlank(Blank blank, boolean namesFormat, JsonGenerator json) throws IOException {
        json.writeStringField("space", blank.space());
        if (!blank.markup().isEmpty()) {
            writeList("markup", blank.markup(), json);
        }
        String spelling = blank.verbatim().text();
        if (namesFormat || (!spelling.isEmpty() && !spelling.equals(blank.space()))) {
            writeMap("verbatim", Map.of(blank.verbatim().format(), spelling), json);
        }
    }

    private static void writeList(String name, List<String> items, JsonGenerator json) throws IOException {
        json.writeFieldName(name);
        json.writeArray(items.toArray(String[]::new), 0, items.size());
    }

    private static void writeMap(String name, Map<String, String> entries, JsonGenerator json) throws IOException {
        if (!entries.isEmpty()) {
            json.writeObjectFieldStart(name);
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                json.writeStringField(entry.getKey(), entry.getValue());
            }
            json.writeEndObject();
        }
    }

    /** Passes JSON on, with escapes for the two separators that some programs treat as line endings. */
    private static final class OneLine extends Writer {
        private final Utf8Builder out;

        OneLine(Utf8Builder out) {
            this.out = out;
        }

        @Override
        public void write(char[] text, int start, int length) {
            int end = start + length;
            for (int at = out.appendAscii(text, start, end); at < end; at = out.appendAscii(text, at + 1, end)) {
                switch (text[at]) {
                    case '\u2028' -> out.append("\\u2028");
                    case '\u2029' -> out.append("\\u2029");
                    default -> out.append(text[at]);
                }
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
