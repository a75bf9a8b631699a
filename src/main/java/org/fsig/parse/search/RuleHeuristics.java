package org.fsig.parse.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.fsig.document.Lattice;
import org.fsig.rules.Rule;

/**
 * An admissible and consistent heuristic for {@link AStar}. For one rule at a time, it computes for each node of the
 * lattice and each state of the rule the least that it will still cost either to satisfy the rule or to break it.
 *
 * <p>Simply adding such estimates would overestimate, since one expensive arc may satisfy several rules. So each rule
 * <i>claims</i> the part of each arc's slack that its estimates rest on, and the next rule sees only what is left
 * (saturated cost partitioning; Seipp, Keller and Helmert 2020). A thread reuses one instance for all its lattices.
 */
final class RuleHeuristics {
    /** Estimates are whole multiples of this, rounded down, so that their sums are exact. */
    private static final double UNIT = 1.0 / 1024;

    /** The estimate for a hard rule that is sure to fail. Slack is capped so that no path adds up to this. */
    private static final int DOOMED = 1 << 29;

    // A rule that would go beyond any of these gets no heuristic.
    private static final int MAX_CELLS = 1 << 20;
    private static final int MAX_CELLS_OF_A_RULE = 1 << 18;
    private static final int MAX_EDGES = 1 << 18;

    private static final int NONE = -1;

    private final WordTransitions transitions;

    /** The tables end to end, each with a row for each node. Cells that no path reaches hold stale values. */
    private int[] cells = {};

    private int cellsEnd;

    /** For each rule, where its table starts, or NONE; and the length of a row. */
    private final int[] tables;

    private final int[] widths;

    // Scratch space for building one table. A cell has been reached if its entry in marks equals mark; raising mark
    // clears them all at once. The row of a node in reached lists its reached states, and counts says how many. An edge
    // is three ints: an arc, the cell that it leaves and the cell that it enters.
    private long[] marks = {};
    private long mark;
    private int[] reached = {};
    private int[] counts = {};
    private int[] edges = {};

    // A rule tells few of a word's readings apart, so it follows only one arc of each group that it reads alike. For
    // each arc this is the leader of its group; and the leaders of the current node are listed, with their moves.
    private int[] leaders = {};
    private int[] leadersOfNode = {};
    private int[] movesOfLeaders = {};
    private int[] movesOfArcs = {};

    RuleHeuristics(WordTransitions transitions) {
        this.transitions = transitions;
        tables = new int[transitions.ruleCount()];
        widths = new int[tables.length];
        for (int rule = 0; rule < widths.length; rule++) {
            widths[rule] = transitions.automaton(rule).stateCount();
        }
    }

    void clear() {
        Arrays.fill(tables, NONE);
        cellsEnd = 0;
    }

    /** The memory held, in ints. */
    long footprint() {
        return (long) cells.length + reached.length + 2L * marks.length + edges.length + 4L * leaders.length;
    }

    /** Frees the tables and the scratch space. */
    void release() {
        cells = new int[0];
        reached = new int[0];
        marks = new long[0];
        edges = new int[0];
        leaders = new int[0];
        leadersOfNode = new int[0];
        movesOfLeaders = new int[0];
        movesOfArcs = new int[0];
    }

    /** Sums the heuristics of these rules, skipping rules without one. The sum is valid until the next {@link #add}. */
    Sum sumOf(int[] rules) {
        return new Sum(rules);
    }

    /** The sum of some rules' heuristics. */
    final class Sum {
        // For each rule that has a table: its index among the rules, the start of its table and the length of a row.
        private final int[] indexes;
        private final int[] starts;
        private final int[] lengths;
        private int count;

        private Sum(int[] rules) {
            indexes = new int[rules.length];
            starts = new int[rules.length];
            lengths = new int[rules.length];
            for (int i = 0; i < rules.length; i++) {
                if (tables[rules[i]] != NONE) {
                    indexes[count] = i;
                    starts[count] = tables[rules[i]];
                    lengths[count++] = widths[rules[i]];
                }
            }
        }

        /** The estimate at a node other than the last, which some path must reach with the rules in these states. */
        double at(int node, int[] states) {
            long units = 0;
            long doomed = 0;
            for (int i = 0; i < count; i++) {
                int estimate = cells[starts[i] + node * lengths[i] + states[indexes[i]]];
                units += estimate & (DOOMED - 1);
                doomed += estimate & DOOMED;
            }
            return units * UNIT + doomed * (RuleProduct.HARD_PENALTY / DOOMED);
        }
    }

    /**
     * Computes the rule's heuristic, if there is room, and takes what it claims from the slack of the arcs. Returns its
     * estimate at the start.
     */
    double add(int rule, SearchSpace space) {
        Lattice lattice = space.lattice;
        long size = (lattice.end() + 1L) * widths[rule];
        if (size > MAX_CELLS_OF_A_RULE || cellsEnd + size > MAX_CELLS) {
            return 0;
        }
        cells = IntArrays.grow(cells, cellsEnd + (int) size);
        reached = IntArrays.grow(reached, (int) size, 0);
        marks = marks.length < reached.length ? new long[reached.length] : marks;
        int penalty = unitsOfPenalty(transitions.rule(rule).rule());
        int edgesEnd = unfold(rule, space, penalty);
        if (edgesEnd != NONE) {
            estimateBackwards(space, edgesEnd);
            for (int node = 0; node < lattice.end(); node++) {
                cells[cellsEnd + node * widths[rule] + WordAutomaton.FAILED] = 0;
            }
            tables[rule] = cellsEnd;
            cellsEnd += (int) size;
        }
        return new Sum(new int[] {rule}).at(0, new int[] {WordAutomaton.START});
    }

    private static int unitsOfPenalty(Rule rule) {
        return rule.isHard() ? DOOMED : (int) Math.min(DOOMED - 1, rule.cost() / UNIT);
    }

    /**
     * Lists the edges from left to right, and starts each reached cell at the cost of failing. Returns the end of the
     * edges, or NONE if there are too many.
     */
    private int unfold(int rule, SearchSpace space, int penalty) {
        Lattice lattice = space.lattice;
        int width = widths[rule];
        counts = new int[lattice.end() + 1];
        leaders = IntArrays.grow(leaders, lattice.arcCount(), 0);
        leadersOfNode = IntArrays.grow(leadersOfNode, lattice.arcCount(), 0);
        movesOfLeaders = IntArrays.grow(movesOfLeaders, lattice.arcCount(), 0);
        fetchMoves(rule, space);
        mark++;
        for (int node = 0; node <= lattice.end(); node++) {
            marks[node * width + WordAutomaton.FAILED] = mark;
            cells[cellsEnd + node * width + WordAutomaton.FAILED] = penalty;
        }
        reached[counts[0]++] = WordAutomaton.START;
        int edgesEnd = 0;
        for (int node = 0; node < lattice.end(); node++) {
            int row = node * width;
            int groups = groupArcs(space.lattice, node);
            long needed = edgesEnd + 3L * counts[node] * groups;
            if (needed > 3L * MAX_EDGES) {
                return NONE;
            }
            edges = IntArrays.grow(edges, (int) needed);
            for (int i = 0; i < counts[node]; i++) {
                cells[cellsEnd + row + reached[row + i]] = penalty;
            }
            for (int group = 0; group < groups; group++) {
                edgesEnd = follow(rule, space, node, group, edgesEnd);
            }
        }
        int lastRow = lattice.end() * width;
        for (int i = 0; i < counts[lattice.end()]; i++) {
            int state = reached[lastRow + i];
            cells[cellsEnd + lastRow + state] = transitions.automaton(rule).accepts(state) ? 0 : penalty;
        }
        return edgesEnd;
    }

    /** Looks up each arc's move. A separate loop lets the processor fetch many moves from memory at once. */
    private void fetchMoves(int rule, SearchSpace space) {
        int arcs = space.lattice.arcCount();
        movesOfArcs = IntArrays.grow(movesOfArcs, arcs, 0);
        for (int arc = 0; arc < arcs; arc++) {
            boolean open = space.slack(arc) != Double.POSITIVE_INFINITY;
            movesOfArcs[arc] = open ? transitions.moveOf(rule, space.classOf(arc)) : NONE;
        }
    }

    /** Finds the leader of each arc of the node, and returns the number of groups: none if no state has reached it. */
    private int groupArcs(Lattice lattice, int node) {
        int groups = 0;
        for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
            leaders[arc] = arc;
            int move = movesOfArcs[arc];
            if (counts[node] == 0 || move == NONE) {
                continue;
            }
            int group = 0;
            while (group < groups
                    && (movesOfLeaders[group] != move || lattice.target(leadersOfNode[group]) != lattice.target(arc))) {
                group++;
            }
            if (group == groups) {
                leadersOfNode[groups] = arc;
                movesOfLeaders[groups++] = move;
            }
            leaders[arc] = leadersOfNode[group];
        }
        return groups;
    }

    /** Adds an edge for each state that was reached at the node, and returns the edges' new end. */
    private int follow(int rule, SearchSpace space, int node, int group, int edgesEnd) {
        int arc = leadersOfNode[group];
        WordAutomaton automaton = transitions.automaton(rule);
        int move = movesOfLeaders[group];
        int plain = space.plainAfter(arc);
        int target = space.target(arc);
        int from = node * widths[rule];
        int to = target * widths[rule];
        int count = counts[target];
        int edge = edgesEnd;
        for (int i = from; i < from + counts[node]; i++) {
            int next = automaton.step(reached[i], move, plain);
            // Appends the state unless it is listed, without a branch that the processor could not predict. The state
            // is always written, but kept only if count moves on. Old marks are smaller than the current one, so the
            // sign bit of the difference is 1 just for a new state. FAILED is marked beforehand, so a slot is to spare.
            reached[to + count] = next;
            count += (int) ((marks[to + next] - mark) >>> 63);
            marks[to + next] = mark;
            edges[edge++] = arc;
            edges[edge++] = cellsEnd + from + reached[i];
            edges[edge++] = cellsEnd + to + next;
        }
        counts[target] = count;
        return edge;
    }

    /**
     * Finds each cell's cheapest way to the end, from right to left. An arc's claim is the most by which an estimate
     * falls along it: the least slack that the arc could have without changing any estimate.
     */
    private void estimateBackwards(SearchSpace space, int edgesEnd) {
        int[] slack = new int[space.lattice.arcCount()];
        double most = (DOOMED - 1.0) / space.lattice.end();
        for (int arc = 0; arc < slack.length; arc++) {
            slack[arc] = (int) (space.slack(arc) / UNIT < most ? space.slack(arc) / UNIT : most);
            slack[leaders[arc]] = Math.min(slack[leaders[arc]], slack[arc]);
        }
        for (int edge = edgesEnd - 3; edge >= 0; edge -= 3) {
            cells[edges[edge + 1]] = Math.min(cells[edges[edge + 1]], slack[edges[edge]] + cells[edges[edge + 2]]);
        }
        int[] claims = new int[slack.length];
        for (int edge = 0; edge < edgesEnd; edge += 3) {
            claims[edges[edge]] = Math.max(claims[edges[edge]], cells[edges[edge + 1]] - cells[edges[edge + 2]]);
        }
        for (int arc = 0; arc < claims.length; arc++) {
            space.claim(arc, claims[leaders[arc]] * UNIT);
        }
    }
}
