package org.fsig.automata;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** Numbers pairs of ints from 0, in order of appearance: the states of a product. Not thread-safe. */
public final class PairTable {
    private static final int FREE = 0;

    /** The pairs, indexed by number, each with its left int in the upper half. */
    private long[] pairs = new long[16];

    /** Open addressing: a pair's number plus one, or FREE. At most half are taken. */
    private int[] slots = new int[32];

    private int size;

    /** The number of the pair. A new pair gets the {@link #size} before the call. */
    public int intern(int left, int right) {
        long pair = (long) left << Integer.SIZE | Integer.toUnsignedLong(right);
        int slot = slotOf(pair);
        if (slots[slot] != FREE) {
            return slots[slot] - 1;
        }
        pairs[size] = pair;
        slots[slot] = ++size;
        if (size == pairs.length) {
            grow();
        }
        return size - 1;
    }

    public int size() {
        return size;
    }

    /** Estimates the table's memory, in ints, for {@link Budget#hold}. */
    public long footprint() {
        return 8L * size;
    }

    public int left(int pair) {
        return (int) (pairs[pair] >> Integer.SIZE);
    }

    public int right(int pair) {
        return (int) pairs[pair];
    }

    /** Finds the slot that holds the pair, or else the free slot for it. */
    private int slotOf(long pair) {
        int mask = slots.length - 1;
        int slot = (int) HashCommon.mix(pair) & mask;
        while (slots[slot] != FREE && pairs[slots[slot] - 1] != pair) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        pairs = Arrays.copyOf(pairs, 2 * size);
        slots = new int[4 * size];
        for (int number = 0; number < size; number++) {
            slots[slotOf(pairs[number])] = number + 1;
        }
    }
}
