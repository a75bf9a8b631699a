package org.fsig.parse;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fsig.rules.Grammar;
import org.fsig.rules.RuleAutomaton;
import org.fsig.sentence.Lattice;
import org.jspecify.annotations.Nullable;

/** A lattice as a grammar sees it, with what is known of it before any rule applies. Not thread-safe. */
final class SearchSpace {
    final Lattice lattice;
    private final Grammar grammar;

    /** For each node, the least cost from there to the end. Rules only add to it, so it guides A*. */
    private final double[] remaining;

    private final int[] bestArc;

    /** For each arc, the classes of its symbols, once they have been needed. */
    private final int[] @Nullable [] classes;

    SearchSpace(Lattice lattice, Grammar grammar) {
        this.lattice = lattice;
        this.grammar = grammar;
        classes = new int[lattice.arcCount()][];
        remaining = new double[lattice.end() + 1];
        bestArc = new int[lattice.end()];
        for (int node = lattice.end() - 1; node >= 0; node--) {
            remaining[node] = Double.POSITIVE_INFINITY;
            for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
                double cost = lattice.cost(arc) + remaining[lattice.target(arc)];
                if (cost < remaining[node]) {
                    remaining[node] = cost;
                    bestArc[node] = arc;
                }
            }
        }
    }

    double remaining(int node) {
        return remaining[node];
    }

    boolean hasPath() {
        return remaining[0] < Double.POSITIVE_INFINITY;
    }

    /** The arcs of the cheapest path when no rule applies. */
    int[] cheapestPath() {
        int[] path = new int[lattice.end()];
        int length = 0;
        for (int node = 0; node < lattice.end(); node = lattice.target(bestArc[node])) {
            path[length++] = bestArc[node];
        }
        return Arrays.copyOf(path, length);
    }

    int[] classes(int arc) {
        int[] known = classes[arc];
        if (known == null) {
            known = grammar.classesOf(lattice.segment(arc).symbols());
            classes[arc] = known;
        }
        return known;
    }

    /** The single rules that reject a path. Those of a merged automaton are run only if it rejects. */
    List<RuleAutomaton> brokenBy(int[] path) {
        int length = 0;
        for (int arc : path) {
            length += classes(arc).length;
        }
        int[] reading = new int[length];
        length = 0;
        for (int arc : path) {
            System.arraycopy(classes(arc), 0, reading, length, classes(arc).length);
            length += classes(arc).length;
        }
        List<RuleAutomaton> broken = new ArrayList<>();
        for (RuleAutomaton merged : grammar.merged()) {
            if (rejects(merged, reading)) {
                merged.parts().stream().filter(part -> rejects(part, reading)).forEach(broken::add);
            }
        }
        return broken;
    }

    private static boolean rejects(RuleAutomaton automaton, int[] reading) {
        int state = automaton.run(START, reading);
        return state == NO_STATE || !automaton.isFinal(state);
    }
}
