package org.fsig.workbench;

import static org.fsig.automata.Recognizer.START;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Dfa;
import org.fsig.base.LineReader;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cfg.loading.MethodName;
import org.fsig.cfg.speech.ImportOpener;
import org.fsig.run.RunContext;

/** Approximates a context-free grammar that was pasted in. */
final class Approximations {
    private static final int MAX_SENTENCES = 12;

    private Approximations() {}

    static ObjectNode answer(Request request, Budget budget) {
        MethodName name = MethodName.of(Objects.requireNonNullElse(request.method(), "rtn"))
                .orElseThrow(() ->
                        new HttpError(HttpError.BAD_REQUEST, "\"method\" must be one of " + MethodName.spellings()));
        List<MethodChoice> methods = List.of(new MethodChoice(name));
        List<String> warnings = new ArrayList<>();
        try (LineReader lines =
                new RunContext(warnings::add).open(Request.required(request.grammar(), "grammar"), "grammar")) {
            CfgFile file = CfgFile.read(lines, ImportOpener.NONE, warnings::add, warnings::add)
                    .withLabels(methods);
            Cfg grammar = file.grammar();
            Dfa dfa =
                    file.approximate(methods, budget, "; choose another method").toMinimalDfa(budget);
            return Drawing.of(dfa, grammar::name)
                    .putPOJO(
                            "sentences",
                            shortest(dfa, budget).stream()
                                    .map(words ->
                                            words.stream().map(grammar::name).collect(Collectors.joining(" ")))
                                    .toList())
                    .putPOJO("warnings", warnings);
        } catch (BudgetException e) {
            throw e.naming("this approximation");
        }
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
