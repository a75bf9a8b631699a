package org.fsig.filter;

import java.util.List;
import java.util.Optional;
import org.fsig.automata.Budget;
import org.fsig.automata.Recognizer;
import org.fsig.filter.lattice.WordLattice;

/** A condition on hypotheses. Not thread-safe: each call ends the use of what the one before returned. */
public interface Check {
    /** Why the words fail, as a phrase for the user; nothing if they pass. */
    Optional<String> objection(List<String> words, Budget budget);

    /** A machine that reads the arcs of the lattice, and accepts those of the candidates' paths that pass. */
    Recognizer over(WordLattice lattice, Recognizer candidates, Budget budget);

    /** False if no hypothesis with this word can pass. */
    default boolean knows(String word) {
        return true;
    }
}
