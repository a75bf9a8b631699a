package org.fsig.automata;

import java.math.BigInteger;

/**
 * A limit on work, counted in steps so that a run ends the same way on any machine. A step is about one arc followed.
 * The same number bounds memory: see {@link #hold}. Not thread-safe.
 */
public final class Budget {
    private static final int STEPS_PER_HELD_INT = 16;
    private static final long LARGEST_ARRAY = 1 << 30;

    private final long limit;
    private long spent;

    public Budget(long limit) {
        this.limit = limit;
    }

    public static Budget unlimited() {
        return new Budget(Long.MAX_VALUE);
    }

    /** Counts work done, and throws {@link BudgetException} once it passes the limit. */
    public void spend(long steps) {
        if (steps > limit - spent) {
            throw new BudgetException(limit);
        }
        spent += steps;
    }

    /** For work that is paid for before it starts, and may be vast. */
    public void spend(BigInteger steps) {
        spend(steps.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue());
    }

    /** Throws {@link BudgetException} if one structure of so many ints is more than this budget pays for. */
    public void hold(long ints) {
        if (!canHold(ints)) {
            throw new BudgetException(limit);
        }
    }

    public boolean canHold(long ints) {
        return ints <= Math.min(limit / STEPS_PER_HELD_INT, LARGEST_ARRAY);
    }

    public long spent() {
        return spent;
    }
}
