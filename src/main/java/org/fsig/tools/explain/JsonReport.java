package org.fsig.tools.explain;

import java.util.List;
import java.util.Locale;
import org.fsig.base.JsonObject;
import org.fsig.cg3.Cg3Effect;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.document.Reading;
import org.fsig.document.Symbol;
import org.fsig.rules.Rule;
import org.fsig.rules.check.Finding;

/** Writes explanations as JSON. {@code docs/workbench.md} describes the members, which users rely on. */
public final class JsonReport {
    private JsonReport() {}

    public static JsonObject of(Explanation explanation, List<Rival> rivals) {
        return new JsonObject()
                .put("text", explanation.sentence().text().strip())
                .put("parsed", explanation.isParsed())
                .put("missed", explanation.missed())
                .put("proven", explanation.proven())
                .put("cost", rounded(explanation.cost()))
                .put("words", explanation.words(), JsonReport::of)
                .put(
                        "links",
                        explanation.links(),
                        link -> new JsonObject()
                                .put("word", link.word())
                                .put("head", link.head())
                                .put("relation", link.relation()))
                .put("broken", explanation.broken(), JsonReport::of)
                .put("conflict", explanation.conflict(), JsonReport::of)
                .put("removed", explanation.removals(), JsonReport::of)
                .put("rivals", rivals, JsonReport::of);
    }

    private static JsonObject of(Cg3Effect removal) {
        return of(removal.rule())
                .put("word", removal.word())
                .put(
                        "readings",
                        removal.removed(),
                        reading -> Symbol.spell(RemovedRivals.symbolsOf(removal.form(), reading)));
    }

    private static JsonObject of(RuleHead rule) {
        return new JsonObject()
                .put("rule", rule.label())
                .put("file", rule.place().file())
                .put("line", rule.place().line());
    }

    public static JsonObject of(Rule rule) {
        return new JsonObject()
                .put("rule", rule.name())
                .put("file", rule.place().file())
                .put("line", rule.place().line())
                .put("cost", rule.isHard() ? null : rounded(rule.cost()))
                .put("comment", rule.comment());
    }

    public static JsonObject of(Finding finding) {
        return new JsonObject()
                .put("severity", finding.isError() ? "error" : "warning")
                .put("file", finding.place().file())
                .put("line", finding.place().line())
                .put("column", finding.place().column())
                .put("message", finding.message());
    }

    private static JsonObject of(Rival rival) {
        return new JsonObject()
                .put("word", rival.word().number())
                .put("as", Symbol.spell(rival.wanted()))
                .put("verdict", rival.verdict().name().toLowerCase(Locale.ROOT))
                .put("margin", rival.verdict() == Rival.Verdict.OUTWEIGHED ? rounded(rival.margin()) : null)
                .put("proven", rival.proven())
                .put("rules", rival.rules(), JsonReport::of)
                .put("inPlace", rival.inPlace(), JsonReport::of)
                .put("changes", rival.changes(), JsonReport::of)
                .put("removedBy", rival.remover() == null ? null : of(rival.remover()))
                .put("variants", rival.variants(), Symbol::spell);
    }

    private static JsonObject of(Failure failure) {
        return of(failure.rule()).put("words", failure.words(), JsonReport::of);
    }

    private static JsonObject of(Choice word) {
        Reading reading = word.reading();
        return new JsonObject()
                .put("number", word.number())
                .put("form", word.form())
                .put("lemma", reading == null ? null : reading.lemma())
                .put("tags", reading == null ? List.of() : reading.tags())
                .put("function", reading == null ? null : reading.function())
                .put("boundary", word.boundary().toString());
    }

    private static double rounded(double cost) {
        return Math.round(cost * 1000) / 1000.0;
    }
}
