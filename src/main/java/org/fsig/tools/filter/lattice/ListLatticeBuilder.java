package org.fsig.tools.filter.lattice;

import java.util.ArrayList;
import java.util.List;

/** Builds a lattice whose hypotheses share nothing but the start and the end. */
public final class ListLatticeBuilder {
    private static final int START = 0;
    private static final int END = 1;

    private final WordLattice.Origin origin;
    private final List<Arc> arcs = new ArrayList<>();
    private int nodeCount = 2;

    public ListLatticeBuilder(WordLattice.Origin origin) {
        this.origin = origin;
    }

    public void add(List<String> words, double cost) {
        int line = origin.place().line();
        int node = START;
        for (String word : words) {
            arcs.add(new Arc(node, nodeCount, word, 0, line, ""));
            node = nodeCount++;
        }
        arcs.add(new Arc(node, END, null, cost, line, ""));
    }

    public WordLattice build() {
        return WordLattice.of(origin, arcs, nodeCount, START, END);
    }
}
