package org.fsig.tools.filter;

import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.Recognizer;
import org.fsig.cfg.SentenceRecognizer;
import org.fsig.tools.filter.lattice.WordLattice;

/** Passes what a grammar itself parses. It follows a {@link GrammarCheck}, which stops most hypotheses for less. */
public record ParseCheck(SentenceRecognizer parser) implements Check {
    @Override
    public Verdict judge(List<String> words, Budget budget) {
        return parser.accepts(words, budget)
                ? Verdict.pass(0)
                : new Verdict(
                        Double.POSITIVE_INFINITY,
                        () -> new Verdict.Rejection(
                                "the automaton accepts it, but the grammar has no parse", List.of()));
    }

    @Override
    public boolean confirms(List<String> words, Budget budget) {
        return parser.accepts(words, budget);
    }

    /** No automaton is exact, so all candidates stay. */
    @Override
    public Recognizer over(WordLattice lattice, Recognizer candidates, Budget budget) {
        return candidates;
    }
}
