package org.fsig.tools.filter;

import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Intersection;
import org.fsig.automata.Recognizer;
import org.fsig.document.Sentence;
import org.fsig.rules.RuleSet;
import org.fsig.tools.filter.lattice.BestPaths;
import org.fsig.tools.filter.lattice.WordLattice;

/** Passes the hypotheses that a {@link RuleJudge} passes. */
public final class RuleCheck implements Check {
    public static final float DEFAULT_MARGIN = 2.5f;

    /** The budget steps charged for analysing a word. */
    static final int STEPS_PER_WORD = 2000;

    private final RuleJudge judge;
    private final Plausibility plausibility;
    private final Readings readings;

    public RuleCheck(RuleSet rules, float margin, Readings readings) {
        judge = new RuleJudge(rules, margin);
        plausibility = new Plausibility(rules, margin);
        this.readings = readings;
    }

    /** Judges a string of words. Unlike the other methods, this one is safe to call from several threads. */
    @Override
    public Verdict judge(List<String> words, Budget budget) {
        budget.spend((long) STEPS_PER_WORD * words.size());
        return judge.judge(words, allowance -> readings.of(words, allowance).lattice());
    }

    @Override
    public Verdict judge(Sentence sentence, Budget budget) {
        budget.spend((long) STEPS_PER_WORD * sentence.words().size());
        return judge.judge(sentence.forms(), allowance -> readings.of(sentence, allowance));
    }

    /**
     * An automaton gives each word only one context, and cannot add up penalties, so it only approximates {@link
     * #judge}. The cheapest candidates matter most, so they are judged one by one, and the automaton decides the rest.
     */
    @Override
    public Recognizer over(WordLattice lattice, Recognizer candidates, Budget budget) {
        List<List<String>> cheapest = BestPaths.find(lattice, candidates, Filter.JUDGED_IN_FULL, budget).stream()
                .map(BestPaths.Path::words)
                .toList();
        if (cheapest.isEmpty()) {
            return Dfa.EMPTY;
        }
        float allowance = plausibility.allowance(cheapest.get(0));
        Recognizer rest = cheapest.size() < Filter.JUDGED_IN_FULL
                ? Dfa.EMPTY
                : new RuleRecognizer(
                        plausibility.costingOver(allowance), words -> readings.of(words, allowance), lattice, budget);
        return new Intersection(
                candidates,
                new OverridingRecognizer(
                        lattice, rest, cheapest, words -> judge(words, budget).passes()));
    }

    @Override
    public Recognizer roughlyOver(WordLattice lattice, Recognizer candidates, Budget budget) {
        return candidates;
    }
}
