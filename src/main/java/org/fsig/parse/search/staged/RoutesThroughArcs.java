package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.fsig.automata.TupleTable;

/** For each arc of the lattice, the cheapest path through it, if that costs at most the margin more than the best. */
record RoutesThroughArcs(long margin) implements Goal {
    @Override
    public Answer in(Trellis trellis) {
        long reach = trellis.toEnd[0] + margin;
        // For each node, the least cost from the start, and the node and arc before it on that way.
        long[] fromStart = new long[trellis.nodeCount];
        int[] sources = new int[fromStart.length];
        int[] arrivals = new int[fromStart.length];
        Arrays.fill(fromStart, 1, fromStart.length, Costs.INFINITE);
        Crossing[] best = new Crossing[trellis.labelCount];
        for (int node : Arrays.copyOf(trellis.order, trellis.orderLength)) {
            for (int arc = trellis.firstArc[node]; arc < trellis.endArc[node]; arc++) {
                int target = trellis.targets[arc];
                if (fromStart[node] + trellis.costOf(arc) < fromStart[target]) {
                    fromStart[target] = fromStart[node] + trellis.costOf(arc);
                    sources[target] = node;
                    arrivals[target] = arc;
                }
                long cost = fromStart[node] + trellis.through(arc);
                int label = trellis.labels[arc];
                if (cost <= reach && (best[label] == null || cost < best[label].cost)) {
                    best[label] = new Crossing(node, arc, cost);
                }
            }
        }
        var distinct = new TupleTable();
        List<Route> routes = new ArrayList<>();
        for (Crossing crossing : Arrays.stream(best).filter(Objects::nonNull).toList()) {
            IntArrayList path = IntArrayList.of(trellis.labels[crossing.arc]);
            for (int node = crossing.node; node != 0; node = sources[node]) {
                path.add(trellis.labels[arrivals[node]]);
            }
            Collections.reverse(path);
            trellis.completeFrom(trellis.targets[crossing.arc], path);
            if (distinct.intern(path) == routes.size()) {
                routes.add(new Route(path.toIntArray(), crossing.cost));
            }
        }
        routes.sort(Comparator.comparingLong(Route::cost));
        return new Answer(routes, reach);
    }

    private record Crossing(int node, int arc, long cost) {}
}
