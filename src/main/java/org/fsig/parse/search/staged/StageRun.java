package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.fsig.automata.TupleTable;
import org.fsig.document.Lattice;

/**
 * Runs a {@link Stage} along a lattice, from left to right. It numbers the states, and remembers their steps from the
 * present node. The start is state 0. Not thread-safe.
 */
@SuppressWarnings("NullAway.Init") // reset comes before all else.
final class StageRun {
    private static final int UNKNOWN = -1;

    private Stage stage;
    private Lattice lattice;

    // The states of later nodes, a spare table, and the one of the two that has the states of the present node.
    private TupleTable ahead = new TupleTable();
    private TupleTable spare = new TupleTable();
    private TupleTable present = ahead;

    // The present state and its tuple, the lattice's node, and the place that its arc 0 would have in the steps.
    private int state;
    private int[] from;
    private int node;
    private int row;

    private int[] to;

    /** For each state, where its steps from the present node start. */
    private int[] rows = {};

    // The steps from the present node. A state has a place for each arc.
    private int[] targets = {};
    private long[] costs = {};
    private int used;

    void reset(Stage newStage, Lattice newLattice) {
        stage = newStage;
        lattice = newLattice;
        from = stage.start();
        to = new int[from.length];
        ahead.clear();
        ahead.intern(from, from.length);
    }

    /**
     * Moves on to a later node.
     *
     * @param isCut whether no step so far has led beyond it. Later states are then numbered afresh, which keeps the
     *     memory small
     */
    void advance(int newNode, boolean isCut) {
        node = newNode;
        present = ahead;
        if (isCut) {
            ahead = spare;
            spare = present;
            ahead.clear();
        }
        rows = IntArrays.grow(rows, present.size(), 0);
        Arrays.fill(rows, 0, present.size(), UNKNOWN);
        state = UNKNOWN;
        used = 0;
    }

    /** Chooses the state that steps are taken from. */
    void standAt(int newState) {
        if (newState != state) {
            state = newState;
            present.copy(state, from);
        }
        if (rows[state] == UNKNOWN) {
            addRow();
        }
        row = rows[state] - lattice.firstArc(node);
    }

    private void addRow() {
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
            targets[row + arc] = lattice.target(arc) == lattice.end() ? 0 : ahead.intern(to, to.length);
        }
        return targets[row + arc];
    }
}
