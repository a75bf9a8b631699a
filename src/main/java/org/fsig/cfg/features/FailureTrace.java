package org.fsig.cfg.features;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** Follows a unification, to say where it fails. It keeps a stack beside that of the pairs that wait to be unified. */
public final class FailureTrace {
    /** The feature of a pair that stands at the same path as the pair that gave rise to it. */
    static final int SAME_PATH = -1;

    /** For each waiting pair, the length of its parent's path and its feature. */
    private final IntArrayList waiting = new IntArrayList();

    private final IntArrayList path = new IntArrayList();
    private int first;
    private int second;

    void start() {
        waiting.clear();
        path.clear();
    }

    void push(int feature) {
        waiting.add(path.size());
        waiting.add(feature);
    }

    void pop() {
        int feature = waiting.popInt();
        path.size(waiting.popInt());
        if (feature != SAME_PATH) {
            path.add(feature);
        }
    }

    void clash(int firstType, int secondType) {
        first = firstType;
        second = secondType;
    }

    /** The features that lead from the two values to the clash. */
    public IntList path() {
        return path;
    }

    /** The two types that have no common subtype, as atoms. */
    public IntList types() {
        return IntList.of(first, second);
    }
}
