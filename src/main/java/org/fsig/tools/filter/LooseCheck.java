package org.fsig.tools.filter;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fsig.automata.Budget;
import org.fsig.automata.Recognizer;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.LooseSpelling;
import org.fsig.tools.filter.lattice.WordLattice;
import org.jspecify.annotations.Nullable;

/**
 * Hands hypotheses to another check in {@linkplain LooseSpelling loose spelling}.
 *
 * @param grammar the loose grammar that says how each word is spelt, if the filter has one
 */
public record LooseCheck(Check check, @Nullable Cfg grammar) implements Check {
    private @Nullable String respell(String word) {
        String spelt = LooseSpelling.respell(word, grammar);
        return spelt.isEmpty() ? null : spelt;
    }

    private List<String> respell(List<String> words) {
        return words.stream().map(this::respell).filter(Objects::nonNull).toList();
    }

    @Override
    public Verdict judge(List<String> words, Budget budget) {
        Verdict verdict = check.judge(respell(words), budget);
        return verdict.passes()
                ? verdict
                : new Verdict(
                        verdict.score(),
                        () -> new Verdict.Rejection(
                                verdict.objection().orElseThrow(),
                                verdict.violations().stream()
                                        .map(violation -> new Violation(
                                                violation.rule(),
                                                violation.words().stream()
                                                        .map(span -> inOriginal(span, words))
                                                        .toList()))
                                        .toList()));
    }

    /** The span of the word as it was given, for a span of the respelt words. */
    private Violation.Span inOriginal(Violation.Span span, List<String> words) {
        int start = 0;
        int respelt = 0;
        for (String word : words) {
            String spelt = respell(word);
            respelt += spelt == null ? 0 : spelt.codePointCount(0, spelt.length()) + 1;
            int end = start + word.codePointCount(0, word.length());
            if (respelt > span.start()) {
                return new Violation.Span(word, start, end);
            }
            start = end + 1;
        }
        return span;
    }

    @Override
    public double rankingCost(List<String> words, boolean lastResort, Budget budget) {
        return check.rankingCost(respell(words), lastResort, budget);
    }

    @Override
    public boolean confirms(List<String> words, Budget budget) {
        return check.confirms(respell(words), budget);
    }

    @Override
    public Recognizer over(WordLattice lattice, Recognizer candidates, Budget budget) {
        return check.over(lattice.respelt(this::respell), candidates, budget);
    }

    @Override
    public Recognizer roughlyOver(WordLattice lattice, Recognizer candidates, Budget budget) {
        return check.roughlyOver(lattice.respelt(this::respell), candidates, budget);
    }

    @Override
    public Optional<BitSet> possibleLengths(List<String> words, Budget budget) {
        // The words are respelt on demand, since an automaton usually stops after a few.
        List<String> respelt = new AbstractList<>() {
            @Override
            public String get(int index) {
                return LooseSpelling.respell(words.get(index), grammar);
            }

            @Override
            public int size() {
                return words.size();
            }
        };
        return check.possibleLengths(respelt, budget);
    }

    @Override
    public List<String> tagsOf(List<String> words, Budget budget) {
        return check.tagsOf(respell(words), budget);
    }

    @Override
    public boolean knows(String word) {
        String spelt = respell(word);
        return spelt == null || check.knows(spelt);
    }

    @Override
    public boolean spellsOut(String word) {
        return check.spellsOut(word);
    }

    @Override
    public boolean hasRules() {
        return check.hasRules();
    }
}
