package org.fsig.parse;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.sentence.Lattice;

/**
 * The k cheapest paths through a lattice and a product of rules. An arc is queued at its rule-free cost, and the
 * rules read it only if it comes to the front. Each pair of node and state is left at most k times.
 */
final class AStar {
    private static final int UNREAD = -1;

    private final SearchSpace space;
    private final Lattice lattice;
    private final RuleProduct rules;
    private final Budget budget;
    private final Trail trail = new Trail();

    /** For each item, the least that a whole path through it can cost. */
    private final DoubleArrayList bounds = DoubleArrayList.of(0);

    private final IntHeapPriorityQueue queue = new IntHeapPriorityQueue(this::compare);
    private final Long2IntOpenHashMap visits = new Long2IntOpenHashMap();

    AStar(SearchSpace space, RuleProduct rules, Budget budget) {
        this.space = space;
        this.lattice = space.lattice;
        this.rules = rules;
        this.budget = budget;
    }

    /** Paths that drop more hard rules than the best one are left out. */
    List<int[]> search(int wanted) {
        List<int[]> paths = new ArrayList<>();
        double ceiling = Double.POSITIVE_INFINITY;
        expand(Trail.ROOT, 0);
        while (paths.size() < wanted && !queue.isEmpty() && bounds.getDouble(queue.firstInt()) < ceiling) {
            int item = queue.dequeueInt();
            int node = lattice.target(trail.arc(item));
            if (trail.state(item) == UNREAD) {
                int state = rules.step(
                        trail.state(trail.parent(item)), space.classes(trail.arc(item)), node == lattice.end());
                item = add(trail.parent(item), trail.arc(item), state, trail.cost(item) + rules.charge());
                if (rules.charge() > 0) {
                    queue.enqueue(item);
                    continue;
                }
            }
            if (node == lattice.end()) {
                paths.add(trail.path(item));
                ceiling = Math.min(ceiling, trail.cost(item) + RuleProduct.HARD_PENALTY / 2);
            } else if (visits.addTo((long) node << Integer.SIZE | trail.state(item), 1) < wanted) {
                expand(item, node);
            }
        }
        return paths;
    }

    private void expand(int item, int node) {
        budget.spend(lattice.endArc(node) - lattice.firstArc(node));
        for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
            if (space.remaining(lattice.target(arc)) < Double.POSITIVE_INFINITY) {
                queue.enqueue(add(item, arc, UNREAD, trail.cost(item) + lattice.cost(arc)));
            }
        }
    }

    private int add(int parent, int arc, int state, double cost) {
        bounds.add(cost + space.remaining(lattice.target(arc)));
        return trail.add(parent, arc, state, cost);
    }

    /** Among equals the one further on goes first, so that a lattice with no costs is searched depth first. */
    private int compare(int a, int b) {
        int order = Double.compare(bounds.getDouble(a), bounds.getDouble(b));
        if (order == 0) {
            order = Integer.compare(lattice.target(trail.arc(b)), lattice.target(trail.arc(a)));
        }
        return order != 0 ? order : Integer.compare(a, b);
    }
}
