package org.fsig.parse.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.fsig.document.Lattice;
import org.fsig.document.Segment;
import org.jspecify.annotations.Nullable;

/**
 * A lattice with the tables that the search needs: distances to the end, and arcs in order of promise. The slack of an
 * arc is how much more the cheapest way through it costs than the cheapest way from its node, when no rule applies. Not
 * thread-safe.
 */
final class SearchSpace {
    static final int NO_ARC = -1;

    private static final int UNKNOWN = -2;

    final Lattice lattice;
    final WordTransitions transitions;
    final SearchCache cache;

    /** For each node, the least cost from there to the end. Rules only add to it. */
    private final double[] remaining;

    private final int[] bestArc;

    // For each arc, the slack that is left, and the slack that heuristics have claimed.
    private final double[] slack;
    private double[] claimed = {};

    // For each arc, the next best arc and the segment's class, both computed on demand.
    private final int[] nextBestArc;
    private final @Nullable LabelClass[] classes;

    /** For each node, 1 if a search passes through it without a stop, and else 0. */
    private final int[] passed;

    private final BitSet withHeuristic = new BitSet();

    /** The sum of the rules' heuristics at the start. A path's excess is at least this plus its unclaimed slack. */
    private double certainExcess;

    /** Takes over the cache, so an earlier space on the same cache must not be used again. */
    SearchSpace(Lattice lattice, SearchCache cache) {
        this.lattice = lattice;
        this.cache = cache;
        transitions = cache.transitions;
        classes = new LabelClass[lattice.arcCount()];
        nextBestArc = new int[lattice.arcCount()];
        Arrays.fill(nextBestArc, UNKNOWN);
        slack = new double[lattice.arcCount()];
        remaining = new double[lattice.end() + 1];
        bestArc = new int[lattice.end()];
        passed = new int[lattice.end() + 1];
        for (int node = lattice.end() - 1; node >= 0; node--) {
            weighArcs(node);
        }
    }

    private void weighArcs(int node) {
        double least = Double.POSITIVE_INFINITY;
        bestArc[node] = NO_ARC;
        for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
            slack[arc] = lattice.cost(arc) + remaining[lattice.target(arc)];
            if (slack[arc] < least) {
                least = slack[arc];
                bestArc[node] = arc;
            }
        }
        remaining[node] = least;
        for (int arc = lattice.firstArc(node); arc < lattice.endArc(node) && bestArc[node] != NO_ARC; arc++) {
            slack[arc] -= least;
        }
    }

    /**
     * Joins a word and the next boundary into one move wherever that can only be {@code @}. This saves search steps.
     */
    void fusePlainBoundaries() {
        for (int position = 1; position <= lattice.wordCount(); position++) {
            int node = Lattice.boundaryNode(position);
            boolean single = lattice.endArc(node) - lattice.firstArc(node) == 1;
            passed[node] = single && classOf(lattice.firstArc(node)).isPlainBoundary() ? 1 : 0;
        }
    }

    /** The number of plain boundaries in the move that starts with the arc: none or one. */
    int plainAfter(int arc) {
        return passed[lattice.target(arc)];
    }

    /** Where the move that starts with the arc ends. */
    int target(int arc) {
        return lattice.target(arc) + plainAfter(arc);
    }

    /** Expands moves, each given by its first arc, into all their arcs. */
    int[] arcsOf(int[] moves) {
        var arcs = new IntArrayList(2 * moves.length);
        for (int arc : moves) {
            arcs.add(arc);
            if (plainAfter(arc) > 0) {
                arcs.add(lattice.firstArc(lattice.target(arc)));
            }
        }
        return arcs.toIntArray();
    }

    double remaining(int node) {
        return remaining[node];
    }

    boolean hasPath() {
        return remaining[0] < Double.POSITIVE_INFINITY;
    }

    /** The arc's slack, minus the part that heuristics have claimed. Infinite if no path through it reaches the end. */
    double slack(int arc) {
        return slack[arc];
    }

    /** Whether any rule has been given to {@link #addHeuristics}. */
    boolean hasHeuristics() {
        return !withHeuristic.isEmpty();
    }

    /**
     * Computes heuristics for the given rules that have none yet. Hard rules claim slack first. On the way it takes
     * out the arcs that lie on no path with at most the given excess, so that each rule has fewer to look at.
     */
    void addHeuristics(BitSet rules, double excess) {
        if (!hasHeuristics()) {
            cache.heuristics.clear();
            claimed = new double[slack.length];
        }
        prune(excess);
        for (int pass = 0; pass < 2; pass++) {
            for (int rule = rules.nextSetBit(0); rule >= 0; rule = rules.nextSetBit(rule + 1)) {
                if (!withHeuristic.get(rule)
                        && (pass > 0 || transitions.hardRules().get(rule))) {
                    withHeuristic.set(rule);
                    double estimate = cache.heuristics.add(rule, this);
                    if (estimate > 0) {
                        certainExcess += estimate;
                        prune(excess);
                    }
                }
            }
        }
        Arrays.fill(nextBestArc, UNKNOWN);
        Arrays.setAll(bestArc, node -> bestArcAfter(Double.NEGATIVE_INFINITY, NO_ARC, node));
    }

    void claim(int arc, double amount) {
        slack[arc] -= amount;
        claimed[arc] += amount;
    }

    /** The part of the slack that heuristics rest on. There must be heuristics. */
    double claimed(int arc) {
        return claimed[arc];
    }

    /** The arc of the node that has the least slack, or {@link #NO_ARC}. */
    int bestArc(int node) {
        return bestArc[node];
    }

    /** The arc of the node that comes after the given arc in order of slack. Among equals, earlier arcs are better. */
    int nextBestArc(int arc, int node) {
        if (nextBestArc[arc] == UNKNOWN) {
            nextBestArc[arc] = bestArcAfter(slack[arc], arc, node);
        }
        return nextBestArc[arc];
    }

    private int bestArcAfter(double floor, int previous, int node) {
        int best = NO_ARC;
        double least = Double.POSITIVE_INFINITY;
        for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
            double cost = slack[arc];
            if (cost < least && (cost > floor || (cost == floor && arc > previous))) {
                least = cost;
                best = arc;
            }
        }
        return best;
    }

    /** The arcs of the cheapest path when no rule applies. There must be no heuristics yet. */
    int[] cheapestPath() {
        int[] path = new int[lattice.end()];
        int length = 0;
        for (int node = 0; node < lattice.end(); node = lattice.target(bestArc[node])) {
            path[length++] = bestArc[node];
        }
        return Arrays.copyOf(path, length);
    }

    LabelClass classOf(int arc) {
        LabelClass labelClass = classes[arc];
        if (labelClass == null) {
            labelClass = transitions.classOf(lattice.segment(arc));
            classes[arc] = labelClass;
        }
        return labelClass;
    }

    /** How much more than the cheapest path under no rules a path costs, with the soft rules that it breaks. */
    double excessOf(int[] path, BitSet broken) {
        return costOf(path, broken) - remaining[0];
    }

    /** Removes the arcs that lie on no path within the excess. A node's best arc has no slack, so it always stays. */
    private void prune(double excess) {
        double allowance = Math.max(0, excess - certainExcess);
        for (int arc = 0; arc < slack.length; arc++) {
            if (slack[arc] > allowance || slack[arc] + claimed[arc] > excess) {
                slack[arc] = Double.POSITIVE_INFINITY;
            }
        }
    }

    /** The numbers of the rules that reject a path. */
    BitSet brokenBy(int[] path) {
        return cache.brokenBy(classesOf(path));
    }

    private LabelClass[] classesOf(int[] path) {
        LabelClass[] sequence = new LabelClass[path.length];
        for (int i = 0; i < path.length; i++) {
            sequence[i] = classOf(path[i]);
        }
        return sequence;
    }

    /** The numbers of the rules that could reject a path, judging by their activation alphabets. */
    BitSet activeRules() {
        var present = new BitSet();
        for (int arc = 0; arc < lattice.arcCount(); arc++) {
            Arrays.stream(classOf(arc).labels).forEach(present::set);
        }
        var active = new BitSet();
        for (int rule = 0; rule < transitions.ruleCount(); rule++) {
            active.set(rule, transitions.rule(rule).isActive(present));
        }
        return active;
    }

    Parse describe(int[] path, BitSet broken, BitSet applied, boolean proven) {
        Segment[] segments = new Segment[path.length];
        for (int i = 0; i < path.length; i++) {
            segments[i] = lattice.segment(path[i]);
        }
        return new Parse(
                Arrays.asList(segments), costOf(path, broken), cache.rulesIn(broken), cache.rulesIn(applied), proven);
    }

    private double costOf(int[] path, BitSet broken) {
        double cost = 0;
        for (int arc : path) {
            cost += lattice.cost(arc);
        }
        return broken.isEmpty() ? cost : cache.withRuleCosts(cost, classesOf(path), broken);
    }
}
