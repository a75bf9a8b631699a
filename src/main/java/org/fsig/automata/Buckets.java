package org.fsig.automata;

/** The indexes of an array, grouped by the key that each holds: a stable counting sort. */
public final class Buckets {
    /** The indexes that hold key k are in {@code items}, from {@code starts[k]} to {@code starts[k + 1]}. */
    public final int[] starts;

    public final int[] items;

    private Buckets(int[] starts, int[] items) {
        this.starts = starts;
        this.items = items;
    }

    public static Buckets of(int[] keys, int keyCount) {
        int[] starts = new int[keyCount + 1];
        for (int key : keys) {
            starts[key + 1]++;
        }
        for (int key = 0; key < keyCount; key++) {
            starts[key + 1] += starts[key];
        }
        int[] next = starts.clone();
        int[] items = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            items[next[keys[i]]++] = i;
        }
        return new Buckets(starts, items);
    }

    /** Reorders an array that is parallel to the keys, so that its values are grouped by key. */
    public int[] sort(int[] values) {
        int[] sorted = new int[items.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = values[items[i]];
        }
        return sorted;
    }
}
