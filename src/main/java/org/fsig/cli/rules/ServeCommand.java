package org.fsig.cli.rules;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.ModelOptions;
import org.fsig.cli.options.PositiveNumber;
import org.fsig.cli.options.RuleOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.cli.options.WeightOptions;
import org.fsig.run.GrammarFolder;
import org.fsig.run.RunContext;
import org.fsig.workbench.Api;
import org.fsig.workbench.Engine;
import org.fsig.workbench.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig serve}. */
@Command(
        description = "Serves a workbench for writing rules to the browser on this machine, until it is interrupted.",
        footer = "%nExample:%n  fsig serve mine.fsig")
public final class ServeCommand implements Runnable {
    private final Console console;

    @Parameters(
            arity = "0..1",
            paramLabel = "RULES",
            description = "The .fsig file to edit, which need not exist yet. Default: english, which cannot be saved.")
    private Path file = ModelOptions.BUNDLED;

    @Option(names = "--port", paramLabel = "N", description = "The port, or 0 for any free one. Default: 1992.")
    private int port = 1992;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = PositiveNumber.AsInt.class,
            description = "How long one request may take. Default: 30.")
    private int seconds = 30;

    @Mixin
    private final WeightOptions weights = new WeightOptions();

    @Mixin
    private final RuleOptions.Compiling compiling = new RuleOptions.Compiling();

    @Mixin
    private final InputOptions input = new InputOptions();

    public ServeCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (port < 0 || port > 65_535) {
            throw new UsageException("--port must be between 0 and 65535");
        }
        RunContext context = input.run(console);
        weights.check();
        var engine = new Engine(
                compiling.compiler(context),
                weights.pipeline(context),
                weights.isDefault(),
                Duration.ofSeconds(seconds));
        try (var api = new Api(new GrammarFolder(file, context), engine);
                var server = new Server(api, port)) {
            console.tell("the workbench is at " + server.address() + " (Ctrl-C stops it)");
            new CountDownLatch(1).await();
        } catch (IOException e) {
            throw InputException.cannot("listen (--port chooses another)", new Place("port " + port), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
