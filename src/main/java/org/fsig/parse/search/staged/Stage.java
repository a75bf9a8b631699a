package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.fsig.automata.TupleTable;
import org.fsig.document.Lattice;

/** Some rules as one deterministic automaton over the arcs of one lattice. It starts in state 0. Not thread-safe. */
abstract class Stage {
    private final Lattice lattice;

    /** Each state is a tuple of the parts' states. */
    private final TupleTable states = new TupleTable();

    private final int[] from;
    private final int[] to;

    /** The state whose tuple is in {@link #from}. */
    private int copied;

    // The steps from the lattice node that was asked about last. A state has a row, with a place for each arc.
    private int[] nodeOfRow = {};
    private int[] rows = {};
    private int[] targets = {};
    private long[] costs = {};
    private int node = -1;
    private int used;

    Stage(Lattice lattice, int parts) {
        this.lattice = lattice;
        from = new int[parts];
        to = new int[parts];
        states.intern(from, parts);
    }

    /** All the local rules. */
    static Stage ofLocalRules(GrammarTables tables, Lattice lattice, int[][] blocks) {
        return new Stage(lattice, tables.localGroups) {
            @Override
            long step(int[] before, int arc, int[] after) {
                int[] segment = blocks[arc];
                long cost = 0;
                for (int i = 0; i < before.length; i++) {
                    RuleGroup group = tables.groups[i];
                    long step = group.step(before[i], segment[i]);
                    after[i] = StepTable.target(step);
                    cost += group.price(StepTable.output(step));
                }
                return cost;
            }
        };
    }

    /** The rules with these numbers. */
    static Stage of(int[] rules, GrammarTables tables, Lattice lattice, int[][] blocks) {
        RuleMachine[] machines =
                Arrays.stream(rules).mapToObj(tables::machineOf).toArray(RuleMachine[]::new);
        int[][] moves = new int[blocks.length][];
        return new Stage(lattice, rules.length) {
            @Override
            long step(int[] before, int arc, int[] after) {
                if (moves[arc] == null) {
                    moves[arc] = tables.movesOf(rules, blocks[arc]);
                }
                int[] ofArc = moves[arc];
                long cost = 0;
                for (int i = 0; i < machines.length; i++) {
                    long step = machines[i].step(before[i], ofArc[i]);
                    after[i] = StepTable.target(step);
                    if (StepTable.output(step) > 0) {
                        cost += Costs.times(StepTable.output(step), tables.costOf(rules[i]));
                    }
                }
                return cost;
            }
        };
    }

    /** Moves each part over an arc, and returns the cost. */
    abstract long step(int[] before, int arc, int[] after);

    /**
     * Takes an arc from a state, and returns a place at which to ask for its {@link #cost} and {@link #target}. Calls
     * must come in the order of the lattice's nodes.
     */
    final int take(int state, int source, int arc) {
        int place = rowOf(state, source) + arc - lattice.firstArc(source);
        if (targets[place] < 0) {
            if (state != copied) {
                states.copy(state, from);
                copied = state;
            }
            costs[place] = step(from, arc, to);
            targets[place] = lattice.target(arc) == lattice.end() ? 0 : states.intern(to, to.length);
        }
        return place;
    }

    private int rowOf(int state, int source) {
        if (source != node) {
            node = source;
            used = 0;
        }
        if (state >= rows.length) {
            rows = IntArrays.grow(rows, state + 1);
            nodeOfRow = Arrays.copyOf(nodeOfRow, rows.length);
        }
        if (nodeOfRow[state] != source + 1) {
            nodeOfRow[state] = source + 1;
            rows[state] = used;
            used += lattice.endArc(source) - lattice.firstArc(source);
            targets = IntArrays.grow(targets, used);
            costs = LongArrays.grow(costs, used);
            Arrays.fill(targets, rows[state], used, -1);
        }
        return rows[state];
    }

    final long cost(int place) {
        return costs[place];
    }

    final int target(int place) {
        return targets[place];
    }
}
