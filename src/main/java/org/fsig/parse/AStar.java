package org.fsig.parse;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.fsig.sentence.Lattice;

/**
 * The k cheapest paths through a lattice and a product of rules. An arc is queued at its rule-free cost, and only
 * when the next better arc of its node has come to the front; the rules read it only when it does so itself. Each
 * pair of node and state is left at most k times.
 */
final class AStar {
    private static final int UNREAD = -1;

    private final SearchSpace space;
    private final Lattice lattice;
    private final RuleProduct rules;
    private final Trail trail = new Trail();
    private final Agenda agenda = new Agenda();
    private final Long2IntOpenHashMap visits = new Long2IntOpenHashMap(128);

    AStar(SearchSpace space, RuleProduct rules) {
        this.space = space;
        this.lattice = space.lattice;
        this.rules = rules;
    }

    /** Paths that drop more hard rules than the best one are left out. */
    List<int[]> search(int wanted) {
        List<int[]> paths = new ArrayList<>();
        double ceiling = Double.POSITIVE_INFINITY;
        queue(Trail.ROOT, space.bestArc(0));
        while (paths.size() < wanted && agenda.leastBound() < ceiling) {
            int item = agenda.remove();
            int node = lattice.target(trail.arc(item));
            if (trail.state(item) == UNREAD && !read(item, node)) {
                continue;
            }
            if (node == lattice.end()) {
                paths.add(trail.path(item));
                ceiling = Math.min(ceiling, trail.cost(item) + RuleProduct.HARD_PENALTY / 2);
            } else if (visits.addTo((long) node << Integer.SIZE | trail.state(item), 1) < wanted) {
                queue(item, space.bestArc(node));
            }
        }
        return paths;
    }

    /** Runs the rules over the item's last arc. If they charge for it, it goes back in the queue. */
    private boolean read(int item, int node) {
        int parent = trail.parent(item);
        int arc = trail.arc(item);
        queue(parent, space.nextBestArc(arc, parent == Trail.ROOT ? 0 : lattice.target(trail.arc(parent))));
        int state = rules.step(trail.state(parent), space.kind(arc), node == lattice.end());
        trail.set(item, state, trail.cost(item) + rules.charge());
        if (rules.charge() > 0) {
            agenda.add(item, trail.cost(item) + space.remaining(node));
        }
        return rules.charge() == 0;
    }

    private void queue(int parent, int arc) {
        if (arc != SearchSpace.NO_ARC) {
            double cost = trail.cost(parent) + lattice.cost(arc);
            agenda.add(trail.add(parent, arc, UNREAD, cost), cost + space.remaining(lattice.target(arc)));
        }
    }
}
