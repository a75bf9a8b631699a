package org.fsig.parse.search;

import org.jspecify.annotations.Nullable;

/** The segments whose symbols have the same labels, and which therefore act alike in every rule. Not thread-safe. */
final class LabelClass {
    /** The id: a boundary's ordinal, or for a word the next free number. */
    final int number;

    final int[] labels;
    /** This class's move in each of the {@linkplain GroupedMoves groups of rules}. */
    final int[] moves;
    /** The sets of rules that {@link PathCheck} keeps for this class; null until the class has been on a path. */
    long @Nullable [] conditionsMet;

    LabelClass(int number, int[] labels, int[] moves) {
        this.number = number;
        this.labels = labels;
        this.moves = moves;
    }

    boolean isPlainBoundary() {
        return number == WordTransitions.PLAIN_BOUNDARY;
    }
}
