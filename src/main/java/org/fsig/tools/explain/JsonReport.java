package org.fsig.tools.explain;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.fsig.base.Json;
import org.fsig.cg3.Cg3Effect;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.document.Reading;
import org.fsig.document.Symbol;
import org.fsig.rules.Rule;
import org.fsig.rules.check.Finding;

/** Writes explanations as JSON. {@code docs/workbench.md} describes the members, which users rely on. */
public final class JsonReport {
    private JsonReport() {}

    public static ObjectNode of(Explanation explanation, List<Rival> rivals) {
        return Json.object()
                .put("text", explanation.sentence().ownText())
                .put("parsed", explanation.isParsed())
                .put("missed", explanation.missed())
                .put("proven", explanation.proven())
                .put("cost", rounded(explanation.cost()))
                .putPOJO(
                        "words",
                        explanation.words().stream().map(JsonReport::of).toList())
                .putPOJO(
                        "links",
                        explanation.links().stream()
                                .map(link -> Json.object()
                                        .put("word", link.word())
                                        .put("head", link.head())
                                        .put("relation", link.relation()))
                                .toList())
                .putPOJO(
                        "broken",
                        explanation.broken().stream().map(JsonReport::of).toList())
                .putPOJO(
                        "conflict",
                        explanation.conflict().stream().map(JsonReport::of).toList())
                .putPOJO(
                        "removed",
                        explanation.removals().stream().map(JsonReport::of).toList())
                .putPOJO("rivals", rivals.stream().map(JsonReport::of).toList());
    }

    /** Adds the gold analyses of the wrong words to the report on a sentence. */
    public static void add(GoldComparison comparison, ObjectNode report) {
        report.putPOJO("gold", comparison.right().stream().map(JsonReport::of).toList());
    }

    private static ObjectNode of(Cg3Effect removal) {
        return of(removal.rule())
                .put("word", removal.word())
                .putPOJO(
                        "readings",
                        removal.removed().stream()
                                .map(reading -> Symbol.spell(RemovedRivals.symbolsOf(removal.form(), reading)))
                                .toList());
    }

    private static ObjectNode of(RuleHead rule) {
        return Json.object()
                .put("rule", rule.label())
                .put("file", rule.place().file())
                .put("line", rule.place().line());
    }

    public static ObjectNode of(Rule rule) {
        return Json.object()
                .put("rule", rule.name())
                .put("file", rule.place().file())
                .put("line", rule.place().line())
                .put("cost", rule.isHard() ? null : rounded(rule.cost()))
                .put("comment", rule.comment());
    }

    public static ObjectNode of(Finding finding) {
        return Json.object()
                .put("severity", finding.isError() ? "error" : "warning")
                .put("file", finding.place().file())
                .put("line", finding.place().line())
                .put("column", finding.place().column())
                .put("message", finding.message());
    }

    private static ObjectNode of(Rival rival) {
        return Json.object()
                .put("word", rival.word().number())
                .put("as", Symbol.spell(rival.wanted()))
                .put("verdict", rival.verdict().name().toLowerCase(Locale.ROOT))
                .put("margin", rival.verdict() == Rival.Verdict.OUTWEIGHED ? rounded(rival.margin()) : null)
                .put("ruleMargin", rival.verdict() == Rival.Verdict.OUTWEIGHED ? rounded(rival.ruleMargin()) : null)
                .put("proven", rival.proven())
                .putPOJO("rules", rival.rules().stream().map(JsonReport::of).toList())
                .putPOJO("inPlace", rival.inPlace().stream().map(JsonReport::of).toList())
                .putPOJO("changes", rival.changes().stream().map(JsonReport::of).toList())
                .putPOJO("removedBy", rival.remover() == null ? null : of(rival.remover()))
                .putPOJO(
                        "variants", rival.variants().stream().map(Symbol::spell).toList());
    }

    private static ObjectNode of(Failure failure) {
        return of(failure.rule())
                .put("times", failure.times())
                .putPOJO("words", failure.words().stream().map(JsonReport::of).toList());
    }

    private static ObjectNode of(Choice word) {
        Reading reading = word.reading();
        return Json.object()
                .put("number", word.number())
                .put("form", word.form())
                .put("lemma", reading == null ? null : reading.lemma())
                .putPOJO("tags", reading == null ? List.of() : reading.tags())
                .put("function", reading == null ? null : reading.function())
                .putPOJO(
                        "parts",
                        (reading == null ? List.<Reading>of() : reading.parts())
                                .stream()
                                        .map(part -> Json.object()
                                                .put("lemma", part.lemma())
                                                .putPOJO("tags", part.tags()))
                                        .toList())
                .put("boundary", word.boundary().toString());
    }

    private static double rounded(double cost) {
        return Math.round(cost * 1000) / 1000.0;
    }
}
