package org.fsig.parse.search.staged;

import java.util.BitSet;

/** Some rules as one deterministic automaton over the arcs of one lattice. A state is a tuple, with a part for each. */
interface Stage {
    int[] start();

    /** The cost of an arc that leaves the given node of the lattice. It is not negative. */
    long cost(int[] state, int node, int arc);

    /** Moves a state over such an arc, in place. */
    void move(int[] state, int node, int arc);

    /** The rules with these numbers, on a lattice whose arcs have these blocks. */
    static Stage of(BitSet numbers, GrammarTables tables, int[][] blocks) {
        var machines = new RuleMachine[numbers.cardinality()];
        long[] costs = new long[machines.length];
        int[][] moves = new int[machines.length][];
        for (int i = 0, rule = -1; i < machines.length; i++) {
            rule = numbers.nextSetBit(rule + 1);
            machines[i] = tables.machineOf(rule);
            costs[i] = tables.costOf(rule);
            moves[i] = new int[blocks.length];
            tables.findMoves(rule, blocks, moves[i]);
        }
        return new Stage() {
            @Override
            public int[] start() {
                return new int[machines.length];
            }

            @Override
            public long cost(int[] state, int node, int arc) {
                long cost = 0;
                for (int i = 0; i < machines.length; i++) {
                    cost += Costs.times(StepTable.output(machines[i].step(state[i], moves[i][arc])), costs[i]);
                }
                return cost;
            }

            @Override
            public void move(int[] state, int node, int arc) {
                for (int i = 0; i < machines.length; i++) {
                    state[i] = StepTable.target(machines[i].step(state[i], moves[i][arc]));
                }
            }
        };
    }
}
