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
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fsig.automata.Dfa;
import org.fsig.automata.Language;
import org.fsig.automata.SymbolClasses;
import org.fsig.automata.text.DotWriter;
import org.fsig.base.Json;
import org.fsig.cfg.Cfg;
import org.fsig.document.Symbol;

/** An automaton as a list of edges, as text for Graphviz, and as a picture for the page. */
final class Drawing {
    /** The limit on the arcs that are listed. For a larger automaton, only the size is given. */
    private static final int MAX_ARCS = 5_000;

    /** The limit on the edges of a picture. */
    private static final int MAX_EDGES = 600;

    private Drawing() {}

    /** Draws a rule's automaton. */
    static ObjectNode of(Language<Symbol> language) {
        return of(
                language.dfa(),
                label -> label == SymbolClasses.OTHER ? "?" : String.join(" | ", symbolsOf(language, label)),
                () -> diagramOf(language));
    }

    static Diagram diagramOf(Language<Symbol> language) {
        return new Diagram(
                language.dfa(),
                label -> symbolsOf(language, label),
                language.classes().count());
    }

    private static List<String> symbolsOf(Language<Symbol> language, int label) {
        return language.classes().members(label).stream()
                .map(Symbol::toSource)
                .map(symbol -> symbol.equals(Diagram.ELSE) ? "'" + symbol + "'" : symbol)
                .toList();
    }

    /** Draws an automaton over the terminals of a grammar. They are quoted, so none is taken for anything else. */
    static ObjectNode ofWords(Dfa dfa, IntFunction<String> names) {
        IntFunction<List<String>> quoted = label -> {
            String word = names.apply(label);
            String quote = word.contains("'") ? "\"" : "'";
            return List.of(word.equals(Cfg.OTHER_WORD) ? "any word that the grammar lacks" : quote + word + quote);
        };
        return of(dfa, names, () -> new Diagram(dfa, quoted, 0));
    }

    private static ObjectNode of(Dfa dfa, IntFunction<String> names, Supplier<Diagram> diagrams) {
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
        Diagram diagram = diagrams.get();
        if (diagram.edges.size() <= MAX_EDGES) {
            json.set("picture", DiagramLayout.of(diagram));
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
