package org.fsig.parse.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The segments whose symbols have the same labels, and which therefore act alike in every rule. Not thread-safe. */
final class LabelClass {
    /** Marks a move that has not been computed yet, or that is too large for a char. */
    static final char NO_MOVE = Character.MAX_VALUE;

    /** The id: a boundary's ordinal, or for a word the next free number. */
    final int number;

    final int[] labels;

    /** For each rule, this class's move in the rule's {@link WordAutomaton}. */
    final char[] moves;

    /** The sets of rules that {@link PathCheck} keeps for this class; null until the class has been on a path. */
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
