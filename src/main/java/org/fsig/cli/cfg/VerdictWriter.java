package org.fsig.cli.cfg;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fsig.base.Json;
import org.fsig.base.Place;
import org.fsig.cli.options.Console;
import org.fsig.tools.filter.Verdict;
import org.fsig.tools.filter.Violation;
import org.fsig.tools.filter.lists.ScoreKind;
import org.jspecify.annotations.Nullable;

/**
 * Prints what {@code filter} found about one hypothesis.
 *
 * @param json whether the output is JSON Lines
 * @param scores whether every hypothesis is printed, with its score
 * @param why whether rejections are explained
 */
record VerdictWriter(Console console, boolean json, boolean scores, boolean why) {
    /** Prints the hypothesis if it is to be printed, and says whether it counts as kept. */
    boolean write(Judged judged, Writer out) throws IOException {
        Verdict verdict = judged.verdict();
        boolean kept = scores || verdict.passes();
        if (json) {
            out.write(toJson(judged) + "\n");
        } else if (kept) {
            out.write((scores ? format(verdict.score()) + "\t" : "") + judged.text() + "\n");
        }
        if (!json) {
            explain(judged.place() + ": rejected", judged);
        }
        return kept;
    }

    /** Prints a hypothesis that was ranked among those of its utterance. */
    void writeRanked(String utterance, double cost, Supplier<Judged> judged, String text, Writer out)
            throws IOException {
        out.write(
                json
                        ? toJson(judged.get()).put("utterance", utterance).put("cost", number(cost)) + "\n"
                        : utterance + "\t" + format(cost) + "\t" + text + "\n");
    }

    /** In JSON Lines, answers for a hypothesis or an utterance that has no verdict, since a program may be waiting. */
    void writeFailure(Place place, String text, String problem, Writer out) throws IOException {
        if (json) {
            out.write(head(place, text, false).put("error", problem) + "\n");
        }
    }

    /** Says on standard error why the hypothesis fails, if it does and that was asked for. */
    void explain(String heading, Judged judged) {
        if (!why || judged.verdict().passes()) {
            return;
        }
        var text =
                new StringBuilder(heading + ": " + judged.verdict().objection().orElseThrow());
        for (Violation violation : judged.verdict().violations()) {
            String words = violation.words().stream()
                    .map(word -> "'" + word.form() + "' " + judged.start(word) + "-" + judged.end(word))
                    .collect(Collectors.joining(", "));
            String comment = violation.rule().comment();
            text.append("\n  " + violation.rule().name() + (words.isEmpty() ? "" : " at " + words))
                    .append(comment.isEmpty() ? "" : ": " + comment);
        }
        console.tell(text.toString());
    }

    static String format(double cost) {
        // Adding zero turns a negative zero into a plain one.
        return String.format(Locale.ROOT, "%.4f", isFinite(cost) ? cost + 0.0 : cost * Double.POSITIVE_INFINITY);
    }

    private static @Nullable Double number(double cost) {
        return isFinite(cost) ? Double.valueOf(format(cost)) : null;
    }

    private static boolean isFinite(double cost) {
        return Math.abs(cost) < ScoreKind.HOPELESS / 2;
    }

    private static ObjectNode head(Place place, String text, boolean passes) {
        return Json.object()
                .put("file", place.file())
                .put("line", place.line())
                .put("text", text)
                .put("passes", passes);
    }

    private ObjectNode toJson(Judged judged) {
        Verdict verdict = judged.verdict();
        ObjectNode object = head(judged.place(), judged.text(), verdict.passes())
                .put("score", number(verdict.score()))
                .putPOJO(
                        "tags", Double.isFinite(verdict.score()) ? judged.tags().get() : List.of());
        if (!why) {
            return object;
        }
        return object.put("reason", verdict.objection().orElse(null))
                .putPOJO(
                        "violations",
                        verdict.violations().stream()
                                .map(violation -> Json.object()
                                        .put("rule", violation.rule().name())
                                        .put("comment", violation.rule().comment())
                                        .putPOJO(
                                                "words",
                                                violation.words().stream()
                                                        .map(word -> Json.object()
                                                                .put("form", word.form())
                                                                .put("start", judged.start(word))
                                                                .put("end", judged.end(word)))
                                                        .toList()))
                                .toList());
    }

    /**
     * A hypothesis with its verdict.
     *
     * @param text what is printed for it
     * @param offsets turns the offset of a character among the words into its offset in the line or the file
     * @param tags gives the tags of a speech grammar
     */
    record Judged(Place place, String text, Verdict verdict, IntToLongFunction offsets, Supplier<List<String>> tags) {
        long start(Violation.Span word) {
            return offsets.applyAsLong(word.start());
        }

        long end(Violation.Span word) {
            return offsets.applyAsLong(word.end() - 1) + 1;
        }
    }
}
