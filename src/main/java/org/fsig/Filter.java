package org.fsig;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fsig.automata.Budget;
import org.fsig.cfg.approximation.CfgApproximation;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cfg.loading.MethodName;
import org.fsig.rules.RuleSet;
import org.fsig.run.HypothesisReadings;
import org.fsig.tools.filter.Check;
import org.fsig.tools.filter.ParseCheck;
import org.fsig.tools.filter.RuleCheck;
import org.fsig.tools.filter.Verdict;

/** Tells the hypotheses that a grammar and rules accept from those that they do not, as {@code fsig filter} does. */
public final class Filter {
    private final Function<List<String>, Verdict> judge;

    private Filter(Function<List<String>, Verdict> judge) {
        this.judge = judge;
    }

    /**
     * {@return a filter that passes just the sentences of a grammar} An automaton stops most other hypotheses, and
     * what it passes is parsed.
     *
     * @param grammar each word must be spelt as one of its terminals
     * @throws LimitReachedException if making the automaton outgrows the grammar's budget
     */
    public static Filter of(ContextFreeGrammar grammar) {
        ThreadLocal<Check> parsers = ThreadLocal.withInitial(
                () -> new ParseCheck(grammar.file.recognizers().get()));
        return of(ApiErrors.call(() -> new Approximation(grammar, new MethodChoice(MethodName.RTN))))
                .and(new Filter(words -> parsers.get().judge(words, grammar.freshBudget())));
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
        RuleSet rules = tagger.pipeline.rules();
        var check = new RuleCheck(rules, allowed, HypothesisReadings.of(tagger.pipeline, rules));
        return new Filter(words -> check.judge(words, new Budget(CfgApproximation.DEFAULT_BUDGET)));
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
