package org.fsig;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fsig.automata.Budget;
import org.fsig.tools.filter.Check;
import org.fsig.tools.filter.RuleCheck;
import org.fsig.tools.filter.Verdict;

/** Tells the hypotheses that a grammar and rules accept from those that they do not, as {@code fsig filter} does. */
public final class Filter {
    private final Function<List<String>, Verdict> judge;

    private Filter(Function<List<String>, Verdict> judge) {
        this.judge = judge;
    }

    /**
     * {@return a filter that passes what the automaton accepts}
     *
     * @param approximation each word must be spelt as one of its terminals
     */
    public static Filter of(Approximation approximation) {
        ThreadLocal<Check> checks = ThreadLocal.withInitial(approximation::newCheck);
        return new Filter(
                words -> checks.get().judge(words, approximation.source().freshBudget()));
    }

    /**
     * {@return a filter that passes what has a plausible reading under the rules of a tagger}
     *
     * @param tagger the tagger whose model says which readings are plausible
     */
    public static Filter of(Tagger tagger) {
        return of(tagger, RuleCheck.DEFAULT_MARGIN);
    }

    /**
     * {@return a filter that passes what has a plausible reading, under another tolerance than the default}
     *
     * @param tagger the tagger whose model says what each reading costs
     * @param margin the tolerance, 0 or more: the higher it is, the more hypotheses pass. The default is 2.5
     */
    public static Filter of(Tagger tagger, double margin) {
        float allowed = ApiErrors.requireMargin(margin);
        var check = new RuleCheck(tagger.pipeline.rules(), allowed, tagger.pipeline.readings());
        // Judging by rules is linear in the number of words, so it needs no budget.
        return new Filter(words -> check.judge(words, Budget.unlimited()));
    }

    /**
     * {@return a filter that passes what both pass}
     *
     * @param other a filter that is asked only about what this one passes, and so should be the slower
     */
    public Filter and(Filter other) {
        return new Filter(words -> {
            Verdict first = judge.apply(words);
            return first.passes() ? first.and(other.judge.apply(words)) : first;
        });
    }

    /**
     * {@return whether the hypothesis passes}
     *
     * @param words the words of the hypothesis
     * @throws LimitReachedException if judging it outgrows the budget of a grammar
     */
    public boolean accepts(List<String> words) {
        return ApiErrors.call(() -> judge.apply(words).passes());
    }

    /**
     * {@return why the hypothesis fails, in words for people to read; or nothing if it passes}
     *
     * @param words the words of the hypothesis
     * @throws LimitReachedException if judging it outgrows the budget of a grammar
     */
    public Optional<String> objection(List<String> words) {
        return ApiErrors.call(() -> judge.apply(words).objection());
    }

    /**
     * {@return the cost of the hypothesis's best analysis, as {@code fsig filter --scores} prints it} Lower is more
     * grammatical. It grows with length, so compare hypotheses for the same utterance. Under a context-free grammar it
     * is 0 or infinite.
     *
     * @param words the words of the hypothesis
     * @throws LimitReachedException if judging it outgrows the budget of a grammar
     */
    public double score(List<String> words) {
        return ApiErrors.call(() -> judge.apply(words).score());
    }
}
