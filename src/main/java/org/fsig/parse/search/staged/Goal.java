package org.fsig.parse.search.staged;

import java.util.List;

/** What a search is after: some paths of a trellis, whose costs must be right under all rules. */
interface Goal {
    /** The paths that are wanted, if the trellis had all rules. It has a path. */
    Answer in(Trellis trellis);

    /** How much more than the best path the wanted ones are known to be allowed to cost. A beam is wider by this. */
    default long margin() {
        return 0;
    }

    /** A path by the lattice's arcs, and its cost in a trellis. */
    @SuppressWarnings("ArrayRecordComponent")
    record Route(int[] arcs, long cost) {}

    /**
     * Paths, cheapest first.
     *
     * @param reach no path that costs more than this could change the answer
     */
    record Answer(List<Route> routes, long reach) {
        static final Answer NONE = new Answer(List.of(), Costs.INFINITE);

        boolean isAsGoodAs(Answer other) {
            return reach < other.reach || (reach == other.reach && routes.size() >= other.routes.size());
        }

        long leastCost() {
            return routes.isEmpty() ? Costs.INFINITE : routes.get(0).cost;
        }
    }
}
