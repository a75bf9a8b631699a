package org.fsig.cli.cfg;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.base.Place;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.compact.Sentences;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig generate}. */
@Command(
        description = "Lists the sentences of a grammar's approximation, the shorter first.",
        footer = "%nExample:%n  fsig generate rules/no-agreement.cfg --max-length 4")
public final class GenerateCommand implements Runnable {
    private final Console console;

    @Parameters(paramLabel = "GRAMMAR", description = CfgInput.DESCRIPTION)
    private Path path = Path.of("");

    @Mixin
    private final MethodOptions methods = new MethodOptions();

    @Option(names = "--max-length", paramLabel = "N", description = "The most words in a sentence. Default: 10.")
    private int maxLength = 10;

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
        if (maxLength < 0) {
            throw new UsageException("--max-length must be at least 0");
        }
        List<MethodChoice> choices = methods.toIntersect();
        CfgFile file = methods.prepare(CfgInput.load(console, input, path));
        Cfg grammar = file.grammar();
        Budget work = budget.fresh();
        var sentences = new Sentences(
                new ApproximatedGrammar(file, choices, work).expand(),
                (left, right) -> grammar.name(left).compareTo(grammar.name(right)),
                work);
        try {
            output.writeText(
                    console,
                    out -> sentences.forEach(
                            maxLength,
                            words -> out.write(words.intStream()
                                    .mapToObj(grammar::name)
                                    .collect(Collectors.joining(" ", "", "\n")))));
        } catch (BudgetException e) {
            throw e.naming(new Place(file.name()), "the search for sentences of up to " + maxLength + " words");
        }
    }
}
