package org.fsig.format.jsonl;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.fsig.base.InputException;
import org.fsig.base.Json;
import org.fsig.base.LineReader;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Document;
import org.fsig.document.Fields;
import org.fsig.document.Header;
import org.fsig.document.Link;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.TextSegmenter;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.fsig.format.common.Comments;
import org.fsig.format.common.DocumentOptions;
import org.fsig.format.common.Extras;
import org.fsig.format.common.FlushMarks;
import org.fsig.format.common.Limits;
import org.fsig.format.common.MalformedRecordException;
import org.fsig.format.common.Ranges;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceReader;
import org.fsig.format.text.Columns;
import org.fsig.format.text.RecordReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON Lines. An object with {@code words} is a sentence as {@link JsonlWriter} writes it, of which only their
 * {@code form} must be there. Any other is a document with a text.
 */
public final class JsonlReader implements SentenceReader {
    public static final String NAME = "jsonl";

    private final LineReader lines;

    private final DocumentOptions options;
    private final RecordReader records;

    /** Whether the last object was a sentence, and the id of its document. */
    private boolean holdsSentences;

    private String documentId = "";

    public JsonlReader(LineReader lines, ReadingOptions options, Supplier<? extends TextSegmenter> segmenter) {
        this.lines = lines;
        this.options = options.documents();
        records = new RecordReader(lines, options, segmenter);
    }

    @Override
    public @Nullable Sentence read() {
        Sentence sentence = records.read();
        String line;
        while (sentence == null && (line = lines.readLineOrNul()) != null) {
            sentence = read(line);
        }
        return sentence;
    }

    /** Null if the line holds no words and no flush mark. */
    private @Nullable Sentence read(String line) {
        String mark = FlushMarks.of(line, lines);
        var verbatim = new Verbatim(NAME, FlushMarks.hasContent(line, lines) ? line + "\n" : "");
        if (verbatim.text().isBlank()) {
            return holdsSentences || !mark.isEmpty()
                    ? new Sentence(lines.place(), Blank.NONE, List.of(), mark, verbatim)
                    : null;
        }
        try {
            if (line.stripLeading().startsWith("[")) {
                throw lines.error("this is a JSON array, and JSON Lines has an object on each line; "
                        + "jq -c '.[]' converts it");
            }
            JsonNode json = Json.parse(line, lines.place());
            holdsSentences = isSentence(json);
            if (holdsSentences) {
                return sentence(json, mark, verbatim).readAs(header(json));
            }
            startRecord(json, mark);
            return records.read();
        } catch (InputException e) {
            throw holdsSentences
                    ? new MalformedRecordException(e, lines.place(), verbatim, mark)
                    : new MalformedRecordException(e, mark);
        }
    }

    /** A document may have a member of that name too, such as its number of words. */
    private boolean isSentence(JsonNode json) {
        JsonNode words = json.path("words");
        return !words.isMissingNode()
                && ((words.isArray() && !words.path(0).isValueNode()) || !json.has(options.textColumn()));
    }

    private void startRecord(JsonNode json, String mark) {
        List<String> names = json.properties().stream().map(Map.Entry::getKey).toList();
        if (Columns.indexOf(names, options.textColumn()) == Columns.NONE
                && (json.has("w") || json.has("cs") || json.has("cmd"))) {
            throw lines.error("this is the JSON Lines format of CG-3, not that of fsig; have CG-3 write its CG stream");
        }
        Columns columns = Columns.of(names, options, lines.settings(), lines.place());
        JsonNode text = json.get(names.get(columns.text()));
        if (!text.isTextual() && !text.isNull()) {
            throw lines.error("\"" + names.get(columns.text()) + "\" must be a string");
        }
        var metadata = new JsonMetadata();
        for (int i = 0; i < names.size(); i++) {
            String name = columns.names().get(i);
            JsonNode value = json.get(names.get(i));
            if (value.isObject() && (name.equals("meta") || name.equals("metadata"))) {
                metadata.addAll(value);
            } else if (!name.isEmpty()) {
                metadata.add(name, value);
            }
        }
        String id = columns.id() == Columns.NONE ? "" : JsonMetadata.textOf(json.get(names.get(columns.id())));
        records.start(
                JsonMetadata.textOf(text),
                lines.line(),
                id.strip(),
                metadata.build(),
                Document.Content.EXTRACTED_TEXT,
                mark);
    }

    private Header header(JsonNode json) {
        var own = new JsonMetadata();
        for (Map.Entry<String, JsonNode> member : json.properties()) {
            if (!JsonMetadata.RESERVED.contains(member.getKey())) {
                own.add(member.getKey(), member.getValue());
            }
        }
        String id = JsonMetadata.textOf(json.path("id"));
        Header header = Header.NONE
                .withId(id.isEmpty() ? null : id, own.build())
                .withParagraphStart(json.path("newpar").asBoolean());
        String previous = documentId;
        documentId = JsonMetadata.textOf(json.path("doc"));
        var ofDocument = new JsonMetadata();
        ofDocument.addAll(json.path("meta"));
        if (documentId.isEmpty() && !json.has("newdoc") && json.has("meta")) {
            own.addAll(json.path("meta"));
            header = header.withId(header.id(), own.build());
        }
        return header.withDocument(
                new Document(
                        documentId.isEmpty() ? null : documentId,
                        false,
                        ofDocument.build(),
                        Document.Content.CANDIDATES),
                json.path("newdoc").asBoolean() || !documentId.equals(previous));
    }

    private Sentence sentence(JsonNode json, String mark, Verbatim verbatim) {
        SentenceJson read = Json.bind(json, SentenceJson.class, lines.place());
        List<WordJson> words = read.words();
        if (words == null) {
            throw lines.error("a sentence needs \"words\", as in {\"words\":[{\"form\":\"Hi\"}]}");
        }
        Limits.checkFixedSentence(words.size(), lines.place());
        Long start = words.isEmpty() ? null : words.get(0).start();
        BlankJson given = Objects.requireNonNullElse(read.before(), new BlankJson(null, null, null));
        List<String> markup = new ArrayList<>(orEmpty(given.markup()));
        orEmpty(read.notes()).forEach((name, value) -> markup.add(Comments.of(name, value)));
        Blank before = blank(new BlankJson(given.space(), markup, read.notes() == null ? given.verbatim() : null), "");
        List<Word> sound = Ranges.withoutBroken(words.stream().map(this::word).toList());
        return new Sentence(lines.place(), before, sound, mark, verbatim)
                .at(start == null ? Sentence.NO_OFFSET : start, List.of());
    }

    private Word word(WordJson json) {
        String form = Json.required(json.form(), "form", lines.place());
        Limits.checkToken(form.length(), lines.place());
        Limits.checkReadings(orEmpty(json.readings()).size(), lines.place());
        List<Boundary> boundaries = orEmpty(json.boundaries()).stream()
                .map(Boundary::of)
                .filter(Objects::nonNull)
                .map(boundary -> boundary == Boundary.SENTENCE ? Boundary.SAME_CLAUSE : boundary)
                .toList();
        RangeJson range = json.range();
        var word = new Word(
                form,
                orEmpty(json.readings()).stream()
                        .map(reading -> reading(reading, 1))
                        .toList(),
                boundaries.isEmpty() ? Boundary.INNER : boundaries,
                blank(new BlankJson(json.space(), json.markup(), json.verbatim()), " "),
                range == null
                        ? null
                        : new Word.Range(Json.required(range.form(), "form", lines.place()), range.length()),
                Link.NONE,
                Map.of());
        Map<String, String> fields = new HashMap<>(orEmpty(json.fields()));
        if (json.confidence() != null) {
            fields.put(Fields.CONFIDENCE, BigDecimal.valueOf(json.confidence()).toPlainString());
        }
        return Extras.withFields(word, fields);
    }

    private Reading reading(ReadingJson json, int depth) {
        Limits.checkParts(depth, lines.place());
        orEmpty(json.tags()).forEach(this::checkTag);
        if (json.function() != null) {
            checkTag(json.function());
        }
        Reading previous = json.previous() == null ? null : reading(json.previous(), depth + 1);
        return new Reading(
                Json.required(json.lemma(), "lemma", lines.place()), orEmpty(json.tags()), json.function(), previous);
    }

    private void checkTag(String tag) {
        if (Boundary.of(tag) != null || !tag.matches("[^ \t\r\n]+|\"<[^\t\r\n]*>\"")) {
            throw lines.error("'" + tag + "' cannot be a tag: it is empty, holds a space or is a boundary");
        }
    }

    private static Blank blank(BlankJson json, String usualSpace) {
        Verbatim verbatim = orEmpty(json.verbatim()).entrySet().stream()
                .map(entry -> new Verbatim(entry.getKey(), entry.getValue()))
                .findFirst()
                .orElse(Verbatim.NONE);
        return new Blank(Objects.requireNonNullElse(json.space(), usualSpace), orEmpty(json.markup()), verbatim);
    }

    private static <T> List<T> orEmpty(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }

    private static Map<String, String> orEmpty(@Nullable Map<String, String> map) {
        return map == null ? Map.of() : map;
    }

    private record SentenceJson(
            @Nullable Map<String, String> notes,
            @Nullable BlankJson before,
            @Nullable List<WordJson> words) {}

    private record BlankJson(
            @Nullable String space,
            @Nullable List<String> markup,
            @Nullable Map<String, String> verbatim) {}

    private record WordJson(
            @Nullable String form,
            @Nullable Long start,
            @Nullable RangeJson range,
            @Nullable List<ReadingJson> readings,
            @Nullable List<String> boundaries,
            @Nullable String space,
            @Nullable List<String> markup,
            @Nullable Map<String, String> verbatim,
            @Nullable Double confidence,
            @Nullable Map<String, String> fields) {}

    private record RangeJson(@Nullable String form, short length) {}

    private record ReadingJson(
            @Nullable String lemma,
            @Nullable List<String> tags,
            @Nullable String function,
            @Nullable ReadingJson previous) {}
}
