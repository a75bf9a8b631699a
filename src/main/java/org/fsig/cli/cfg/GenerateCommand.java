package org.fsig.cli.cfg;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Recognizer;
import org.fsig.automata.lazy.TrimmableDfa;
import org.fsig.base.Place;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.compact.Sentences;
import org.fsig.cfg.constraints.NextWords;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.tools.filter.lists.Hypothesis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig generate}. */
@Command(
        description = "Lists the sentences of a grammar's approximation that rules allow, the shorter first.",
        footer = "%nExamples:%n  fsig generate rules/no-agreement.cfg --max-length 4%n"
                + "  fsig generate rules/home.fcfg --rules rules/home-constraints.fsig --next 'dim the'")
public final class GenerateCommand implements Runnable {
    /** The length at which the list stops, if the sentences have no bound and the user gives none. */
    private static final int USUAL_LENGTH = 10;

    private static final String END_OF_SENTENCE = "</s>";

    private final Console console;

    @Parameters(paramLabel = "GRAMMAR", description = CfgInput.DESCRIPTION)
    private Path path = Path.of("");

    @Option(
            names = "--max-length",
            paramLabel = "N",
            description =
                    "The most words in a sentence. Default: no limit if the sentences are finitely many, else 10.")
    private @Nullable Integer maxLength;

    @Option(
            names = "--next",
            paramLabel = "WORDS",
            description = "List the words that may follow these, and </s> if the sentence may end.")
    private @Nullable String prefix;

    @Mixin
    private final CfgInput source = new CfgInput();

    @Mixin
    private final ConstraintOptions constraints = new ConstraintOptions();

    @Mixin
    private final MethodOptions methods = new MethodOptions();

    @Mixin
    private final GrammarBudget budget = new GrammarBudget();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    public GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (maxLength != null && (maxLength < 0 || prefix != null)) {
            throw new UsageException("--max-length must be at least 0, and does not go with --next");
        }
        List<MethodChoice> choices = methods.toIntersect(constraints.hasRules());
        CfgFile file = methods.prepare(source.read(console, input, path));
        Budget work = budget.fresh();
        var approximated = new ApproximatedGrammar(file, choices, constraints.constraintsFor(file, console), work);
        try {
            if (prefix != null) {
                listNext(Hypothesis.split(prefix), file, new NextWords(file.grammar(), approximated.expand()));
            } else {
                output.writeText(console, out -> list(approximated, file, work, out));
            }
        } catch (BudgetException e) {
            throw e.naming(
                    new Place(file.name()),
                    prefix != null
                            ? "the search for the next words"
                            : "the search for sentences"
                                    + (maxLength == null ? "" : " of up to " + maxLength + " words"));
        }
    }

    private void listNext(List<String> words, CfgFile file, NextWords next) {
        NextWords.Continuation after = next.after(words, budget.fresh());
        if (after.isDead()) {
            console.tell(file.name() + ": "
                    + words.stream()
                            .filter(word -> file.grammar().terminal(word) == Cfg.NO_SYMBOL)
                            .findFirst()
                            .map(word -> "unknown word '" + word + "'")
                            .orElse("no sentence begins with '" + String.join(" ", words) + "'"));
        }
        output.writeText(console, out -> {
            for (String word : after.words()) {
                out.write(word + "\n");
            }
            out.write(after.canEnd() ? END_OF_SENTENCE + "\n" : "");
        });
    }

    private void list(ApproximatedGrammar approximated, CfgFile file, Budget work, Writer out) throws IOException {
        Cfg grammar = file.grammar();
        OptionalInt bound = maxLength != null ? OptionalInt.of(maxLength) : approximated.maxLength();
        TrimmableDfa dfa = approximated.expand();
        var sentences = new Sentences(dfa, (left, right) -> grammar.name(left).compareTo(grammar.name(right)), work);
        Sentences.Action print = words ->
                out.write(words.intStream().mapToObj(grammar::name).collect(Collectors.joining(" ", "", "\n")));
        int length = bound.orElse(USUAL_LENGTH);
        boolean any = sentences.forEach(length, print);
        if (!any
                && maxLength == null
                && (bound.isPresent() || dfa.liveLabels(Recognizer.START).isEmpty())) {
            console.warn(file.name() + ": the automaton accepts nothing");
        } else if (bound.isEmpty()) {
            while (!any) {
                any = sentences.forEachOfLength(++length, print);
            }
            out.flush();
            console.tell(file.name() + ": the list stops at " + length + " words; --max-length sets that limit");
        }
    }
}
