package org.fsig;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.base.Lazy;
import org.fsig.document.Symbol;
import org.fsig.format.common.ReadingOptions;
import org.fsig.parse.exact.Strategy;
import org.fsig.rules.RuleSet;
import org.fsig.run.BundledLanguage;
import org.fsig.run.Input;
import org.fsig.run.ParsePipeline;
import org.fsig.run.ParsePipeline.Selection;
import org.fsig.run.Pipeline;
import org.fsig.run.RunContext;
import org.fsig.run.SentenceParses;

/**
 * Finds the readings that the hard and strict rules accept, as {@code fsig parse} does. Under a broad grammar all of
 * them can be had only for a short sentence, and the {@linkplain #withLimit cheapest few} at any length.
 */
public final class Parser {
    private static final long DEFAULT_BUDGET = 0;

    private final RuleSet grammar;
    private final Pipeline analysis;
    private final Selection selection;
    private final long budget;
    private final Consumer<String> warnings;
    private final Lazy<ParsePipeline> pipeline;

    private Parser(RuleSet grammar, Pipeline analysis, Selection selection, long budget, Consumer<String> warnings) {
        this.grammar = grammar;
        this.analysis = analysis;
        this.selection = selection;
        this.budget = budget;
        this.warnings = warnings;
        pipeline = new Lazy<>(() -> new ParsePipeline(grammar, Strategy.AUTO, analysis, selection));
    }

    /**
     * {@return a parser under the rules}
     */
    public static Parser of(Rules rules) {
        Pipeline english = BundledLanguage.pipeline().withWeighting(ParsePipeline.DEFAULT_WEIGHTS);
        return new Parser(rules.grammar, english, Selection.ALL, DEFAULT_BUDGET, Runs.LOG);
    }

    private Parser with(Pipeline other) {
        return new Parser(grammar, other, selection, budget, warnings);
    }

    private Parser with(Selection other) {
        return new Parser(grammar, analysis, other, budget, warnings);
    }

    /**
     * {@return a parser that takes the words of running text, and their readings, from another model than English} It
     * keeps its own kind of {@linkplain #withWeights weights}.
     */
    public Parser withReadingsFrom(Tagger tagger) {
        return with(tagger.pipeline.withWeighting(analysis.weighting()));
    }

    /**
     * {@return a parser whose readings get their costs in another way}
     *
     * @param weights {@link Weights#LEXICAL} by default
     */
    public Parser withWeights(Weights weights) {
        return with(analysis.withWeighting(weights.implementation()));
    }

    /**
     * {@return a parser that prunes the readings of running text which cost over this much more than their word's best}
     */
    public Parser withMargin(double margin) {
        return with(new Selection(ApiErrors.requireMargin(margin), selection.limit(), selection.distinct()));
    }

    /**
     * {@return a parser that takes only so many of a sentence's cheapest parses}
     */
    public Parser withLimit(int parses) {
        ApiErrors.requireAtLeast(1, parses, "number of parses");
        return with(new Selection(selection.margin(), parses, selection.distinct()));
    }

    /**
     * {@return a parser for which parses with the same functions and boundaries count as one}
     */
    public Parser withDistinctFunctions() {
        return with(new Selection(selection.margin(), selection.limit(), true));
    }

    /**
     * {@return a parser that first narrows the readings with a CG-3 grammar} It runs after those that were added
     * before, as with {@code fsig parse --cg}.
     */
    public Parser withCg(Path file) {
        return ApiErrors.call(() -> with(analysis.withCg(file, new RunContext(warnings))));
    }

    /**
     * {@return a parser with another limit on the work for one sentence}
     */
    public Parser withBudget(long steps) {
        ApiErrors.requireAtLeast(1, steps, "budget");
        return new Parser(grammar, analysis, selection, steps, warnings);
    }

    /**
     * {@return a parser that hands over its warnings} By default they go to the {@link System.Logger} named
     * {@code org.fsig}. Call this first, since a grammar or a list that was added before keeps the earlier receiver.
     */
    public Parser withWarnings(Consumer<String> receiver) {
        return new Parser(grammar, analysis, selection, budget, receiver);
    }

    /**
     * Parses each sentence of the input.
     */
    public List<Parses> parse(String input, Format format) {
        return ApiErrors.call(() -> new Input(
                        new RunContext(warnings).open(input, "<input>"),
                        format.implementation(),
                        ReadingOptions.DEFAULT,
                        analysis)
                .readAll().stream().map(this::parse).toList());
    }

    private Parses parse(org.fsig.document.Sentence sentence) {
        return withParsesOf(
                sentence, parses -> new Parses(parses.readings().count(), parses.count(), max -> list(sentence, max)));
    }

    private List<List<String>> list(org.fsig.document.Sentence sentence, int max) {
        return withParsesOf(sentence, parses -> {
            List<List<String>> listed = new ArrayList<>();
            parses.forEach(
                    max,
                    parse -> listed.add(parse.stream().map(Symbol::toString).toList()));
            if (!parses.isProven()) {
                warnings.accept(sentence.place() + ": a beam chose these parses, so cheaper ones may exist");
            }
            return List.copyOf(listed);
        });
    }

    private <T> T withParsesOf(org.fsig.document.Sentence sentence, Function<SentenceParses, T> work) {
        try {
            var steps = new Budget(budget == DEFAULT_BUDGET ? ParsePipeline.defaultBudget(sentence) : budget);
            return work.apply(pipeline.get().parse(sentence, steps));
        } catch (BudgetException e) {
            throw e.naming(sentence.place(), "this sentence");
        }
    }
}
