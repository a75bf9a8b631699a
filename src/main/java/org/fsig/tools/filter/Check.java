package org.fsig.tools.filter;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fsig.automata.Budget;
import org.fsig.automata.Recognizer;
import org.fsig.document.Sentence;
import org.fsig.tools.filter.lattice.WordLattice;

/** A condition on hypotheses. Not thread-safe: a call invalidates the machine that the call before it returned. */
public interface Check {
    Verdict judge(List<String> words, Budget budget);

    /** Judges a sentence of running text, which has these words to a grammar. */
    default Verdict judge(Sentence sentence, List<String> words, Budget budget) {
        return judge(words, budget);
    }

    /**
     * The score of a hypothesis that is ranked. It is infinite only if a grammar or a hard rule forbids the words.
     *
     * @param lastResort whether an implausible reading may satisfy the hard rules
     */
    default double rankingCost(List<String> words, boolean lastResort, Budget budget) {
        return judge(words, budget).score();
    }

    /** A machine that reads the arcs of the lattice, and accepts the candidate paths that may pass. */
    Recognizer over(WordLattice lattice, Recognizer candidates, Budget budget);

    /** Whether a path that {@link #over} accepts does pass. */
    default boolean confirms(List<String> words, Budget budget) {
        return true;
    }

    /** A cheap version of {@link #over}, which may accept more. */
    default Recognizer roughlyOver(WordLattice lattice, Recognizer candidates, Budget budget) {
        return over(lattice, candidates, budget);
    }

    /** The lengths of the beginnings of the words that may pass, if an automaton tells. An empty word is skipped. */
    default Optional<BitSet> possibleLengths(List<String> words, Budget budget) {
        return Optional.empty();
    }

    /** The tags of a speech grammar along the best derivation of the words. */
    default List<String> tagsOf(List<String> words, Budget budget) {
        return List.of();
    }

    /** Whether some hypothesis with this word may pass. */
    default boolean knows(String word) {
        return true;
    }

    /** Whether the check has exactly this word as a terminal. */
    default boolean spellsOut(String word) {
        return false;
    }

    /** Whether the check is by rules, and not by a grammar. */
    default boolean hasRules() {
        return false;
    }
}
