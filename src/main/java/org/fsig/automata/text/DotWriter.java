package org.fsig.automata.text;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.fsig.automata.Dfa;

/** Writes an automaton for Graphviz. All arcs between two states are one edge, with a label on each line. */
public final class DotWriter {
    private DotWriter() {}

    public static void write(Dfa dfa, IntFunction<String> labelNames, Appendable out) throws IOException {
        out.append("digraph {\n  rankdir=LR;\n  node [shape=circle];\n  start [shape=point];\n  start -> 0;\n");
        for (int state = 0; state < dfa.stateCount(); state++) {
            if (dfa.isFinal(state)) {
                out.append("  " + state + " [shape=doublecircle];\n");
            }
            Map<Integer, StringJoiner> edges = new LinkedHashMap<>();
            for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
                edges.computeIfAbsent(dfa.target(arc), target -> new StringJoiner("\\n"))
                        .add(escape(labelNames.apply(dfa.label(arc))));
            }
            for (Map.Entry<Integer, StringJoiner> edge : edges.entrySet()) {
                out.append("  " + state + " -> " + edge.getKey() + " [label=\"" + edge.getValue() + "\"];\n");
            }
        }
        out.append("}\n");
    }

    private static String escape(String name) {
        return name.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    }
}
