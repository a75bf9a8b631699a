package org.fsig.workbench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fsig.automata.Dfa;
import org.fsig.automata.Language;
import org.fsig.automata.SymbolClasses;
import org.fsig.automata.text.DotWriter;
import org.fsig.base.Json;
import org.fsig.document.Symbol;

/** An automaton as the page needs it to draw one, and as Graphviz does. */
final class Drawing {
    /** The limit on the arcs that are drawn. For a larger automaton, only the size is given. */
    private static final int MAX_ARCS = 5_000;

    private Drawing() {}

    /** Draws a language's automaton. The label {@code ?} stands for every symbol that the rule does not name. */
    static ObjectNode of(Language<Symbol> language) {
        return of(
                language.dfa(),
                label -> label == SymbolClasses.OTHER
                        ? "?"
                        : language.classes().members(label).stream()
                                .map(Symbol::toSource)
                                .collect(Collectors.joining(" | ")));
    }

    static ObjectNode of(Dfa dfa, IntFunction<String> names) {
        ObjectNode json = Json.object().put("states", dfa.stateCount()).put("arcs", dfa.arcCount());
        if (dfa.arcCount() > MAX_ARCS) {
            return json;
        }
        Map<Integer, String> known = new HashMap<>();
        IntFunction<String> name = label -> known.computeIfAbsent(label, unused -> shorten(names.apply(label)));
        List<ObjectNode> edges = new ArrayList<>();
        for (int state = 0; state < dfa.stateCount(); state++) {
            Map<Integer, List<String>> labels = new TreeMap<>();
            for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
                labels.computeIfAbsent(dfa.target(arc), target -> new ArrayList<>())
                        .add(name.apply(dfa.label(arc)));
            }
            int from = state;
            labels.forEach((to, texts) ->
                    edges.add(Json.object().put("from", from).put("to", to).putPOJO("labels", texts)));
        }
        var dot = new StringBuilder();
        try {
            DotWriter.write(dfa, name, dot);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return json.putPOJO(
                        "finals",
                        IntStream.range(0, dfa.stateCount())
                                .filter(dfa::isFinal)
                                .boxed()
                                .toList())
                .putPOJO("edges", edges)
                .put("dot", dot.toString());
    }

    /** Shortens a label, since it is repeated on each arc, and a class may hold a whole word list. */
    private static String shorten(String label) {
        return label.codePointCount(0, label.length()) <= 300
                ? label
                : label.substring(0, label.offsetByCodePoints(0, 300)) + "…";
    }
}
