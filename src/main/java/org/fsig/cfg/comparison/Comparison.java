package org.fsig.cfg.comparison;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Dfa;
import org.fsig.automata.lazy.LazyDfa;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.ChartRecognizer;
import org.fsig.cfg.Reduction;
import org.fsig.cfg.approximation.CfgApproximation;
import org.fsig.cfg.approximation.Method;

/** A grammar and sentences to measure methods on. Each automaton, and each sentence, gets a budget of its own. */
public final class Comparison {
    private static final double NANOSECONDS = 1e9;

    private final Cfg grammar;
    private final List<int[]> sentences;
    private final Supplier<Budget> budgets;
    private final long grammatical;

    /** Prepares a comparison on at least one sentence. */
    public Comparison(Cfg grammar, List<List<String>> sentences, Supplier<Budget> budgets) {
        this.grammar = grammar;
        this.budgets = budgets;
        this.sentences = sentences.stream().map(grammar::terminals).toList();
        var chart = new ChartRecognizer(Reduction.reduce(grammar));
        try {
            grammatical = this.sentences.stream()
                    .filter(sentence -> chart.accepts(sentence, budgets.get()))
                    .count();
        } catch (BudgetException e) {
            throw e.naming("the chart of a sentence");
        }
    }

    /** How many of the sentences the grammar itself derives. */
    public long grammatical() {
        return grammatical;
    }

    /** Converts a number of sentences into a percentage of all sentences. */
    double share(long count) {
        return 100.0 * count / sentences.size();
    }

    /** Measures a method. The sentences run on the compact form, so counting them needs no minimal automaton. */
    public Measurement measure(String name, Method method, Consumer<BudgetException> overBudget) {
        long start = System.nanoTime();
        Optional<CfgApproximation> compact =
                attempt(budget -> new CfgApproximation(grammar, List.of(method), budget), overBudget);
        Optional<Dfa> dfa = compact.flatMap(form -> attempt(form::toMinimalDfa, overBudget));
        double seconds = (System.nanoTime() - start) / NANOSECONDS;
        Optional<Long> accepted = compact.flatMap(form -> attempt(budget -> count(form.expand(budget)), overBudget));
        return new Measurement(
                name,
                method.directionOn(grammar),
                figure(compact, CfgApproximation::compactSize),
                figure(dfa, whole -> whole.isEmpty() ? 0 : whole.stateCount()),
                figure(dfa, Dfa::arcCount),
                seconds,
                figure(accepted, Long::longValue));
    }

    private long count(LazyDfa dfa) {
        long count = 0;
        for (int[] sentence : sentences) {
            dfa.restart(budgets.get());
            count += dfa.accepts(sentence) ? 1 : 0;
        }
        return count;
    }

    private <T> Optional<T> attempt(Function<Budget, T> work, Consumer<BudgetException> overBudget) {
        try {
            return Optional.of(work.apply(budgets.get()));
        } catch (BudgetException e) {
            overBudget.accept(e);
            return Optional.empty();
        }
    }

    private static <T> OptionalLong figure(Optional<T> result, ToLongFunction<T> size) {
        return result.stream().mapToLong(size).findFirst();
    }
}
