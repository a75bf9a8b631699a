package org.fsig.workbench;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.base.Json;
import org.fsig.base.Lazy;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.fsig.base.SourceException;
import org.fsig.base.TimeLimit;
import org.fsig.cfg.loading.MethodName;
import org.fsig.rules.Rule;
import org.fsig.rules.check.EditingSession;
import org.fsig.rules.check.Finding;
import org.fsig.rules.check.Glossary;
import org.fsig.rules.check.KnownSymbols;
import org.fsig.rules.check.Witnesses;
import org.fsig.rules.compile.BundledSources;
import org.fsig.rules.compile.CompiledSource;
import org.fsig.run.BundledLanguage;
import org.fsig.run.ExpectedSymbols;
import org.fsig.run.GrammarFolder;
import org.fsig.tools.explain.JsonReport;

/** Answers the requests that {@code docs/workbench.md} describes. Safe to share among threads. */
public final class Api implements AutoCloseable {
    /** The limit on the steps for one automaton. */
    private static final long BUDGET = 50_000_000;

    private final GrammarFolder workspace;
    private final Engine engine;
    private final EditingSession session;
    private final TimeLimit timeLimit;
    private final ExpectedSymbols withModel;
    private final ExpectedSymbols withoutModel;
    private final Analyses analyses = new Analyses();
    private final Supplier<Map<Path, String>> bundled = new Lazy<>(() -> BundledSources.of(BundledLanguage.NAME));

    public Api(GrammarFolder workspace, Engine engine) {
        this.workspace = workspace;
        this.engine = engine;
        session = new EditingSession(engine.compiler());
        timeLimit = new TimeLimit(engine.timeLimit());
        withModel = new ExpectedSymbols(engine.pipeline(), engine.defaultModel());
        withoutModel = withModel.withoutModel();
    }

    /** Answers a request to the route after {@code /api/}. Saving never waits for any other work. */
    ObjectNode answer(String route, Request request) {
        return switch (route) {
            case "grammar" -> grammar(request);
            case "explain" -> timeLimit.run(() -> explain(request));
            case "check" -> timeLimit.run(() -> check(request));
            case "automaton" -> timeLimit.run(() -> automaton(request));
            case "approximate" -> timeLimit.run(() -> Approximations.answer(request, new Budget(BUDGET)));
            case "source" -> source(request);
            case "meanings" -> meanings(request);
            case "save" -> save(request);
            default -> throw new HttpError(HttpError.NOT_FOUND, "there is no route /api/" + route);
        };
    }

    @Override
    public void close() {
        timeLimit.close();
    }

    /** Describes the grammar, even if its rules do not compile, since the files are needed to fix them. */
    private ObjectNode grammar(Request request) {
        Map<String, String> files = Collections.synchronizedMap(new LinkedHashMap<>());
        workspace.listMain(files);
        ObjectNode answer = Json.object().put("folder", workspace.folder());
        ArrayNode rules = answer.putArray("rules");
        ArrayNode findings = answer.putArray("findings");
        try {
            CompiledSource source = timeLimit.run(() -> compile(request, files));
            Set<Rule> written = Collections.newSetFromMap(new IdentityHashMap<>());
            written.addAll(source.written());
            source.rules().forEach(rule -> rules.add(JsonReport.of(rule).put("written", written.contains(rule))));
        } catch (SourceException | BudgetException | LimitException e) {
            var main = new Place(workspace.main().toString());
            for (Finding finding : Finding.of(e, main)) {
                findings.add(
                        JsonReport.of(files.containsKey(finding.place().file()) ? finding : finding.shownAt(main)));
            }
        }
        workspace.listEdited(request.allEdits(), files);
        ArrayNode texts = answer.putArray("files");
        files.forEach((file, text) -> texts.addObject().put("file", file).put("text", text));
        return answer.putPOJO("methods", MethodName.spellings())
                .putPOJO("formats", PastedText.formats())
                .putPOJO("weights", PastedText.weightsOf(engine));
    }

    private ObjectNode explain(Request request) {
        PastedText text = PastedText.read(Request.required(request.text(), "text"), request, engine);
        return analyses.explain(request, text, compile(request, new HashMap<>()).ruleSet());
    }

    private ObjectNode check(Request request) {
        PastedText text = PastedText.read(Objects.requireNonNullElse(request.text(), ""), request, engine);
        CompiledSource source = compile(request, new HashMap<>());
        KnownSymbols known = (text.usesModel() ? withModel : withoutModel).forGrammar(source.facts(), text.readings());
        return Json.object()
                .putPOJO(
                        "findings",
                        session.check(source, known).stream()
                                .map(JsonReport::of)
                                .toList());
    }

    private ObjectNode automaton(Request request) {
        String name = Request.required(request.rule(), "rule");
        List<Rule> named = compile(request, new HashMap<>()).rules().stream()
                .filter(each -> each.name().equals(name))
                .toList();
        if (named.isEmpty()) {
            throw new HttpError(HttpError.BAD_REQUEST, "there is no rule '" + name + "'");
        }
        Rule rule = named.get(
                Request.number(Objects.requireNonNullElse(request.nth(), 1L), "such rule number", named.size()) - 1);
        if (!rule.isFullyExpanded()) {
            throw new LimitException(
                    "this grammar is expanded only as far as each sentence needs, so it cannot be drawn");
        }
        Witnesses witnesses = Witnesses.of(rule, new Budget(BUDGET));
        return Drawing.of(rule.language())
                .put("accepts", Witnesses.spell(witnesses.accepted()))
                .put("rejects", Witnesses.spell(witnesses.rejected()));
    }

    /** The bundled file that has a rule. A compiled rule keeps the name of its file, but not the folder. */
    private ObjectNode source(Request request) {
        String name = Request.required(request.file(), "file");
        String label = Request.required(request.rule(), "rule") + ":";
        return bundled.get().entrySet().stream()
                .filter(file -> file.getKey().endsWith(name)
                        && (label.startsWith(name + ":") || file.getValue().contains(label)))
                .map(file -> Json.object().put("file", file.getKey().toString()).put("text", file.getValue()))
                .findFirst()
                .orElseThrow(() -> new HttpError(HttpError.NOT_FOUND, "this rule was included without its source"));
    }

    private static ObjectNode meanings(Request request) {
        ObjectNode meanings = Json.object();
        for (String symbol : Request.required(request.text(), "text").split(" ", -1)) {
            Glossary.meaningOf(symbol).ifPresent(meaning -> meanings.put(symbol, meaning));
        }
        return Json.object().putPOJO("meanings", meanings);
    }

    private ObjectNode save(Request request) {
        String file = Request.required(request.file(), "file");
        if (!workspace.save(
                Path.of(file), Request.required(request.base(), "base"), Request.required(request.text(), "text"))) {
            throw new HttpError(HttpError.CONFLICT, file + " has changed on the disk since the edit began");
        }
        return Json.object().put("saved", file);
    }

    private CompiledSource compile(Request request, Map<String, String> opened) {
        return session.compile(workspace.main(), workspace.with(request.allEdits(), opened));
    }
}
