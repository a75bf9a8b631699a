package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.fsig.automata.TupleTable;
import org.fsig.document.Lattice;

/**
 * Runs a {@link Stage} along a lattice, from left to right. It numbers the states from 0, and remembers their steps
 * from the present node. Not thread-safe.
 */
@SuppressWarnings("NullAway.Init") // reset comes before all else.
final class StageRun {
    private static final int UNKNOWN = -1;

    private Stage stage;
    private Lattice lattice;
    private final TupleTable states = new TupleTable();

    // The present state and its tuple, the lattice's node, and the place that its arc 0 would have in the steps.
    private int state;
    private int[] from;
    private int node;
    private int row;

    private int[] to;

    // For each state: the node that it last stood at, and where its steps from there start.
    private int[] nodeOfRow = {UNKNOWN};
    private int[] rows = {0};

    // The steps from the present node. A state has a place for each arc.
    private int[] targets = {};
    private long[] costs = {};
    private int used;

    void reset(Stage newStage, Lattice newLattice) {
        stage = newStage;
        lattice = newLattice;
        from = stage.start();
        to = new int[from.length];
        states.clear();
        state = number(from);
        node = UNKNOWN;
    }

    private int number(int[] tuple) {
        int known = states.size();
        int number = states.intern(tuple, tuple.length);
        if (number == rows.length) {
            rows = Arrays.copyOf(rows, 2 * number);
            nodeOfRow = Arrays.copyOf(nodeOfRow, rows.length);
        }
        if (number == known) {
            nodeOfRow[number] = UNKNOWN;
        }
        return number;
    }

    /** Chooses the state and the node that steps are taken from. Calls must come in the order of the nodes. */
    void standAt(int newState, int newNode) {
        if (newNode != node) {
            node = newNode;
            used = 0;
        }
        if (newState != state) {
            state = newState;
            states.copy(state, from);
        }
        if (nodeOfRow[state] != node) {
            addRow();
        }
        row = rows[state] - lattice.firstArc(node);
    }

    private void addRow() {
        nodeOfRow[state] = node;
        rows[state] = used;
        used += lattice.endArc(node) - lattice.firstArc(node);
        if (used > targets.length) {
            targets = IntArrays.grow(targets, used);
            costs = Arrays.copyOf(costs, targets.length);
        }
        for (int place = rows[state]; place < used; place++) {
            targets[place] = UNKNOWN;
            costs[place] = UNKNOWN;
        }
    }

    long costOf(int arc) {
        if (costs[row + arc] == UNKNOWN) {
            costs[row + arc] = stage.cost(from, node, arc);
        }
        return costs[row + arc];
    }

    int targetOf(int arc) {
        if (targets[row + arc] == UNKNOWN) {
            System.arraycopy(from, 0, to, 0, to.length);
            stage.move(to, node, arc);
            targets[row + arc] = lattice.target(arc) == lattice.end() ? 0 : number(to);
        }
        return targets[row + arc];
    }
}
