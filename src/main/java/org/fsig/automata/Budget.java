package org.fsig.automata;

import java.math.BigInteger;
import org.fsig.base.TimeLimit;

/**
 * A limit on work, counted in steps so that a run ends the same way on any machine. A step is about one arc followed.
 * The same number bounds memory: see {@link #hold}. Not thread-safe.
 */
public final class Budget {
    private static final int STEPS_PER_HELD_INT = 16;
    private static final long MAX_ARRAY_SIZE = 1 << 30;

    /** How often work looks whether a server has given it up. A power of two. */
    private static final long STEPS_PER_CHECK = 1 << 20;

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
        boolean isDue = (spent ^ (spent + steps)) >= STEPS_PER_CHECK;
        spent += steps;
        if (isDue) {
            TimeLimit.check();
        }
    }

    /** Charges for work before it starts. The amount may be too large for a {@code long}. */
    public void spend(BigInteger steps) {
        spend(steps.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue());
    }

    /**
     * Throws {@link BudgetException} if a data structure of this many ints needs more memory than the budget allows.
     */
    public void hold(long ints) {
        if (!canHold(ints)) {
            throw new BudgetException(limit);
        }
    }

    public boolean canHold(long ints) {
        return ints <= Math.min(limit / STEPS_PER_HELD_INT, MAX_ARRAY_SIZE);
    }

    public long remaining() {
        return limit - spent;
    }

    public long spent() {
        return spent;
    }
}
