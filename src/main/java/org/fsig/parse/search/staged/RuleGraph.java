package org.fsig.parse.search.staged;

import java.util.Arrays;
import org.fsig.document.Lattice;

/**
 * Unfolds one rule at a time over a lattice. A node gets the states that some path reaches there, and those that no
 * path to the end tells apart become one. So do arcs that the rule treats alike. Not thread-safe.
 */
@SuppressWarnings("NullAway.Init") // reset sets the fields of a search.
final class RuleGraph {
    /** A rule with more states at one node is not unfolded. */
    private static final int MAX_STATES = 24;

    private Lattice lattice;
    private Column[] columns;

    /** Whether all arcs of a node lead to the next node, and no others do. */
    private boolean[] isInSeries = {};

    // For each node: how many states it has; and in MAX_STATES places, the machine's states and their vertices.
    private int[] counts = {};
    private int[] states = {};
    private int[] vertices = {};

    // The arcs of a node that have one move and one target are of one kind. A node's kinds are consecutive.
    private int[] kindOfArc = {};
    private int[] firstKind = {};
    private int[] moves = {};
    private int[] targets = {};

    /** For each kind, where its steps start. There is one for each state of its node. */
    private int[] rows = {};

    /** For each step, its target and its violations. The target is first a place in the states, and then a vertex. */
    private long[] outcomes = {};

    // The first of each set of equal states of the present node, and the class of each kind.
    private final int[] distinct = new int[MAX_STATES];
    private int[] classOfKind = {};

    private int vertexCount;

    /** What is unfolded is added to the columns, of which each node but the last has one. */
    void reset(Lattice newLattice, Column[] newColumns) {
        lattice = newLattice;
        columns = newColumns;
        int nodes = lattice.end() + 1;
        if (nodes > counts.length) {
            counts = new int[2 * nodes];
            states = new int[counts.length * MAX_STATES];
            vertices = new int[states.length];
            firstKind = new int[counts.length];
            isInSeries = new boolean[counts.length];
        }
        if (lattice.arcCount() > kindOfArc.length) {
            kindOfArc = new int[2 * lattice.arcCount()];
            moves = new int[kindOfArc.length];
            targets = new int[kindOfArc.length];
            rows = new int[kindOfArc.length];
            classOfKind = new int[kindOfArc.length];
        }
        vertices[lattice.end() * MAX_STATES] = 0;
        Arrays.fill(isInSeries, true);
        for (int node = 0; node < lattice.end(); node++) {
            for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
                if (lattice.target(arc) != node + 1) {
                    isInSeries[node] = false;
                    isInSeries[lattice.target(arc) - 1] = false;
                }
            }
        }
        vertexCount = 1;
    }

    /** The vertices of all rules so far. Vertex 0 is the end of each. */
    int vertexCount() {
        return vertexCount;
    }

    /**
     * Adds a rule to the columns.
     *
     * @param factor the number by which the columns are to know it
     * @return its first vertex, or -1 if it has too many states and was not added
     */
    int add(int factor, RuleMachine machine, int[] moveOfArc, long cost) {
        Arrays.fill(counts, 0, lattice.end(), 0);
        counts[0] = 1;
        states[0] = RuleMachine.START;
        int used = 0;
        for (int node = 0; node < lattice.end(); node++) {
            findKinds(node, moveOfArc);
            used = findSteps(node, machine, used);
            if (used < 0) {
                return -1;
            }
        }
        for (int node = lattice.end() - 1; node >= 0; node--) {
            merge(node, factor, cost);
        }
        return vertices[0];
    }

    private void findKinds(int node, int[] moveOfArc) {
        int first = firstKind[node];
        int end = first;
        for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
            int move = moveOfArc[arc];
            int target = lattice.target(arc);
            int kind = first;
            while (kind < end && (moves[kind] != move || targets[kind] != target)) {
                kind++;
            }
            if (kind == end) {
                moves[end] = move;
                targets[end++] = target;
            }
            kindOfArc[arc] = kind;
        }
        firstKind[node + 1] = end;
    }

    /** Returns the number of steps so far, or -1 if a node gets too many states. */
    private int findSteps(int node, RuleMachine machine, int before) {
        int used = before;
        int count = counts[node];
        int needed = used + count * (firstKind[node + 1] - firstKind[node]);
        outcomes = needed <= outcomes.length ? outcomes : Arrays.copyOf(outcomes, 2 * needed);
        for (int kind = firstKind[node]; kind < firstKind[node + 1]; kind++) {
            rows[kind] = used;
            for (int i = 0; i < count; i++) {
                long step = machine.step(states[node * MAX_STATES + i], moves[kind]);
                int place = placeOf(targets[kind], StepTable.target(step));
                if (place < 0) {
                    return -1;
                }
                outcomes[used++] = StepTable.step(place, StepTable.output(step));
            }
        }
        return used;
    }

    private int placeOf(int node, int state) {
        int first = node * MAX_STATES;
        if (node == lattice.end()) {
            return first;
        }
        int end = first + counts[node];
        for (int place = first; place < end; place++) {
            if (states[place] == state) {
                return place;
            }
        }
        if (counts[node] == MAX_STATES) {
            return -1;
        }
        counts[node]++;
        states[end] = state;
        return end;
    }

    /** Gives the node's states their vertices. All later nodes have theirs. */
    private void merge(int node, int factor, long cost) {
        int first = firstKind[node];
        int end = firstKind[node + 1];
        int count = counts[node];
        for (int step = first < end ? rows[first] : 0, last = step + count * (end - first); step < last; step++) {
            outcomes[step] =
                    StepTable.step(vertices[StepTable.target(outcomes[step])], StepTable.output(outcomes[step]));
        }
        if (isInSeries[node] && isIdle(first, end, count)) {
            for (int i = 0; i < count; i++) {
                vertices[node * MAX_STATES + i] = StepTable.target(outcomes[rows[first] + i]);
            }
            return;
        }
        int kept = mergeStates(node, first, end);
        Column column = columns[node];
        for (int kind = first; kind < end; kind++) {
            int same = first;
            while (same < kind && !areEqualKinds(same, kind, count)) {
                same++;
            }
            classOfKind[kind] = same < kind ? classOfKind[same] : addClass(column, kind, kept, cost);
        }
        column.addMember(factor, cost, kindOfArc, classOfKind);
        vertexCount += kept;
    }

    /** Whether the rule has nothing to do at a node: its arcs are all alike, and break nothing. */
    private boolean isIdle(int first, int end, int count) {
        for (int kind = first + 1; kind < end; kind++) {
            if (!areEqualKinds(first, kind, count)) {
                return false;
            }
        }
        for (int i = 0; first < end && i < count; i++) {
            if (StepTable.output(outcomes[rows[first] + i]) != 0) {
                return false;
            }
        }
        return first < end;
    }

    private int mergeStates(int node, int first, int end) {
        int kept = 0;
        for (int i = 0; i < counts[node]; i++) {
            int same = 0;
            while (same < kept && !areEqualStates(distinct[same], i, first, end)) {
                same++;
            }
            if (same == kept) {
                distinct[kept++] = i;
            }
            vertices[node * MAX_STATES + i] = vertexCount + same;
        }
        return kept;
    }

    private int addClass(Column column, int kind, int kept, long cost) {
        int added = column.addClass(vertexCount, kept);
        for (int i = 0; i < kept; i++) {
            long step = outcomes[rows[kind] + distinct[i]];
            column.addEdge(vertexCount + i, StepTable.target(step), Costs.times(StepTable.output(step), cost));
        }
        return added;
    }

    private boolean areEqualStates(int one, int other, int first, int end) {
        for (int kind = first; kind < end; kind++) {
            if (outcomes[rows[kind] + one] != outcomes[rows[kind] + other]) {
                return false;
            }
        }
        return true;
    }

    private boolean areEqualKinds(int one, int other, int count) {
        for (int i = 0; i < count; i++) {
            if (outcomes[rows[one] + i] != outcomes[rows[other] + i]) {
                return false;
            }
        }
        return true;
    }
}
