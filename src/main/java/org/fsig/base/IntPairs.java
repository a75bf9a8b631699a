package org.fsig.base;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Turns a list of pairs of numbers into a table. */
public final class IntPairs {
    private static final int[] NONE = {};

    private IntPairs() {}

    /** For each key below the count, the values that follow it in the list of keys and values. */
    public static int[][] group(IntArrayList pairs, int count) {
        int[] flat = pairs.elements();
        int end = pairs.size();
        int[] sizes = new int[count];
        for (int i = 0; i < end; i += 2) {
            sizes[flat[i]]++;
        }
        int[][] groups = new int[count][];
        for (int key = 0; key < count; key++) {
            groups[key] = sizes[key] == 0 ? NONE : new int[sizes[key]];
        }
        for (int i = 0; i < end; i += 2) {
            groups[flat[i]][--sizes[flat[i]]] = flat[i + 1];
        }
        return groups;
    }
}
