package org.fsig.parse.search.staged;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntUnaryOperator;
import org.fsig.automata.PairTable;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest paths that differ in their keys, by the n-best-strings search of Mohri and Riley (2002). Paths that drop
 * more hard rules than the first are left out.
 *
 * @param keys a number for each arc of the lattice. Of the paths with the same numbers, only the cheapest counts
 */
record CheapestRoutes(int wanted, IntUnaryOperator keys) implements Goal {
    /** Among equals the longer path goes first, so that ties are not explored side by side. */
    private static final Comparator<Item> ORDER = Comparator.comparingLong(Item::bound)
            .thenComparingInt(item -> -item.length)
            .thenComparingInt(Item::arc);

    @Override
    public Answer in(Trellis trellis) {
        long least = trellis.toEnd[0];
        if (wanted == 1) {
            return new Answer(List.of(new Route(trellis.cheapestPath(), least)), least);
        }
        List<Route> routes = new ArrayList<>();
        var agenda = new PriorityQueue<Item>(ORDER);
        // A string of keys is a shorter string and a key. Each is followed once from a node, and ends once.
        var strings = new PairTable();
        var visits = new PairTable();
        expand(null, 0, -1, trellis, agenda);
        while (routes.size() < wanted && !agenda.isEmpty() && !Costs.isHard(agenda.element().bound - least)) {
            Item item = agenda.remove();
            int node = trellis.targets[item.arc];
            int string = strings.intern(item.before, keys.applyAsInt(trellis.labels[item.arc]));
            if (visits.size() != visits.intern(trellis.isEnd(node) ? -1 : node, string)) {
                continue;
            }
            if (trellis.isEnd(node)) {
                routes.add(routeOf(item, trellis));
            } else {
                expand(item, node, string, trellis, agenda);
            }
        }
        return new Answer(
                routes, routes.size() == wanted ? routes.get(wanted - 1).cost() : least + Costs.HARD / 2);
    }

    private static void expand(@Nullable Item item, int node, int string, Trellis trellis, Queue<Item> agenda) {
        long soFar = item == null ? 0 : item.bound - trellis.toEnd[node];
        for (int arc = trellis.firstArc[node]; arc < trellis.endArc[node]; arc++) {
            if (trellis.through(arc) <= Costs.MAX) {
                agenda.add(
                        new Item(item, arc, string, item == null ? 1 : item.length + 1, soFar + trellis.through(arc)));
            }
        }
    }

    private static Route routeOf(Item last, Trellis trellis) {
        int[] arcs = new int[last.length];
        for (Item item = last; item != null; item = item.parent) {
            arcs[item.length - 1] = trellis.labels[item.arc];
        }
        return new Route(arcs, last.bound);
    }

    /** The start of a path: its last arc in the trellis, the string of keys before that, and its least whole cost. */
    private record Item(@Nullable Item parent, int arc, int before, int length, long bound) {}
}
