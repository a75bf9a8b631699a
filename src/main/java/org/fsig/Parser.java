package org.fsig;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.format.common.ReadingOptions;
import org.fsig.parse.exact.ExactParser;
import org.fsig.parse.exact.Strategy;
import org.fsig.run.BundledLanguage;
import org.fsig.run.Input;
import org.fsig.run.ParsePipeline;
import org.fsig.run.Pipeline;
import org.fsig.run.RunContext;
import org.fsig.tagger.Candidates;

/**
 * Finds all readings that the hard rules accept, as {@code fsig parse} does. Under a broad grammar they can be had only
 * up to 15 or 20 words; a {@link Tagger} finds the best one at any length.
 */
public final class Parser {
    private final ParsePipeline pipeline;
    private final long budget;
    private final Consumer<String> warnings;

    private Parser(ExactParser engine, Pipeline analysis, long budget, Consumer<String> warnings) {
        this.warnings = warnings;
        pipeline = new ParsePipeline(engine, analysis, Candidates.MARGIN_FOR_PARSING);
        this.budget = budget;
    }

    /**
     * {@return a parser under the rules}
     *
     * @param rules the rules, of which the soft ones are left out
     */
    public static Parser of(Rules rules) {
        return new Parser(
                new ExactParser(rules.grammar, Strategy.AUTO),
                BundledLanguage.pipeline(),
                ExactParser.DEFAULT_BUDGET,
                Runs.LOG);
    }

    /**
     * {@return a parser that takes the words of running text, and their readings, from another model than English}
     *
     * @param tagger a tagger whose model, lexicon and CG-3 grammars are used, but not its rules
     */
    public Parser withReadingsFrom(Tagger tagger) {
        return new Parser(pipeline.parser(), tagger.pipeline, budget, warnings);
    }

    /**
     * {@return a parser that first narrows the readings with a CG-3 grammar} It runs after those that were added
     * before, as with {@code fsig parse --cg}.
     *
     * @param grammar the source, a {@code .cg3} or {@code .rlx} file
     * @throws BadInputException if it cannot be read, or has mistakes
     */
    public Parser withCg(Path grammar) {
        return ApiErrors.call(() -> new Parser(
                pipeline.parser(), pipeline.analysis().withCg(grammar, new RunContext(warnings)), budget, warnings));
    }

    /**
     * {@return a parser with another limit on the work for one sentence}
     *
     * @param steps a step is about one arc followed; the default is two thousand million
     */
    public Parser withBudget(long steps) {
        ApiErrors.requireAtLeast(1, steps, "budget");
        return new Parser(pipeline.parser(), pipeline.analysis(), steps, warnings);
    }

    /**
     * {@return a parser that hands over its warnings} By default they go to the {@link System.Logger} named
     * {@code org.fsig}. Call this first, since a grammar or a list that was added before keeps the earlier receiver.
     *
     * @param receiver takes each message about input that is usable but doubtful, on the thread that met it
     */
    public Parser withWarnings(Consumer<String> receiver) {
        return new Parser(pipeline.parser(), pipeline.analysis(), budget, receiver);
    }

    /**
     * Parses each sentence of the input.
     *
     * @param input words with their readings, or running text, whose words get their likely readings
     * @param format the format of the input
     * @return the parses of each sentence, in order
     * @throws BadInputException if the input is malformed
     * @throws LimitReachedException if a sentence outgrows the budget
     */
    public List<Parses> parse(String input, Format format) {
        return ApiErrors.call(() -> new Input(
                        new RunContext(warnings).open(input, "<input>"),
                        format.implementation(),
                        ReadingOptions.DEFAULT,
                        pipeline.analysis())
                .readAll().stream().map(this::parse).toList());
    }

    private Parses parse(org.fsig.document.Sentence sentence) {
        try {
            ParsePipeline.Result result = pipeline.parse(sentence, new Budget(budget));
            return new Parses(result.readings().count(), result.parses());
        } catch (BudgetException e) {
            throw e.naming(sentence.place(), "this sentence");
        }
    }
}
