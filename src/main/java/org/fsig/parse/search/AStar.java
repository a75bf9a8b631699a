package org.fsig.parse.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fsig.document.Lattice;

/**
 * A* search for the k cheapest paths through the product of a lattice and some rules.
 *
 * <p>The heuristic is the cheapest way to the end under no rules, plus any {@link RuleHeuristics}. It is admissible, so
 * paths are found in order of cost. Costs are kept relative to it: an item's cost is how much more than the overall
 * lower bound any path that starts with the item must cost. Expansion is lazy in two ways. An arc is queued only when
 * the next better arc of its node has been popped, and the rules read it only when it is popped itself. Each state is
 * expanded at most k times.
 *
 * <p>The search can pause, and can go on as a beam search, which limits how often each node is expanded.
 */
final class AStar {
    /** Rule states are computed when an item is popped. This marks an item whose states are not computed yet. */
    private static final int UNREAD = -1;

    /** This marks an item that the rules made more expensive when it was popped, so that it was queued again. */
    private static final int CHARGED = -2;

    private static final int NO_ITEM = -1;

    private final SearchSpace space;
    private final Lattice lattice;
    private final RuleProduct rules;
    private final int wanted;
    private final SearchTree tree;
    private final Agenda agenda;
    private final List<int[]> paths = new ArrayList<>();
    private final int[] visitsOfNodes;
    private int[] visitsOfStates = new int[128];
    private double ceiling = Double.POSITIVE_INFINITY;
    private long width = Long.MAX_VALUE;
    private long steps;

    /** Takes over the cache's {@link SearchMemory}, so an earlier search on that cache must not go on. */
    AStar(SearchSpace space, BitSet ruleNumbers, int wanted) {
        this.space = space;
        this.wanted = wanted;
        lattice = space.lattice;
        SearchMemory memory = space.cache.memory;
        memory.clear();
        tree = memory.tree;
        agenda = memory.agenda;
        rules = new RuleProduct(space, ruleNumbers, memory.states);
        space.fusePlainBoundaries();
        visitsOfNodes = new int[lattice.end() + 1];
        queue(SearchTree.ROOT, space.bestArc(0));
    }

    /** Returns true if the search has finished, and false if it paused because its total of steps reached the limit. */
    boolean runUpTo(long maxSteps) {
        while (paths.size() < wanted && agenda.leastBound() < ceiling) {
            if (steps >= maxSteps) {
                return false;
            }
            for (int item = agenda.remove(); item != NO_ITEM; ) {
                item = advance(item);
            }
        }
        return true;
    }

    /** Searches to the end in linear time. The beam may miss the cheapest paths, but always finds a path. */
    void finishAsBeam(int beamWidth) {
        width = (long) beamWidth * wanted;
        runUpTo(Long.MAX_VALUE);
    }

    /** The paths found, cheapest first. Paths that drop more hard rules than the first are left out. */
    List<int[]> paths() {
        return paths;
    }

    /** The steps taken so far. A step is one rule, or the lattice, taken over one arc. */
    long steps() {
        return steps;
    }

    /** Returns the first child, if any. The best arc of a node has no slack, so that child need not queue. */
    private int advance(int item) {
        int from = tree.state(tree.parent(item));
        int arc = tree.arc(item);
        int node = space.target(arc);
        boolean unread = tree.state(item) == UNREAD;
        if (unread) {
            queue(tree.parent(item), nextOpenArc(arc, rules.node(from)));
        }
        if (visitsOfNodes[node] >= width) {
            return NO_ITEM;
        }
        steps += 1 + rules.ruleCount();
        double charge = rules.tryArc(from, arc);
        if (unread && charge > 0) {
            tree.set(item, CHARGED, tree.cost(item) + charge);
            agenda.add(item, tree.cost(item));
        } else if (node == lattice.end()) {
            paths.add(space.arcsOf(tree.path(item)));
            ceiling = Math.min(ceiling, tree.cost(item) + RuleProduct.HARD_PENALTY / 2);
        } else {
            int state = rules.enter();
            visitsOfStates = IntArrays.grow(visitsOfStates, state + 1);
            if (visitsOfStates[state]++ < wanted) {
                visitsOfNodes[node]++;
                tree.set(item, state, tree.cost(item));
                return tree.add(item, space.bestArc(node), UNREAD, tree.cost(item));
            }
        }
        return NO_ITEM;
    }

    /** The next best arc of the node that does not lead to where the beam is full. */
    private int nextOpenArc(int arc, int node) {
        int next = space.nextBestArc(arc, node);
        while (next != SearchSpace.NO_ARC && visitsOfNodes[space.target(next)] >= width) {
            next = space.nextBestArc(next, node);
        }
        return next;
    }

    private void queue(int parent, int arc) {
        if (arc != SearchSpace.NO_ARC) {
            double cost = tree.cost(parent) + space.slack(arc);
            agenda.add(tree.add(parent, arc, UNREAD, cost), cost);
        }
    }
}
