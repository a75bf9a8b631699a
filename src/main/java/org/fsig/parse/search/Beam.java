package org.fsig.parse.search;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fsig.automata.TupleTable;
import org.fsig.document.Lattice;

/**
 * A beam search that scores every arc by the paths through it. It goes from left to right, and takes only the most
 * promising few steps from each node, so it takes linear time. It is exact if the width is never reached.
 */
final class Beam {
    private final Lattice lattice;
    private final SearchTree tree = new SearchTree();

    /** For each node, the items that end there, cheapest first. */
    private final List<IntArrayList> arrivals = new ArrayList<>();

    private boolean exact = true;

    /** Paths that cannot cost less than the ceiling are not followed. The space must be unused. */
    Beam(SearchSpace space, BitSet ruleNumbers, int width, double ceiling) {
        var rules = new RuleProduct(space, ruleNumbers, new TupleTable());
        lattice = space.lattice;
        for (int node = 0; node <= lattice.end(); node++) {
            arrivals.add(node == 0 ? IntArrayList.of(SearchTree.ROOT) : new IntArrayList());
        }
        for (int node = 0; node <= lattice.end(); node++) {
            IntArrayList items = arrivals.get(node);
            items.sort((int a, int b) -> Double.compare(tree.cost(a), tree.cost(b)));
            if (node < lattice.end()) {
                expand(node, space, rules, width, ceiling);
            }
        }
    }

    /** Takes the most promising steps from the node, over all its states and arcs, up to the width. */
    private void expand(int node, SearchSpace space, RuleProduct rules, int width, double ceiling) {
        var states = new IntOpenHashSet();
        var agenda = new Agenda();
        var steps = new IntArrayList();
        for (int item : arrivals.get(node)) {
            if (states.add(tree.state(item))) {
                plan(item, space.bestArc(node), space, agenda, steps);
            }
        }
        for (int taken = 0; taken < width && agenda.leastBound() < ceiling; taken++) {
            int step = agenda.remove();
            int item = steps.getInt(step);
            int arc = steps.getInt(step + 1);
            int target = lattice.target(arc);
            double cost = tree.cost(item) + lattice.cost(arc) + rules.tryArc(tree.state(item), arc);
            if (cost + space.remaining(target) < ceiling) {
                arrivals.get(target).add(tree.add(item, arc, rules.enter(), cost));
            }
            plan(item, space.nextBestArc(arc, node), space, agenda, steps);
        }
        exact &= agenda.leastBound() >= ceiling;
    }

    /** Whether the beam took every step below the ceiling. */
    boolean isExact() {
        return exact;
    }

    /** A step is an item and an arc, side by side in the list. */
    private void plan(int item, int arc, SearchSpace space, Agenda agenda, IntArrayList steps) {
        if (arc != SearchSpace.NO_ARC) {
            agenda.add(steps.size(), tree.cost(item) + lattice.cost(arc) + space.remaining(lattice.target(arc)));
            steps.add(item);
            steps.add(arc);
        }
    }

    /** For each arc, the cost of the cheapest whole path that was found through it, or infinity. */
    double[] costsThroughArcs() {
        double[] through = new double[lattice.arcCount()];
        Arrays.fill(through, Double.POSITIVE_INFINITY);
        // The least cost from a state to the end.
        double[] onward = new double[tree.size()];
        Arrays.fill(onward, Double.POSITIVE_INFINITY);
        for (int node = lattice.end(); node > 0; node--) {
            for (int item : arrivals.get(node)) {
                double whole = tree.cost(item) + (node == lattice.end() ? 0 : onward[tree.state(item)]);
                through[tree.arc(item)] = Math.min(through[tree.arc(item)], whole);
                int parent = tree.parent(item);
                onward[tree.state(parent)] = Math.min(onward[tree.state(parent)], whole - tree.cost(parent));
            }
        }
        return through;
    }

    /** For each arc, the share of the paths through it in the sum of exp(-cost) over all paths; empty if none ends. */
    double[] probabilities() {
        // Sums up to a node and a state are kept relative to the cheapest item there, so that they cannot underflow.
        // Only that item has children, and it is the first of its state to arrive.
        double[] sums = new double[tree.size()];
        double[] inflows = new double[tree.size()];
        int[] leaders = new int[tree.size()];
        sums[SearchTree.ROOT] = 1;
        var leaderOfState = new Int2IntOpenHashMap();
        for (int node = 1; node <= lattice.end(); node++) {
            leaderOfState.clear();
            for (int item : arrivals.get(node)) {
                leaderOfState.putIfAbsent(tree.state(item), item);
                leaders[item] = leaderOfState.get(tree.state(item));
                inflows[item] = sums[tree.parent(item)] * Math.exp(tree.cost(leaders[item]) - tree.cost(item));
                sums[leaders[item]] += inflows[item];
            }
        }
        if (arrivals.get(lattice.end()).isEmpty()) {
            return new double[0];
        }
        double[] ofArcs = new double[lattice.arcCount()];
        double[] ofLeaders = new double[tree.size()];
        ofLeaders[arrivals.get(lattice.end()).getInt(0)] = 1;
        for (int node = lattice.end(); node > 0; node--) {
            for (int item : arrivals.get(node)) {
                double share = ofLeaders[leaders[item]] * inflows[item] / sums[leaders[item]];
                ofArcs[tree.arc(item)] += share;
                ofLeaders[tree.parent(item)] += share;
            }
        }
        return ofArcs;
    }
}
