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
        store(hash(template, a, 0, 0));
    }

    public void add(int template, int a, int b) {
        store(hash(template, a, b, 0));
    }

    public void add(int template, int a, int b, int c) {
        store(hash(template, a, b, c));
    }

    // Storing takes three methods so that each is short enough for the JVM's quick compiler to inline.
    private void store(int hash) {
        room()[size++] = hash;
    }

    private int[] room() {
        return size < hashes.length ? hashes : grow();
    }

    private int[] grow() {
        hashes = Arrays.copyOf(hashes, 2 * size);
        return hashes;
    }

    private static int hash(int template, int a, int b, int c) {
        return mix(mix(mix(mix(template + 1) + a) + b) + c);
    }

    public int[] toArray() {
        return size == hashes.length ? hashes : Arrays.copyOf(hashes, size);
    }

    private static int mix(int value) {
        int mixed = (value ^ (value >>> 16)) * 0x9e3779b1;
        return mixed ^ (mixed >>> 15);
    }
}
