package org.fsig.tools.find;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Pattern;
import org.fsig.base.Json;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/**
 * Writes each match as a line, with its place and context.
 *
 * @param context the words to show on each side, within the sentence
 * @param countsLines whether line breaks in a sentence's text are those of its file
 */
public record Concordance(int context, boolean countsLines) {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Cntrl}\\u2028\\u2029]+");

    /** A reader whose sentences all have offsets: those that the format gives, or else those in its running text. */
    public static SentenceReader withOffsets(SentenceReader reader) {
        return new SentenceReader() {
            private long position;

            @Override
            public @Nullable Sentence read() {
                Sentence next = reader.read();
                if (next == null || next.offset() != Sentence.NO_OFFSET) {
                    return next;
                }
                long offset = position + next.before().space().codePoints().count();
                position = offset + next.text().codePoints().count();
                return next.at(offset, next.alternatives());
            }
        };
    }

    /** Formats a match, as in {@code a.txt:3:41-48: chased [the cat] away}. */
    public String line(Hit hit) {
        String text = hit.sentence().text();
        String shown = left(hit, text) + "[" + text.substring(hit.start(), hit.end()) + "]" + right(hit, text);
        return hit.sentence().place().file() + ":" + lineOf(hit, text) + ":" + offsetOf(hit, text, hit.start()) + "-"
                + offsetOf(hit, text, hit.end()) + ": " + SPACE.matcher(shown).replaceAll(" ") + "\n";
    }

    public String json(Hit hit) {
        String text = hit.sentence().text();
        return Json.object()
                        .put("file", hit.sentence().place().file())
                        .put("line", lineOf(hit, text))
                        .put("start", offsetOf(hit, text, hit.start()))
                        .put("end", offsetOf(hit, text, hit.end()))
                        .put("left", left(hit, text))
                        .put("match", text.substring(hit.start(), hit.end()))
                        .put("right", right(hit, text))
                        .putPOJO(
                                "words",
                                hit.words().stream().map(Concordance::jsonOf).toList())
                + "\n";
    }

    private static ObjectNode jsonOf(Word word) {
        Reading reading = Hit.readingOf(word);
        return Json.object()
                .put("form", word.form())
                .put("lemma", reading == null ? null : reading.lemma())
                .putPOJO("tags", reading == null ? List.of() : reading.tags())
                .put("function", reading == null ? null : reading.function());
    }

    private String left(Hit hit, String text) {
        return text.substring(hit.edgeOf(Math.max(0, hit.from() - context), false), hit.start());
    }

    private String right(Hit hit, String text) {
        int last =
                (int) Math.min((long) hit.to() + context, hit.sentence().words().size()) - 1;
        return last < hit.to() ? "" : text.substring(hit.end(), hit.edgeOf(last, true));
    }

    private long lineOf(Hit hit, String text) {
        long breaks = text.chars().limit(hit.start()).filter(c -> c == '\n').count();
        return hit.sentence().place().line() + (countsLines ? breaks : 0);
    }

    private static long offsetOf(Hit hit, String text, int index) {
        return hit.sentence().offset() + text.codePointCount(0, index);
    }
}
