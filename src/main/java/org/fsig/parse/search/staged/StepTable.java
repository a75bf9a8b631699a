package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/** The steps of an automaton that is built on demand. A step packs a target and an output. Not thread-safe. */
final class StepTable {
    /** No step has this value. */
    static final long UNKNOWN = 0;

    private long[][] rows = {};
    private long size;

    static long step(int target, int output) {
        return (long) output << Integer.SIZE | (target + 1);
    }

    static int target(long step) {
        return (int) step - 1;
    }

    static int output(long step) {
        return (int) (step >>> Integer.SIZE);
    }

    long get(int state, int input) {
        if (state >= rows.length) {
            return UNKNOWN;
        }
        long[] row = rows[state];
        return input < row.length ? row[input] : UNKNOWN;
    }

    /** Stores a step, and returns it. */
    long put(int state, int input, long step) {
        if (state >= rows.length) {
            int known = rows.length;
            rows = Arrays.copyOf(rows, 2 * state + 1);
            Arrays.fill(rows, known, rows.length, LongArrays.EMPTY_ARRAY);
        }
        size -= rows[state].length;
        rows[state] = LongArrays.grow(rows[state], input + 1);
        size += rows[state].length;
        rows[state][input] = step;
        return step;
    }

    /** The memory held, in ints. */
    long footprint() {
        return 2 * size + 6L * rows.length;
    }
}
