package org.fsig.workbench;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;
import static org.fsig.automata.SymbolClasses.OTHER;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fsig.automata.Dfa;

/**
 * What the picture of an automaton says, apart from where things stand. Nothing is left out or cut short. A symbol
 * takes the edge that names it, or failing that the edge {@code else}. It is rejected if there is neither, or if its
 * edge leads to no state.
 */
final class Diagram {
    static final String ELSE = "else";

    /** The limit on a caption that lists its symbols. A longer list gets a name, and stands below the picture. */
    private static final int MAX_CAPTION_LENGTH = 32;

    /**
     * All that leads from one state to another.
     *
     * @param to the target, or {@code NO_STATE} for symbols that {@code else} must not take
     */
    record Edge(int from, int to, String caption) {}

    final Dfa dfa;

    /** The edges, in the order in which a search from the start meets them, breadth first. */
    final List<Edge> edges = new ArrayList<>();

    /** The name of each long list of symbols. */
    final Map<List<String>, String> sets = new LinkedHashMap<>();

    private final IntFunction<List<String>> symbols;

    /**
     * @param symbols spells the symbols of a label. None may be spelt {@code else}
     * @param classes the number of labels if the first stands for all symbols that are not named, and otherwise 0
     */
    Diagram(Dfa dfa, IntFunction<List<String>> symbols, int classes) {
        this.dfa = dfa;
        this.symbols = symbols;
        List<Integer> reached = new ArrayList<>(List.of(START));
        Set<Integer> seen = new HashSet<>(reached);
        for (int i = 0; i < reached.size(); i++) {
            int first = edges.size();
            addEdges(reached.get(i), classes);
            edges.subList(first, edges.size()).stream()
                    .filter(edge -> edge.to != NO_STATE && seen.add(edge.to))
                    .forEach(edge -> reached.add(edge.to));
        }
    }

    private void addEdges(int state, int classes) {
        Map<Integer, List<Integer>> labels = new TreeMap<>();
        for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
            labels.computeIfAbsent(dfa.target(arc), target -> new ArrayList<>()).add(dfa.label(arc));
        }
        int otherwise = classes == 0 ? NO_STATE : dfa.step(state, OTHER);
        labels.forEach((to, own) -> edges.add(new Edge(state, to, to == otherwise ? ELSE : caption(own))));
        List<Integer> rejected = IntStream.range(0, otherwise == NO_STATE ? 0 : classes)
                .filter(label -> dfa.step(state, label) == NO_STATE)
                .boxed()
                .toList();
        if (!rejected.isEmpty()) {
            edges.add(new Edge(state, NO_STATE, caption(rejected)));
        }
    }

    private String caption(List<Integer> labels) {
        List<String> names =
                labels.stream().flatMap(label -> symbols.apply(label).stream()).toList();
        String list = String.join(" | ", names);
        return list.length() <= MAX_CAPTION_LENGTH
                ? list
                : sets.computeIfAbsent(names, unused -> "#" + (sets.size() + 1));
    }
}
