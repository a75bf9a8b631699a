package org.fsig.cli.cfg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.cfg.Components;
import org.fsig.cfg.comparison.Comparison;
import org.fsig.cfg.comparison.ComparisonPlot;
import org.fsig.cfg.comparison.ComparisonTable;
import org.fsig.cfg.comparison.Measurement;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cfg.loading.MethodName;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.ExitCode;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.tools.filter.lists.Hypothesis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig compare}. */
@Command(
        description = {
            "Compares methods of approximation on a grammar and sentences.",
            "Without --method it tries all that may finish. --depth, --n and --unfold take lists, as in --depth 1,2,3."
        },
        footer = "%nExample:%n  fsig compare rules/no-agreement.cfg sentences.txt")
public final class CompareCommand implements Callable<Integer> {
    private static final List<MethodChoice> SURVEY = List.of(
            new MethodChoice(MethodName.NGRAM, 1),
            new MethodChoice(MethodName.NGRAM, 2),
            new MethodChoice(MethodName.NGRAM, 3),
            new MethodChoice(MethodName.RTN, 1),
            new MethodChoice(MethodName.RTN, 2),
            new MethodChoice(MethodName.RTN, 3),
            new MethodChoice(MethodName.LR, 1),
            new MethodChoice(MethodName.LR, 2),
            new MethodChoice(MethodName.CALCULUS, 0),
            new MethodChoice(MethodName.PEREIRA_WRIGHT, 0),
            new MethodChoice(MethodName.SUBSET_SPINE, 0),
            new MethodChoice(MethodName.SUBSET, 1),
            new MethodChoice(MethodName.SUBSET, 2),
            new MethodChoice(MethodName.LEFT_CORNER, 2),
            new MethodChoice(MethodName.LEFT_CORNER, 3),
            new MethodChoice(MethodName.LEFT_CORNER, 4));

    /** The calculus is exponential: what it cannot do in these steps, it seldom does in many more. */
    private static final long STEPS_TO_TRY_CALCULUS = 10_000_000;

    private final Console console;

    @Parameters(index = "0", paramLabel = "GRAMMAR", description = CfgInput.DESCRIPTION)
    private Path path = Path.of("");

    @Parameters(index = "1..", paramLabel = "FILE", description = "Sentences, one a line. Default: standard input.")
    private List<Path> files = List.of();

    @Mixin
    private final CfgInput source = new CfgInput();

    @Mixin
    private final MethodOptions methods = new MethodOptions();

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw the table, as SVG.")
    private @Nullable Path plot;

    /** Lower than elsewhere, since on a large grammar most methods use it up. */
    @Mixin
    private final GrammarBudget budget = new GrammarBudget(GrammarBudget.USUAL / 5);

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    public CompareCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        CfgFile file = source.read(console, path);
        List<MethodChoice> choices = choices(file);
        var comparison = new Comparison(file.grammar(), sentences(), budget::fresh);
        var table = new ComparisonTable(
                comparison, choices.stream().map(MethodFlags::spell).toList());
        List<Measurement> rows = new ArrayList<>();
        output.writeText(console, out -> {
            out.write(table.head());
            for (MethodChoice choice : choices) {
                out.flush();
                Measurement row = comparison.measure(
                        MethodFlags.spell(choice),
                        choice.create(),
                        e -> console.tell(MethodFlags.spell(choice) + ": " + e.getMessage()));
                rows.add(row);
                out.write(table.row(row));
            }
        });
        if (plot != null) {
            console.run()
                    .write(
                            plot,
                            out -> out.write(
                                    ComparisonPlot.draw(comparison, rows).getBytes(UTF_8)));
        }
        return ExitCode.SUCCESS;
    }

    private List<MethodChoice> choices(CfgFile file) {
        methods.check(file);
        if (methods.each().stream().anyMatch(choice -> choice.name() == MethodName.TREES)) {
            throw new UsageException("--method trees accepts encodings, not sentences; compare tree-yields");
        }
        if (!Components.anySelfEmbedding(file.grammar())) {
            return methods.isGiven() ? methods.each() : List.of(new MethodChoice(MethodName.EXACT, 0));
        }
        List<MethodChoice> choices = methods.isGiven() ? methods.each() : survey(file);
        if (choices.stream().anyMatch(choice -> choice.name() == MethodName.EXACT)) {
            throw new InputException(
                    new Place(file.name()), "the grammar is self-embedding, so --method exact does not apply");
        }
        return choices;
    }

    private List<MethodChoice> survey(CfgFile file) {
        try {
            file.approximate(List.of(new MethodChoice(MethodName.CALCULUS)), new Budget(STEPS_TO_TRY_CALCULUS), "");
            return SURVEY;
        } catch (BudgetException e) {
            console.tell("calculus is left out, since it would hardly finish; --method calculus tries it");
            return SURVEY.stream()
                    .filter(choice -> choice.name() != MethodName.CALCULUS)
                    .toList();
        }
    }

    private List<List<String>> sentences() throws IOException {
        List<List<String>> sentences = new ArrayList<>();
        input.of(console, files)
                .forEach(lines -> lines.readAll()
                        .lines()
                        .map(Hypothesis::split)
                        .filter(words -> !words.isEmpty())
                        .forEach(sentences::add));
        if (sentences.isEmpty()) {
            throw new InputException(input.of(console, files).place(), "there are no sentences");
        }
        return sentences;
    }
}
