package org.fsig.automata;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** Numbers pairs of ints from 0, in order of first sight: the states of a product. Not thread-safe. */
public final class PairTable {
    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    private final IntArrayList lefts = new IntArrayList();
    private final IntArrayList rights = new IntArrayList();

    public PairTable() {
        numbers.defaultReturnValue(-1);
    }

    /** The number of the pair. A new pair gets the {@link #size} before the call. */
    public int intern(int left, int right) {
        int known = numbers.putIfAbsent((long) left << Integer.SIZE | Integer.toUnsignedLong(right), lefts.size());
        if (known >= 0) {
            return known;
        }
        lefts.add(left);
        rights.add(right);
        return lefts.size() - 1;
    }

    public int size() {
        return lefts.size();
    }

    /** About how many ints the table takes, for {@link Budget#hold}. */
    public long footprint() {
        return 8L * size();
    }

    public int left(int pair) {
        return lefts.getInt(pair);
    }

    public int right(int pair) {
        return rights.getInt(pair);
    }
}
