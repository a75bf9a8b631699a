package org.fsig.tagger.segment;

import java.util.Arrays;

/** Gathers features as hashes. A feature is its template's number and the hashes of up to three values. */
public final class FeatureList {
    private int[] hashes = new int[32];
    private int size;

    public void add(int template, int a) {
        add(template, a, 0, 0);
    }

    public void add(int template, int a, int b) {
        add(template, a, b, 0);
    }

    public void add(int template, int a, int b, int c) {
        if (size == hashes.length) {
            hashes = Arrays.copyOf(hashes, 2 * size);
        }
        hashes[size++] = mix(mix(mix(mix(template + 1) + a) + b) + c);
    }

    public int[] toArray() {
        return Arrays.copyOf(hashes, size);
    }

    private static int mix(int value) {
        int mixed = (value ^ (value >>> 16)) * 0x9e3779b1;
        return mixed ^ (mixed >>> 15);
    }
}
