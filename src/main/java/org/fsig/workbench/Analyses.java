package org.fsig.workbench;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.fsig.base.Json;
import org.fsig.base.TimeLimit;
import org.fsig.document.Sentence;
import org.fsig.rules.RuleSet;
import org.fsig.run.Pipeline;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.links.Linking;
import org.fsig.tools.explain.Explainer;
import org.fsig.tools.explain.JsonReport;
import org.fsig.tools.explain.Rival;
import org.jspecify.annotations.Nullable;

/** Explains pasted sentences. Safe to share among threads. */
final class Analyses {
    /** The tagger of the last request, which is kept for its caches. */
    private volatile @Nullable Kept kept;

    private record Kept(String weights, RuleSet rules, Tagger tagger) {}

    ObjectNode explain(Request request, PastedText text, RuleSet rules) {
        try {
            return explainAll(request, text, rules);
        } catch (CancellationException e) {
            // The tagger's caches may have been left half filled.
            kept = null;
            throw e;
        }
    }

    private ObjectNode explainAll(Request request, PastedText text, RuleSet rules) {
        List<Sentence> sentences = text.sentences();
        if (request.sentence() != null) {
            sentences = List.of(sentences.get(Request.number(request.sentence(), "sentence", sentences.size()) - 1));
        }
        if (request.word() != null ? sentences.size() != 1 : request.as() != null) {
            throw new HttpError(HttpError.BAD_REQUEST, "\"as\" needs a \"word\", and that needs one \"sentence\"");
        }
        Tagger tagger =
                taggerFor(text.weights(), text.pipeline(), text.pipeline().inUse(rules));
        boolean weighed = sentences.isEmpty() || sentences.stream().anyMatch(tagger::weighs);
        ObjectNode answer = Json.object()
                .put("from", text.format().toString())
                .put("weights", weighed ? text.weights() : PastedText.NO_MODEL);
        ArrayNode explanations = answer.putArray("sentences");
        for (Sentence sentence : sentences) {
            TimeLimit.check();
            var explainer = new Explainer(tagger, sentence, Explainer.DEFAULT_BUDGET);
            List<Rival> rivals = request.word() == null
                    ? List.of()
                    : explainer.ask(
                            Request.number(request.word(), "word", Integer.MAX_VALUE),
                            Objects.requireNonNullElse(request.as(), ""));
            explanations.add(JsonReport.of(explainer.explain(), rivals));
        }
        return answer;
    }

    private Tagger taggerFor(String weights, Pipeline pipeline, RuleSet rules) {
        Kept last = kept;
        if (last == null
                || !last.weights.equals(weights)
                || !last.rules.rules().equals(rules.rules())
                || !last.rules.mappings().equals(rules.mappings())) {
            last = new Kept(
                    weights,
                    rules,
                    pipeline.withRules(rules).withLinking(Linking.ALL).tagger());
            kept = last;
        }
        return last.tagger;
    }
}
