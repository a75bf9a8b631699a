package org.fsig.parse.search;

import it.unimi.dsi.fastutil.chars.CharArrays;

/**
 * The moves in all the rules of a grammar, end to end, so that they lie close together in memory. A move is a
 * row with a target for each state, and is named by where that row starts. Not thread-safe.
 */
final class MoveTable {
    /** The states after the segment alone. */
    char[] alone = {};

    /** For a word, the states after it and a plain boundary, which is by far the commonest step. */
    char[] withPlainBoundary = {};

    private int size;

    /** The targets after a move, and then after as many plain boundaries as given: none or one. */
    char[] targets(int plain) {
        return plain == 0 ? alone : withPlainBoundary;
    }

    /** Makes room for a row, and returns its move. */
    int addRow(int length) {
        size += length;
        alone = CharArrays.grow(alone, size);
        withPlainBoundary = CharArrays.grow(withPlainBoundary, size);
        return size - length;
    }

    /** The memory held, in ints. */
    long footprint() {
        return alone.length;
    }

    void clear() {
        alone = new char[0];
        withPlainBoundary = new char[0];
        size = 0;
    }
}
