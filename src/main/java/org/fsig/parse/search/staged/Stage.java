package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.fsig.automata.TupleTable;
import org.fsig.document.Lattice;

/**
 * Some rules as one deterministic automaton over the arcs of one lattice. It starts in state 0, and no step has a
 * negative cost. Not thread-safe.
 */
abstract class Stage {
    private static final int UNKNOWN = -1;

    private final Lattice lattice;

    /** Each state is a tuple of the parts' states. */
    private final TupleTable states = new TupleTable();

    // The present state and its tuple, the lattice's node, and the place of its arc 0 in the steps.
    private int state;
    private final int[] from;
    private int node = -1;
    private int row;

    private final int[] to;

    // The steps from the present node. A state has a row, with a place for each arc.
    private int[] nodeOfRow = {};
    private int[] rows = {};
    private int[] targets = {};
    private long[] costs = {};
    private int used;

    Stage(Lattice lattice, int[] start) {
        this.lattice = lattice;
        from = start.clone();
        to = new int[start.length];
        states.intern(start, start.length);
    }

    /** The rules with these numbers. */
    static Stage of(BitSet numbers, GrammarTables tables, Lattice lattice, int[][] blocks) {
        int[] rules = numbers.stream().toArray();
        var machines = new RuleMachine[rules.length];
        int[][] moves = new int[rules.length][blocks.length];
        for (int i = 0; i < rules.length; i++) {
            machines[i] = tables.machineOf(rules[i]);
            tables.findMoves(rules[i], blocks, moves[i]);
        }
        return new Stage(lattice, new int[rules.length]) {
            @Override
            long cost(int[] parts, int source, int arc) {
                long cost = 0;
                for (int i = 0; i < parts.length; i++) {
                    int violations = StepTable.output(machines[i].step(parts[i], moves[i][arc]));
                    cost += Costs.times(violations, tables.costOf(rules[i]));
                }
                return cost;
            }

            @Override
            void move(int[] parts, int source, int arc) {
                for (int i = 0; i < parts.length; i++) {
                    parts[i] = StepTable.target(machines[i].step(parts[i], moves[i][arc]));
                }
            }
        };
    }

    /** The cost of an arc that leaves the source, if the parts are in these states. */
    abstract long cost(int[] parts, int source, int arc);

    /** Moves each part over such an arc, in place. */
    abstract void move(int[] parts, int source, int arc);

    /** Chooses the state and the node that steps are taken from. Calls must come in the order of the nodes. */
    final void standAt(int newState, int source) {
        if (source != node) {
            node = source;
            used = 0;
        }
        if (newState != state) {
            state = newState;
            states.copy(state, from);
        }
        if (state >= rows.length) {
            rows = IntArrays.grow(rows, state + 1);
            nodeOfRow = Arrays.copyOf(nodeOfRow, rows.length);
        }
        if (nodeOfRow[state] != source + 1) {
            nodeOfRow[state] = source + 1;
            rows[state] = used;
            used += lattice.endArc(source) - lattice.firstArc(source);
            if (used > targets.length) {
                targets = IntArrays.grow(targets, used);
                costs = Arrays.copyOf(costs, targets.length);
            }
            Arrays.fill(targets, rows[state], used, UNKNOWN);
            Arrays.fill(costs, rows[state], used, UNKNOWN);
        }
        row = rows[state] - lattice.firstArc(source);
    }

    final long costOf(int arc) {
        if (costs[row + arc] == UNKNOWN) {
            costs[row + arc] = cost(from, node, arc);
        }
        return costs[row + arc];
    }

    final int targetOf(int arc) {
        if (targets[row + arc] == UNKNOWN) {
            System.arraycopy(from, 0, to, 0, to.length);
            move(to, node, arc);
            targets[row + arc] = lattice.target(arc) == lattice.end() ? 0 : states.intern(to, to.length);
        }
        return targets[row + arc];
    }
}
