package org.fsig.parse.search.staged;

import java.util.Arrays;

/**
 * Sets the prices of one {@link Column}. The trellis and the members put all that they hold against each arc into a
 * pool, which is then dealt out again. No one gets a reason to prefer another arc than the pool's best, so on a lattice
 * with one tokenisation the bound never falls. Not thread-safe.
 */
final class Negotiation {
    // A member's claim on the pool is the sum of those of these that apply. Members that disagree get the most, since
    // only they can raise the bound; equal shares take about eight times the sweeps.
    private static final long CLAIM_OF_ALL = 20;
    private static final long CLAIM_IF_IT_CARES = 154;
    private static final long CLAIM_IF_IT_DISAGREES = 870;

    private static final long CLAIM_OF_TRELLIS = 256;

    /** Offers have so many more bits than costs. */
    private static final int PRECISION = 4;

    /** A share of this size comes from a hard rule. A smaller one is of no use beyond the cost of the member's rule. */
    private static final long HARD_SHARE = Costs.HARD >> 16;

    /** A class that leads nowhere counts as having this marginal, so that sums do not overflow. */
    private static final long MAX_MARGINAL = 16 * Costs.HARD;

    // For each member: the least cost of its rule, and a number that is 0 if all its classes cost that.
    private long[] least = {};
    private long[] preferences = {};

    // For each class: how much more than the least its rule then costs, its claim, and what it gives or gets.
    private long[] marginals = {};
    private long[] claims = {};
    private long[] amounts = {};

    /**
     * Changes the prices, given the costs from the start and to the end of the rules' vertices.
     *
     * @param pool for each arc, the least cost of a path of the trellis through it. It becomes that cost under the new
     *     prices
     */
    void run(Column column, long[] pool, long[] fromStart, long[] toEnd) {
        if (marginals.length < column.classCount) {
            marginals = new long[2 * column.classCount];
            claims = new long[marginals.length];
            amounts = new long[marginals.length];
            least = new long[marginals.length];
            preferences = new long[marginals.length];
        }
        column.findMarginals(fromStart, toEnd, marginals);
        findLeast(column);
        collect(column);
        int members = column.memberCount;
        int best = 0;
        for (int arc = 0; arc < column.arcCount; arc++) {
            pool[arc] += sum(amounts, column.classes[arc], members);
            best = pool[arc] < pool[best] ? arc : best;
        }
        findClaims(column, column.classes[best]);
        Arrays.fill(amounts, 0, column.classCount, Costs.HARD);
        for (int arc = 0; arc < column.arcCount; arc++) {
            long excess = Costs.min(pool[arc] - pool[best], Costs.HARD);
            long claimed = CLAIM_OF_TRELLIS + sum(claims, column.classes[arc], members);
            lowerOffers(column.classes[arc], members, (excess << PRECISION) / claimed);
        }
        deal(column);
        for (int arc = 0; arc < column.arcCount; arc++) {
            pool[arc] -= sum(amounts, column.classes[arc], members);
        }
    }

    private void findLeast(Column column) {
        Arrays.fill(least, 0, column.memberCount, Costs.INFINITE);
        for (int own = 0; own < column.classCount; own++) {
            least[column.members[own]] = Costs.min(least[column.members[own]], marginals[own]);
        }
    }

    /** Sets the prices so that no member has a preference, and notes the amounts that this frees. */
    private void collect(Column column) {
        Arrays.fill(preferences, 0, column.memberCount, 0);
        for (int own = 0; own < column.classCount; own++) {
            long marginal = Costs.min(marginals[own] - least[column.members[own]], MAX_MARGINAL);
            marginals[own] = marginal;
            preferences[column.members[own]] |= marginal;
            amounts[own] = marginal + column.prices[own];
            column.prices[own] = -marginal;
        }
    }

    /** The classes of the best arc get nothing, and so claim nothing. */
    private void findClaims(Column column, int[] ofBest) {
        for (int own = 0; own < column.classCount; own++) {
            int member = column.members[own];
            long claim = CLAIM_OF_ALL
                    + ifPositive(preferences[member], CLAIM_IF_IT_CARES)
                    + ifPositive(marginals[ofBest[member]], CLAIM_IF_IT_DISAGREES);
            claims[own] = ifPositive(own ^ ofBest[member], claim);
        }
    }

    /** The value if the test is positive, or 0 if it is 0. It has no branch to be mispredicted. */
    private static long ifPositive(long test, long value) {
        return value & (-test >> (Long.SIZE - 1));
    }

    private static long sum(long[] ofClasses, int[] classes, int members) {
        long sum = 0;
        for (int member = 0; member < members; member++) {
            sum += ofClasses[classes[member]];
        }
        return sum;
    }

    /** A class gets no more for each unit of its claim than any of its arcs offers. */
    private void lowerOffers(int[] classes, int members, long offer) {
        for (int member = 0; member < members; member++) {
            amounts[classes[member]] = Costs.min(amounts[classes[member]], offer);
        }
    }

    private void deal(Column column) {
        for (int own = 0; own < column.classCount; own++) {
            long share = (amounts[own] * claims[own]) >> PRECISION;
            amounts[own] = share >= HARD_SHARE ? share : Costs.min(share, column.costs[column.members[own]]);
            column.prices[own] += amounts[own];
        }
    }
}
