package org.fsig.format.jsonl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fsig.base.InputException;
import org.fsig.base.Json;
import org.fsig.base.LineReader;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Link;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.fsig.format.common.Comments;
import org.fsig.format.common.Extras;
import org.fsig.format.common.FlushMarks;
import org.fsig.format.common.Limits;
import org.fsig.format.common.MalformedRecordException;
import org.fsig.format.common.Ranges;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/** Reads what {@link JsonlWriter} writes. Only {@code words} and their {@code form} must be there. */
public final class JsonlReader implements SentenceReader {
    public static final String NAME = "jsonl";

    private final LineReader lines;

    public JsonlReader(LineReader lines) {
        this.lines = lines;
    }

    @Override
    public @Nullable Sentence read() {
        String line = lines.readLineOrNul();
        if (line == null) {
            return null;
        }
        String mark = FlushMarks.of(line, lines);
        var verbatim = new Verbatim(NAME, FlushMarks.hasContent(line, lines) ? line + "\n" : "");
        try {
            return sentence(
                    Json.parse(verbatim.text().isBlank() ? "{\"words\":[]}" : line, lines.place()), mark, verbatim);
        } catch (InputException e) {
            throw new MalformedRecordException(e, lines.place(), verbatim, mark);
        }
    }

    private Sentence sentence(Json json, String mark, Verbatim verbatim) {
        if (json.has("w") || json.has("cs") || json.has("cmd")) {
            throw lines.error("this is the JSON Lines format of CG-3, not that of fsig; have CG-3 write its CG stream");
        }
        if (!json.has("words")) {
            throw lines.error("a sentence needs \"words\", as in {\"words\":[{\"form\":\"Hi\"}]}");
        }
        List<Json> words = json.objects("words");
        Limits.checkFixedSentence(words.size(), lines.place());
        long offset =
                !words.isEmpty() && words.get(0).has("start") ? words.get(0).number("start") : Sentence.NO_OFFSET;
        Blank before = blank(json.object("before"), "");
        if (json.has("notes")) {
            List<String> markup = new ArrayList<>(before.markup());
            json.object("notes").toStrings().forEach((name, value) -> markup.add(Comments.of(name, value)));
            before = new Blank(before.space(), markup, Verbatim.NONE);
        }
        List<Word> sound = Ranges.withoutBroken(words.stream().map(this::word).toList());
        return new Sentence(lines.place(), before, sound, mark, verbatim).at(offset, List.of());
    }

    private Word word(Json json) {
        Limits.checkToken(json.string("form").length(), lines.place());
        List<Json> readings = json.objects("readings");
        Limits.checkReadings(readings.size(), lines.place());
        List<Boundary> boundaries = json.strings("boundaries").stream()
                .map(Boundary::of)
                .filter(Objects::nonNull)
                .map(boundary -> boundary == Boundary.SENTENCE ? Boundary.SAME_CLAUSE : boundary)
                .toList();
        Json range = json.object("range");
        var word = new Word(
                json.string("form"),
                readings.stream().map(reading -> reading(reading, 1)).toList(),
                boundaries.isEmpty() ? Boundary.INNER : boundaries,
                blank(json, " "),
                json.has("range")
                        ? new Word.Range(range.string("form"), (int) Math.min(range.number("length"), Short.MAX_VALUE))
                        : null,
                Link.NONE,
                Map.of());
        return Extras.withFields(word, json.object("fields").toStrings());
    }

    private Reading reading(Json json, int depth) {
        Limits.checkParts(depth, lines.place());
        List<String> tags = json.strings("tags");
        String function = json.has("function") ? json.string("function") : null;
        tags.forEach(this::checkTag);
        if (function != null) {
            checkTag(function);
        }
        Reading previous = json.has("previous") ? reading(json.object("previous"), depth + 1) : null;
        return new Reading(json.string("lemma"), tags, function, previous);
    }

    private void checkTag(String tag) {
        if (Boundary.of(tag) != null || !tag.matches("[^ \t\r\n]+|\"<[^\t\r\n]*>\"")) {
            throw lines.error("'" + tag + "' cannot be a tag: it is empty, holds a space or is a boundary");
        }
    }

    private static Blank blank(Json json, String usualSpace) {
        Verbatim verbatim = json.object("verbatim").toStrings().entrySet().stream()
                .map(entry -> new Verbatim(entry.getKey(), entry.getValue()))
                .findFirst()
                .orElse(Verbatim.NONE);
        return new Blank(json.string("space", usualSpace), json.strings("markup"), verbatim);
    }
}
