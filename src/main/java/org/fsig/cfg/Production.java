package org.fsig.cfg;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A rule of a {@link Cfg}, over its symbol numbers.
 *
 * @param probability 1 in a grammar without probabilities
 * @param line where the rule stands in its file, or 0 if it was derived
 */
public record Production(int left, IntList right, double probability, int line) {
    public Production {
        right = new IntImmutableList(right);
    }

    public Production(int left, IntList right) {
        this(left, right, 1, 0);
    }

    public int length() {
        return right.size();
    }

    /** The symbol at an index of the right side. */
    public int symbol(int index) {
        return right.getInt(index);
    }
}
