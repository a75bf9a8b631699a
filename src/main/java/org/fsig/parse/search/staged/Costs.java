package org.fsig.parse.search.staged;

/** Costs in fixed point, so that a sum does not depend on the order of its terms. */
final class Costs {
    /** The cost of a hard rule. It is more than any path costs, so the cheapest path drops the fewest rules. */
    static final long HARD = 1L << 46;

    /** The cost of no path. Three of these can be added without overflow. */
    static final long INFINITE = Long.MAX_VALUE / 4;

    /** No path costs more than this, and a sum that includes {@link #INFINITE} always does. */
    static final long MAX = INFINITE / 2;

    private static final double UNITS = 1 << 16;
    private static final double MAX_COST = 1e6;

    private Costs() {}

    static long of(double cost) {
        return cost == Double.POSITIVE_INFINITY
                ? HARD
                : Math.round(UNITS * Math.max(-MAX_COST, Math.min(MAX_COST, cost)));
    }

    static double toDouble(long cost) {
        return cost / UNITS;
    }

    /** The lesser cost, found with no branch, which inner loops would mispredict. */
    static long min(long one, long other) {
        long difference = one - other;
        return other + (difference & (difference >> (Long.SIZE - 1)));
    }

    /** Whether a path of this cost breaks a hard rule. */
    static boolean isHard(long cost) {
        return cost >= HARD / 2;
    }

    /** The cost of so many violations of a rule. Only one violation of a hard rule counts. */
    static long times(int violations, long cost) {
        return cost == HARD && violations > 0 ? HARD : violations * cost;
    }
}
