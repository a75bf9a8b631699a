package org.fsig.cli.rules;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.ExitCode;
import org.fsig.cli.options.PositiveNumber;
import org.fsig.cli.options.RuleOptions;
import org.fsig.cli.options.WeightOptions;
import org.fsig.lsp.EditorServer;
import org.fsig.run.ExpectedSymbols;
import org.fsig.run.RunContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fsig lsp}. */
@Command(
        description = "Serves an editor as a language server for .fsig and .cg3 files, on standard input and output.",
        footer = "%nExample:%n  fsig lsp --model mine.model")
public final class LspCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = PositiveNumber.AsInt.class,
            description = "How long one check may take. Default: 30.")
    private int seconds = 30;

    @SuppressWarnings("UnusedVariable")
    @Option(names = "--stdio", description = "Changes nothing. Some editors give it to every server.")
    private boolean stdio;

    @Mixin
    private final WeightOptions weights = new WeightOptions();

    @Mixin
    private final RuleOptions.Compiling compiling = new RuleOptions.Compiling();

    public LspCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        weights.check();
        var symbols = new ExpectedSymbols(weights.pipeline(console.run()), weights.isDefault());
        // Files are read again and again, and so would be warned of.
        RunContext quiet = console.run().withWarnings(warning -> {});
        var settings = new EditorServer.Settings(compiling.compiler(quiet), symbols, Duration.ofSeconds(seconds));
        return EditorServer.serve(console.in(), console.out(), settings) ? ExitCode.SUCCESS : ExitCode.BAD_INPUT;
    }
}
