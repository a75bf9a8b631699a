package org.fsig.filter.lattice;

import static org.fsig.automata.Recognizer.START;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.fsig.automata.Dfa;

/** The cheapest ways through a lattice when nothing is filtered. States are those of its {@link WordLattice#paths}. */
public final class PathCosts {
    private final WordLattice lattice;
    private final Dfa graph;

    /** By state: the least cost to the end, and its arcs in rising order of that. */
    private final double[] remaining;

    private final int[][] arcsInOrder;

    /** By the lattice's arc: the least cost of a whole path through it. */
    private final double[] through;

    public PathCosts(WordLattice lattice) {
        this.lattice = lattice;
        graph = lattice.paths().dfa();
        remaining = new double[graph.stateCount()];
        arcsInOrder = new int[graph.stateCount()][];
        for (int state = remaining.length - 1; state >= START; state--) {
            int[] arcs =
                    IntStream.range(graph.firstArc(state), graph.endArc(state)).toArray();
            IntArrays.stableSort(arcs, (left, right) -> Double.compare(onward(left), onward(right)));
            arcsInOrder[state] = arcs;
            remaining[state] = arcs.length == 0 ? 0 : onward(arcs[0]);
        }
        through = new double[lattice.arcCount()];
        Arrays.fill(through, Double.POSITIVE_INFINITY);
        double[] spent = new double[graph.stateCount()];
        Arrays.fill(spent, START + 1, spent.length, Double.POSITIVE_INFINITY);
        for (int state = START; state < spent.length; state++) {
            for (int arc : arcsInOrder[state]) {
                through[graph.label(arc)] = spent[state] + onward(arc);
                spent[graph.target(arc)] = Math.min(spent[graph.target(arc)], spent[state] + cost(arc));
            }
        }
    }

    double remaining(int state) {
        return remaining[state];
    }

    /** The caller must not change the array. */
    int[] arcsInOrder(int state) {
        return arcsInOrder[state];
    }

    double through(int label) {
        return through[label];
    }

    private double cost(int arc) {
        return lattice.arc(graph.label(arc)).cost();
    }

    private double onward(int arc) {
        return cost(arc) + remaining[graph.target(arc)];
    }
}
