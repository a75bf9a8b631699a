package org.fsig.automata;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Numbers distinct int sequences from 0, in order of appearance, with no object for each. Not thread-safe. */
public final class TupleTable {
    private static final int FREE = 0;

    /** All tuples end to end. Tuple t runs from starts[t] to starts[t + 1]. */
    private int[] pool;

    private int[] starts;
    private int[] hashes;

    /** Open addressing: a tuple's number plus one, or FREE. */
    private int[] slots;

    private int size;

    public TupleTable() {
        this(16, 64);
    }

    /** Preallocates for the given number of tuples and the given total of their lengths. */
    public TupleTable(int tuples, int values) {
        int capacity = HashCommon.nextPowerOfTwo(tuples);
        pool = new int[values];
        starts = new int[capacity + 1];
        hashes = new int[capacity];
        slots = new int[2 * capacity];
    }

    public int intern(IntArrayList tuple) {
        return intern(tuple.elements(), tuple.size());
    }

    /** Numbers the tuple of the first {@code length} values. A new tuple gets the {@link #size} before the call. */
    public int intern(int[] values, int length) {
        int hash = hash(values, length);
        int mask = slots.length - 1;
        int slot = hash & mask;
        for (; slots[slot] != FREE; slot = (slot + 1) & mask) {
            int tuple = slots[slot] - 1;
            if (hashes[tuple] == hash && matches(tuple, values, length)) {
                return tuple;
            }
        }
        pool = IntArrays.grow(pool, starts[size] + length);
        System.arraycopy(values, 0, pool, starts[size], length);
        starts[size + 1] = starts[size] + length;
        hashes[size] = hash;
        slots[slot] = ++size;
        if (size == hashes.length) {
            grow();
        }
        return size - 1;
    }

    /** Forgets all tuples, and keeps the memory. It takes time only for the tuples that there were. */
    public void clear() {
        int mask = slots.length - 1;
        for (int tuple = 0; tuple < size; tuple++) {
            for (int slot = hashes[tuple] & mask; slots[slot] != FREE; slot = (slot + 1) & mask) {
                slots[slot] = FREE;
            }
        }
        size = 0;
    }

    public int size() {
        return size;
    }

    /** The lengths of all tuples together. */
    int valueCount() {
        return starts[size];
    }

    /** Estimates the table's memory, in ints, for {@link Budget#hold}. */
    public long footprint() {
        return starts[size] + 4L * size;
    }

    public int length(int tuple) {
        return starts[tuple + 1] - starts[tuple];
    }

    public int get(int tuple, int index) {
        return pool[starts[tuple] + index];
    }

    /** Copies a tuple to the start of an array. */
    public void copy(int tuple, int[] target) {
        System.arraycopy(pool, starts[tuple], target, 0, length(tuple));
    }

    /** Returns a copy of a tuple, which the caller may change. */
    public IntArrayList tuple(int tuple) {
        return new IntArrayList(pool, starts[tuple], length(tuple));
    }

    /** Compares a tuple with the values in a plain loop, which on short tuples beats {@link Arrays#equals}. */
    private boolean matches(int tuple, int[] values, int length) {
        if (length(tuple) != length) {
            return false;
        }
        int start = starts[tuple];
        for (int i = 0; i < length; i++) {
            if (pool[start + i] != values[i]) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        starts = Arrays.copyOf(starts, 2 * size + 1);
        hashes = Arrays.copyOf(hashes, 2 * size);
        slots = new int[4 * size];
        int mask = slots.length - 1;
        for (int tuple = 0; tuple < size; tuple++) {
            int slot = hashes[tuple] & mask;
            while (slots[slot] != FREE) {
                slot = (slot + 1) & mask;
            }
            slots[slot] = tuple + 1;
        }
    }

    private static int hash(int[] values, int length) {
        int hash = length;
        int i = 0;
        // Four values at a time, since each multiplication of the hash must wait for the last.
        for (; i + 3 < length; i += 4) {
            hash = hash * 0x2C1B3C6D
                    + (values[i] * 0x297A2D39 + values[i + 1] * 0x1B873593)
                    + (values[i + 2] * 0x01000193 + values[i + 3]);
        }
        for (; i < length; i++) {
            hash = hash * 0x01000193 + values[i];
        }
        return HashCommon.murmurHash3(hash);
    }
}
