package org.fsig;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fsig.automata.Budget;
import org.fsig.base.LineReader;
import org.fsig.cfg.TaggedGrammar;
import org.fsig.cfg.approximation.CfgApproximation;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.speech.ImportOpener;
import org.fsig.run.RunContext;
import org.jspecify.annotations.Nullable;

/** A context-free grammar, in the notation of NLTK, in JSGF, or in either form of SRGS. */
public final class ContextFreeGrammar {
    final CfgFile file;
    private final long budget;

    private ContextFreeGrammar(CfgFile file, long budget) {
        this.file = file;
        this.budget = budget;
    }

    /**
     * {@return the grammar that is written in a string}
     *
     * @param source productions such as {@code S -> 'a' S 'b' | 'c'}, a line for each
     * @throws BadInputException if it has a mistake
     */
    public static ContextFreeGrammar parse(String source) {
        return read(Runs.logged(), run -> run.open(source, "<grammar>"), null);
    }

    /**
     * {@return the grammar in a file} A feature grammar is first made context-free, as by {@code fsig unify}.
     *
     * @param file a {@code .cfg}, {@code .pcfg} or {@code .fcfg} file, or a speech grammar
     * @throws BadInputException if it cannot be read or has a mistake
     * @throws LimitReachedException if a feature grammar gives too many productions
     */
    public static ContextFreeGrammar load(Path file) {
        return load(file, Runs.LOG);
    }

    /**
     * {@return the grammar in a file, as {@link #load(Path)} gives it}
     *
     * @param file a {@code .cfg}, {@code .pcfg} or {@code .fcfg} file, or a speech grammar
     * @param warnings takes each warning, which is then not logged
     */
    public static ContextFreeGrammar load(Path file, Consumer<String> warnings) {
        return read(new RunContext(warnings), run -> run.open(file), null);
    }

    /**
     * {@return the grammar in a file, with the sentences of another rule or nonterminal than its own start}
     *
     * @param file a {@code .cfg}, {@code .pcfg} or {@code .fcfg} file, or a speech grammar
     * @param start the name of the rule or nonterminal
     * @param warnings takes each warning
     */
    public static ContextFreeGrammar load(Path file, String start, Consumer<String> warnings) {
        return read(new RunContext(warnings), run -> run.open(file), start);
    }

    private static ContextFreeGrammar read(
            RunContext run, Function<RunContext, LineReader> source, @Nullable String start) {
        return ApiErrors.call(() -> {
            try (LineReader lines = source.apply(run)) {
                return new ContextFreeGrammar(
                        CfgFile.read(lines, ImportOpener.of(run), start, run::warn, run::warn),
                        CfgApproximation.DEFAULT_BUDGET);
            }
        });
    }

    /**
     * {@return this grammar with another limit on work} The limit holds for approximating, and for each later use.
     *
     * @param steps a step is about one arc followed; the default is a thousand million
     */
    public ContextFreeGrammar withBudget(long steps) {
        ApiErrors.requireAtLeast(1, steps, "budget");
        return new ContextFreeGrammar(file, steps);
    }

    /**
     * {@return a regular language that is near the grammar's}
     *
     * @param method decides whether it is a superset or a subset, and how close
     * @throws BadInputException if the method is exact and the grammar is self-embedding
     * @throws LimitReachedException if the work outgrows the budget
     */
    public Approximation approximate(ApproximationMethod method) {
        return ApiErrors.call(() -> new Approximation(this, method.choice));
    }

    /**
     * {@return the texts of the JSGF or SRGS tags along the most probable derivation, in order} There are none if the
     * words are no sentence of the grammar.
     *
     * @param words the words of a sentence
     * @throws LimitReachedException if parsing them outgrows the budget
     */
    public List<String> tags(List<String> words) {
        TaggedGrammar tagged = file.tagged();
        return tagged == null
                ? List.of()
                : ApiErrors.call(
                        () -> List.copyOf(tagged.tagsOf(words, freshBudget()).orElse(List.of())));
    }

    Budget freshBudget() {
        return new Budget(budget);
    }
}
