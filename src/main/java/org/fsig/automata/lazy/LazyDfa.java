package org.fsig.automata.lazy;

import java.util.BitSet;
import org.fsig.automata.Budget;
import org.fsig.automata.Recognizer;

/**
 * A deterministic automaton that makes its states when they are reached, and remembers them. Not every state need
 * lead to a final one. A negative label, such as that of an unknown word, has no arc. Not thread-safe.
 */
public interface LazyDfa extends Recognizer {
    int UNREACHABLE = Integer.MAX_VALUE;

    /** A new set with every label on which the state has an arc, and perhaps others. */
    BitSet labels(int state);

    /** A lower bound on the labels from the state to a final one. {@link #UNREACHABLE} says that there is no way. */
    int distance(int state);

    /**
     * Begins another input, which the given budget pays for. The automaton may forget its states to bound its memory,
     * so no state but the start is valid afterwards, unless the result is true.
     */
    boolean restart(Budget budget);
}
