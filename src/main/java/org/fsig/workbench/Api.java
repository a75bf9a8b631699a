package org.fsig.workbench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.base.Json;
import org.fsig.base.LimitException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.base.ProblemException;
import org.fsig.base.SourceException;
import org.fsig.cfg.loading.MethodName;
import org.fsig.document.Sentence;
import org.fsig.format.common.ReadingOptions;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.rules.check.Finding;
import org.fsig.rules.check.Inspection;
import org.fsig.rules.check.Witnesses;
import org.fsig.rules.compile.CompiledSource;
import org.fsig.rules.compile.Recompiler;
import org.fsig.run.GrammarFolder;
import org.fsig.run.Input;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.links.Linking;
import org.fsig.tools.explain.Explainer;
import org.fsig.tools.explain.JsonReport;
import org.fsig.tools.explain.Rival;
import org.jspecify.annotations.Nullable;

/** Answers the requests that {@code docs/workbench.md} describes. Safe to share among threads. */
public final class Api {
    // The limits on the work of one request.
    private static final int MAX_TEXT_LENGTH = 20_000;
    private static final int MAX_SENTENCES = 20;
    private static final int MAX_WORDS = 200;
    private static final int MAX_RULES = 5_000;
    private static final long COMPILE_BUDGET = 1_000_000_000;
    private static final long CHECK_BUDGET = 500_000_000;
    private static final long BUDGET = 50_000_000;

    private final GrammarFolder workspace;
    private final Engine engine;
    private final Recompiler recompiler;

    /** The lock that a running check holds, so that checks cannot fill the memory together. */
    private final Object checks = new Object();

    /** The tagger for the rules of the last request, kept for its caches. */
    private @Nullable Tagger tagger;

    public Api(GrammarFolder workspace, Engine engine) {
        this.workspace = workspace;
        this.engine = engine;
        recompiler = new Recompiler(engine.compiler(), COMPILE_BUDGET);
    }

    /**
     * Answers a request to the route after {@code /api/}. Requests take turns, except that the slow part of a check
     * runs beside the others.
     */
    ObjectNode answer(String route, Request request) {
        return route.equals("check") ? check(request) : answerInTurn(route, request);
    }

    private synchronized ObjectNode answerInTurn(String route, Request request) {
        return switch (route) {
            case "grammar" -> grammar(request);
            case "explain" -> explain(request);
            case "automaton" -> automaton(request);
            case "approximate" -> Approximations.answer(request, new Budget(BUDGET));
            case "save" -> save(request);
            default -> throw new HttpError(HttpError.NOT_FOUND, "there is no route /api/" + route);
        };
    }

    /** The mistakes in rule source, as findings. */
    static List<Finding> findingsOf(SourceException failure) {
        return failure.mistakes().stream()
                .limit(100)
                .map(mistake -> new Finding(mistake.place(), true, mistake.message()))
                .toList();
    }

    /** Describes the grammar, even if its rules do not compile, since the files are needed to fix them. */
    private ObjectNode grammar(Request request) {
        Map<String, String> files = new LinkedHashMap<>();
        List<Rule> rules = List.of();
        List<Finding> findings = List.of();
        try {
            rules = compile(request, files).rules();
        } catch (SourceException e) {
            findings = findingsOf(e);
        } catch (BudgetException | LimitException e) {
            findings = List.of(located(e, files.keySet()));
        }
        return Json.object()
                .put("folder", workspace.folder())
                .putPOJO(
                        "files",
                        files.entrySet().stream()
                                .map(file ->
                                        Json.object().put("file", file.getKey()).put("text", file.getValue()))
                                .toList())
                .putPOJO("rules", rules.stream().map(JsonReport::of).toList())
                .putPOJO("findings", findings.stream().map(JsonReport::of).toList())
                .putPOJO("methods", MethodName.spellings());
    }

    /** Turns a limit into a finding. One that was reached outside the open files is shown on the main file. */
    private Finding located(ProblemException limit, Set<String> files) {
        Place place = limit.place();
        return place != null && files.contains(place.file())
                ? new Finding(place, true, limit.problem())
                : new Finding(new Place(workspace.main().toString()), true, String.valueOf(limit.getMessage()));
    }

    private ObjectNode explain(Request request) {
        List<Sentence> sentences = sentences(Request.required(request.text(), "text"));
        if (request.sentence() != null) {
            sentences = List.of(sentences.get(number(request.sentence(), "sentence", sentences.size()) - 1));
        }
        if (request.word() != null ? sentences.size() != 1 : request.as() != null) {
            throw new HttpError(HttpError.BAD_REQUEST, "\"as\" needs a \"word\", and that needs one \"sentence\"");
        }
        RuleSet rules = compile(request).ruleSet();
        Tagger current = tagger != null
                        && tagger.parser().grammar().rules().equals(rules.rules())
                        && tagger.parser().grammar().mappings().equals(rules.mappings())
                ? tagger
                : engine.pipeline().withRules(rules).withLinking(Linking.ALL).tagger();
        tagger = current;
        return Json.object()
                .putPOJO(
                        "sentences",
                        sentences.stream()
                                .map(sentence -> {
                                    var explainer = new Explainer(current, sentence, Explainer.DEFAULT_BUDGET);
                                    List<Rival> rivals = request.word() != null
                                            ? explainer.ask(
                                                    number(request.word(), "word", Integer.MAX_VALUE),
                                                    Objects.requireNonNullElse(request.as(), ""))
                                            : List.of();
                                    return JsonReport.of(explainer.explain(), rivals);
                                })
                                .toList());
    }

    private List<Sentence> sentences(String text) {
        limit(text.length(), MAX_TEXT_LENGTH, "characters of text");
        try (LineReader lines = LineReader.of(text, "text")) {
            List<Sentence> sentences = new Input(lines, null, ReadingOptions.DEFAULT, engine.pipeline()).readAll();
            limit(sentences.size(), MAX_SENTENCES, "sentences");
            sentences.forEach(sentence -> limit(sentence.words().size(), MAX_WORDS, "words in a sentence"));
            return sentences.stream().map(Sentence::forTagging).toList();
        }
    }

    private ObjectNode check(Request request) {
        CompiledSource source = compile(request);
        synchronized (checks) {
            var inspection = new Inspection(source, engine.known().apply(source), new Budget(CHECK_BUDGET));
            return Json.object()
                    .putPOJO(
                            "findings",
                            inspection.findings().stream().map(JsonReport::of).toList());
        }
    }

    private ObjectNode automaton(Request request) {
        String name = Request.required(request.rule(), "rule");
        Rule rule = compile(request).rules().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new HttpError(HttpError.BAD_REQUEST, "there is no rule '" + name + "'"));
        if (!rule.isFullyExpanded()) {
            throw new LimitException(
                    "this grammar is expanded only as far as each sentence needs, so it cannot be drawn");
        }
        Witnesses witnesses = Witnesses.of(rule, new Budget(BUDGET));
        return Drawing.of(rule.language())
                .put("accepts", Witnesses.spell(witnesses.accepted()))
                .put("rejects", Witnesses.spell(witnesses.rejected()));
    }

    private ObjectNode save(Request request) {
        String file = Request.required(request.file(), "file");
        if (!workspace.save(
                Path.of(file), Request.required(request.base(), "base"), Request.required(request.text(), "text"))) {
            throw new HttpError(
                    HttpError.CONFLICT,
                    file + " has changed on the disk; copy your edits, discard them, and paste them in again");
        }
        return Json.object().put("saved", file);
    }

    private CompiledSource compile(Request request) {
        return compile(request, new HashMap<>());
    }

    private synchronized CompiledSource compile(Request request, Map<String, String> opened) {
        CompiledSource source = recompiler.compile(
                workspace.main(), workspace.with(Objects.requireNonNullElse(request.edits(), Map.of()), opened));
        limit(source.rules().size(), MAX_RULES, "rules");
        return source;
    }

    private static int number(long number, String name, int max) {
        if (number < 1 || number > max) {
            throw new HttpError(HttpError.BAD_REQUEST, "there is no " + name + " " + number);
        }
        return (int) number;
    }

    private static void limit(int count, int max, String what) {
        if (count > max) {
            throw new LimitException("the workbench takes at most " + max + " " + what + ", not " + count);
        }
    }
}
