package org.fsig.workbench;

import static org.fsig.automata.Recognizer.START;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Dfa;
import org.fsig.base.Json;
import org.fsig.base.LineReader;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.ChartRecognizer;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cfg.loading.MethodName;
import org.fsig.cfg.speech.ImportOpener;
import org.fsig.cfg.speech.SpeechFormat;
import org.fsig.run.RunContext;

/** Approximates a context-free grammar that was pasted in, and tries sentences on it. */
final class Approximations {
    private static final int MAX_SENTENCES = 12;
    private static final String NAME = "grammar";
    private static final Pattern TERMINAL_OR_COMMENT = Pattern.compile("'[^'\\n]*+'|\"[^\"\\n]*+\"|#.*+");

    /** A category with features, as in {@code NP[NUM=sg]}. The brackets of a probability hold a number. */
    private static final Pattern FEATURES = Pattern.compile("\\[\\s*+[^\\d\\s.\\]]");

    private Approximations() {}

    static ObjectNode answer(Request request, Budget budget) {
        MethodName name = MethodName.of(Objects.requireNonNullElse(request.method(), "rtn"))
                .orElseThrow(() ->
                        new HttpError(HttpError.BAD_REQUEST, "\"method\" must be one of " + MethodName.spellings()));
        var method = new MethodChoice(name);
        String source = Request.required(request.grammar(), NAME);
        boolean hasFeatures = hasFeatures(source);
        List<String> warnings = new ArrayList<>();
        try (LineReader lines = new RunContext(warnings::add).open(source, hasFeatures ? NAME + ".fcfg" : NAME)) {
            CfgFile file = CfgFile.read(lines, ImportOpener.NONE, warnings::add, warnings::add)
                    .withLabels(List.of(method));
            Cfg grammar = file.grammar();
            Dfa dfa = file.approximate(List.of(method), budget, "; choose another method")
                    .toMinimalDfa(budget);
            if (dfa.isEmpty()) {
                warnings.add("the automaton accepts nothing; does each recursive rule have a way to end?");
            }
            return Drawing.ofWords(dfa, grammar::name)
                    .put("method", name.toString())
                    .put("direction", method.create().directionOn(grammar).toString())
                    .put("derived", hasFeatures)
                    .putPOJO(
                            "sentences",
                            shortest(dfa, budget).stream()
                                    .map(words ->
                                            words.stream().map(grammar::name).collect(Collectors.joining(" ")))
                                    .toList())
                    .putPOJO("tried", tryEach(Objects.requireNonNullElse(request.text(), ""), grammar, dfa, budget))
                    .putPOJO("warnings", warnings);
        } catch (BudgetException e) {
            throw e.naming("this approximation");
        }
    }

    /** Pasted text has no extension to tell that it is a feature grammar. */
    private static boolean hasFeatures(String source) {
        try (LineReader lines = LineReader.of(source, NAME)) {
            return SpeechFormat.of(lines).isEmpty()
                    && source.contains("->")
                    && FEATURES.matcher(TERMINAL_OR_COMMENT.matcher(source).replaceAll(" "))
                            .find();
        }
    }

    /** The verdicts of the automaton and of the grammar on each line. */
    private static List<ObjectNode> tryEach(String text, Cfg grammar, Dfa dfa, Budget budget) {
        var parser = new ChartRecognizer(grammar);
        List<ObjectNode> verdicts = new ArrayList<>();
        for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
            List<String> words = List.of(line.strip().split("\\h+", -1));
            int[] terminals = grammar.terminals(words);
            boolean known = Arrays.stream(terminals).noneMatch(terminal -> terminal == Cfg.NO_SYMBOL);
            verdicts.add(Json.object()
                    .put("sentence", String.join(" ", words))
                    .put("automaton", known && dfa.accepts(terminals))
                    .put("grammar", known && parser.accepts(terminals, budget))
                    .putPOJO(
                            "unknown",
                            words.stream()
                                    .filter(word -> grammar.terminals(List.of(word))[0] == Cfg.NO_SYMBOL)
                                    .distinct()
                                    .toList()));
        }
        return verdicts;
    }

    /** Finds the n shortest strings breadth first, for which it is enough to enter each state at most n times. */
    private static List<List<Integer>> shortest(Dfa dfa, Budget budget) {
        List<List<Integer>> found = new ArrayList<>();
        int[] visits = new int[dfa.stateCount()];
        Deque<Prefix> queue = new ArrayDeque<>(List.of(new Prefix(START, List.of())));
        while (!queue.isEmpty() && found.size() < MAX_SENTENCES) {
            Prefix prefix = queue.remove();
            if (dfa.isFinal(prefix.state())) {
                found.add(prefix.labels());
            }
            for (int arc = dfa.firstArc(prefix.state()); arc < dfa.endArc(prefix.state()); arc++) {
                if (visits[dfa.target(arc)]++ < MAX_SENTENCES) {
                    List<Integer> longer = new ArrayList<>(prefix.labels());
                    longer.add(dfa.label(arc));
                    budget.spend(longer.size());
                    queue.add(new Prefix(dfa.target(arc), longer));
                }
            }
        }
        return found;
    }

    private record Prefix(int state, List<Integer> labels) {}
}
