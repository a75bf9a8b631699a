package org.fsig.parse;

import java.util.Arrays;
import java.util.BitSet;
import org.fsig.sentence.Lattice;

/** A lattice as a grammar sees it, with what is known of it before any rule applies. Not thread-safe. */
final class SearchSpace {
    static final int NO_ARC = -1;

    private static final int UNKNOWN = -2;

    final Lattice lattice;
    final Transitions transitions;

    /** For each node, the least cost from there to the end. Rules only add to it, so it guides A*. */
    private final double[] remaining;

    private final int[] bestArc;

    // For each arc, once they have been needed.
    private final int[] nextBestArc;
    private final int[] kinds;

    SearchSpace(Lattice lattice, Transitions transitions) {
        this.lattice = lattice;
        this.transitions = transitions;
        transitions.beginSentence();
        kinds = new int[lattice.arcCount()];
        Arrays.fill(kinds, UNKNOWN);
        nextBestArc = kinds.clone();
        remaining = new double[lattice.end() + 1];
        bestArc = new int[lattice.end()];
        for (int node = lattice.end() - 1; node >= 0; node--) {
            bestArc[node] = bestArcAfter(Double.NEGATIVE_INFINITY, NO_ARC, node);
            remaining[node] = bestArc[node] == NO_ARC ? Double.POSITIVE_INFINITY : costThrough(bestArc[node]);
        }
    }

    double remaining(int node) {
        return remaining[node];
    }

    boolean hasPath() {
        return remaining[0] < Double.POSITIVE_INFINITY;
    }

    /** The arc that starts the cheapest way on when no rule applies, or {@link #NO_ARC}. */
    int bestArc(int node) {
        return bestArc[node];
    }

    /** The arc of the node that comes after the given one in that order. Among equals, earlier arcs are better. */
    int nextBestArc(int arc, int node) {
        if (nextBestArc[arc] == UNKNOWN) {
            nextBestArc[arc] = bestArcAfter(costThrough(arc), arc, node);
        }
        return nextBestArc[arc];
    }

    private int bestArcAfter(double floor, int previous, int node) {
        int best = NO_ARC;
        double least = Double.POSITIVE_INFINITY;
        for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
            double cost = costThrough(arc);
            if (cost < least && (cost > floor || (cost == floor && arc > previous))) {
                least = cost;
                best = arc;
            }
        }
        return best;
    }

    private double costThrough(int arc) {
        return lattice.cost(arc) + remaining[lattice.target(arc)];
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

    int kind(int arc) {
        if (kinds[arc] == UNKNOWN) {
            kinds[arc] = transitions.kindOf(lattice.segment(arc));
        }
        return kinds[arc];
    }

    /** The numbers of the rules that reject a path. */
    BitSet brokenBy(int[] path) {
        if (transitions.ruleCount() == 0) {
            return new BitSet();
        }
        int[] sequence = new int[path.length];
        for (int i = 0; i < path.length; i++) {
            sequence[i] = kind(path[i]);
        }
        return transitions.rejecting(sequence);
    }

    /** The numbers of the rules that their activation alphabets do not excuse. */
    BitSet activeRules() {
        var present = new BitSet();
        for (int arc = 0; arc < lattice.arcCount(); arc++) {
            Arrays.stream(transitions.classesOf(kind(arc))).forEach(present::set);
        }
        var active = new BitSet();
        for (int rule = 0; rule < transitions.ruleCount(); rule++) {
            active.set(rule, transitions.rule(rule).isActive(present));
        }
        return active;
    }
}
