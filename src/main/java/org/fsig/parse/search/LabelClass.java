package org.fsig.parse.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Segments whose symbols have the same labels are of one kind, and do the same to every rule. Not thread-safe. */
final class LabelClass {
    /** In place of a move that has not been worked out yet, or that is too large for a char. */
    static final char NO_MOVE = Character.MAX_VALUE;

    /** That of a boundary is its ordinal, and those of words are given out as they are seen. */
    final int number;

    final int[] labels;

    /** By rule: its move in the {@link WordAutomaton}. */
    final char[] moves;

    /** What {@link PathCheck} knows about it, once it has been on a path. */
    long @Nullable [] ruleSets;

    LabelClass(int number, int[] labels, int rules) {
        this.number = number;
        this.labels = labels;
        moves = new char[rules];
        Arrays.fill(moves, NO_MOVE);
    }

    boolean isBoundary() {
        return number < WordAutomaton.BOUNDARIES;
    }

    boolean isPlainBoundary() {
        return number == WordTransitions.PLAIN_BOUNDARY;
    }
}
