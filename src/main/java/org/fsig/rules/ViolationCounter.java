package org.fsig.rules;

import static org.fsig.automata.Recognizer.NO_STATE;

import it.unimi.dsi.fastutil.ints.IntList;
import org.fsig.automata.Recognizer;

/**
 * A deterministic automaton that never rejects, but counts how often a rule is broken. It makes its states when they
 * are first reached, and starts in state 0. Not thread-safe.
 */
public interface ViolationCounter {
    int START = 0;

    /** The cap on a count, which keeps it from overflowing in a sentence of any length. */
    int MAX_COUNT = 1 << 24;

    int step(int state, int label);

    /** The violations that became certain with the label that led to the state. */
    int onEntry(int state);

    /** The violations that are added if the reading ends in the state. */
    int atEnd(int state);

    /**
     * The states that may take a state's place, if a caller wants finitely many and can take the least of several
     * counts. Each guesses whether occurrences that wait for their context will offend. If so, they are charged {@link
     * #onEntry} now. If not, and they do offend, the count is about {@link #MAX_COUNT}.
     *
     * @return none if the state needs no guess
     */
    default IntList guesses(int state) {
        return IntList.of();
    }

    /** Estimates the memory of the states built so far, in ints. */
    long footprint();

    /** The violations in a whole string. */
    default long count(int[] labels) {
        long violations = 0;
        int state = START;
        for (int label : labels) {
            state = step(state, label);
            violations += onEntry(state);
        }
        return violations + atEnd(state);
    }

    /** The automaton of the strings that have no violation. */
    default Recognizer asRecognizer() {
        return new Recognizer() {
            @Override
            public int step(int state, int label) {
                int target = ViolationCounter.this.step(state, label);
                return onEntry(target) > 0 ? NO_STATE : target;
            }

            @Override
            public boolean isFinal(int state) {
                return atEnd(state) == 0;
            }
        };
    }
}
