package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Numbers the nodes of a {@link Refinement}, each of which is an old node and a state. A refinement moves from left to
 * right, so the hash table holds only the nodes ahead of it, and stays in the processor's cache. Not thread-safe.
 */
final class NodeTable {
    private static final int INITIAL_SLOTS = 256;

    private int[] oldNodes = new int[256];
    private int[] states = new int[256];
    private int size;

    /** Open addressing: a node's number plus one. A slot whose node has been forgotten is free. */
    private int[] slots = new int[INITIAL_SLOTS];

    private int forgotten;

    /** The node's number. A new node gets the {@link #size} before the call. */
    int intern(int oldNode, int state) {
        int slot = slotOf(oldNode, state);
        if (slots[slot] > forgotten) {
            return slots[slot] - 1;
        }
        if (size == states.length) {
            oldNodes = IntArrays.grow(oldNodes, 2 * size);
            states = Arrays.copyOf(states, oldNodes.length);
        }
        oldNodes[size] = oldNode;
        states[size] = state;
        slots[slot] = ++size;
        if (2 * (size - forgotten) > slots.length) {
            slots = new int[2 * slots.length];
            for (int node = forgotten; node < size; node++) {
                slots[slotOf(oldNodes[node], states[node])] = node + 1;
            }
        }
        return size - 1;
    }

    private int slotOf(int oldNode, int state) {
        int mask = slots.length - 1;
        int slot = HashCommon.mix(oldNode * 0x01000193 + state) & mask;
        while (slots[slot] > forgotten && (oldNodes[slots[slot] - 1] != oldNode || states[slots[slot] - 1] != state)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    void clear() {
        slots = new int[INITIAL_SLOTS];
        size = 0;
        forgotten = 0;
    }

    /** Promises that no node so far will be interned again. They keep their numbers. */
    void forget() {
        forgotten = size;
    }

    int size() {
        return size;
    }

    int oldNode(int node) {
        return oldNodes[node];
    }

    int state(int node) {
        return states[node];
    }
}
