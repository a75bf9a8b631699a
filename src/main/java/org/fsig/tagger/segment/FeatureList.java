package org.fsig.tagger.segment;

import java.util.Arrays;

/** Gathers features as hashes. A feature is its template's number and the hashes of up to three values. */
public final class FeatureList {
    private int[] hashes;
    private int size;

    public FeatureList() {
        this(32);
    }

    /** If just so many features are added, they are never copied. */
    FeatureList(int capacity) {
        hashes = new int[capacity];
    }

    public void add(int template, int a) {
        add(template, a, 0, 0);
    }

    public void add(int template, int a, int b) {
        add(template, a, b, 0);
    }

    public void add(int template, int a, int b, int c) {
        store(mix(mix(mix(mix(template + 1) + a) + b) + c));
    }

    private void store(int hash) {
        if (size == hashes.length) {
            hashes = Arrays.copyOf(hashes, 2 * size);
        }
        hashes[size++] = hash;
    }

    public int[] toArray() {
        return size == hashes.length ? hashes : Arrays.copyOf(hashes, size);
    }

    private static int mix(int value) {
        int mixed = (value ^ (value >>> 16)) * 0x9e3779b1;
        return mixed ^ (mixed >>> 15);
    }
}
