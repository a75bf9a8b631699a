package org.fsig.tools.filter.lattice;

import static org.fsig.automata.Recognizer.START;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fsig.automata.Dfa;

/** The cheapest ways through a lattice when nothing is filtered. States are those of its {@link WordLattice#paths}. */
public final class PathCosts {
    private final WordLattice lattice;
    private final Dfa graph;

    /** The least cost from each state to the end. */
    private final double[] remaining;

    private final int[][] arcsInOrder;

    /** The least cost of a whole path through each arc of the lattice. */
    private final double[] through;

    /** The source state of each arc of the lattice. */
    private final int[] sources;

    private final int[] targets;

    /** The lattice's arc by which the cheapest path enters each state. */
    private final int[] entries;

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
        sources = new int[lattice.arcCount()];
        targets = new int[lattice.arcCount()];
        entries = new int[graph.stateCount()];
        double[] spent = new double[graph.stateCount()];
        Arrays.fill(spent, START + 1, spent.length, Double.POSITIVE_INFINITY);
        for (int state = START; state < spent.length; state++) {
            for (int arc : arcsInOrder[state]) {
                int label = graph.label(arc);
                sources[label] = state;
                targets[label] = graph.target(arc);
                through[label] = spent[state] + onward(arc);
                if (spent[state] + cost(arc) <= spent[targets[label]]) {
                    spent[targets[label]] = spent[state] + cost(arc);
                    entries[targets[label]] = label;
                }
            }
        }
    }

    /** Up to {@code count} words before an arc of the lattice, on the cheapest path through it. */
    public List<String> wordsBefore(int label, int count) {
        List<String> words = new ArrayList<>();
        for (int state = sources[label]; state != START && words.size() < count; state = sources[entries[state]]) {
            words.addAll(0, lattice.words(IntList.of(entries[state])));
        }
        return words;
    }

    /** Up to {@code count} words after an arc of the lattice, on the cheapest path through it. */
    public List<String> wordsAfter(int label, int count) {
        List<String> words = new ArrayList<>();
        int state = targets[label];
        while (arcsInOrder[state].length > 0 && words.size() < count) {
            words.addAll(lattice.words(IntList.of(graph.label(arcsInOrder[state][0]))));
            state = graph.target(arcsInOrder[state][0]);
        }
        return words;
    }

    double remaining(int state) {
        return remaining[state];
    }

    /** A state's arcs, by rising cost to the end. The caller must not change the array. */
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
