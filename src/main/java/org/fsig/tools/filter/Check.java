package org.fsig.tools.filter;

import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.Recognizer;
import org.fsig.document.Sentence;
import org.fsig.tools.filter.lattice.WordLattice;

/** A condition on hypotheses. Not thread-safe: a call invalidates the machine that the call before it returned. */
public interface Check {
    Verdict judge(List<String> words, Budget budget);

    /** Judges a sentence of running text, which is already split into words. */
    default Verdict judge(Sentence sentence, Budget budget) {
        return judge(sentence.forms(), budget);
    }

    /** A machine that reads the arcs of the lattice, and accepts the candidate paths that pass. */
    Recognizer over(WordLattice lattice, Recognizer candidates, Budget budget);

    /** A cheap version of {@link #over}, which may also accept paths that do not pass. */
    default Recognizer roughlyOver(WordLattice lattice, Recognizer candidates, Budget budget) {
        return over(lattice, candidates, budget);
    }

    /** Whether some hypothesis with this word may pass. */
    default boolean knows(String word) {
        return true;
    }

    /** Whether the check has exactly this word as a terminal. */
    default boolean spellsOut(String word) {
        return false;
    }
}
