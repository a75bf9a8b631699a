package org.fsig.cli.cg3;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fsig.base.LineReader;
import org.fsig.cg3.Cg3Flag;
import org.fsig.cg3.Cg3Flags;
import org.fsig.cg3.Cg3Grammar;
import org.fsig.cg3.source.Cg3Reader;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.StyleOptions;
import org.fsig.cli.options.ThreadOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.format.Format;
import org.fsig.format.OutputStyle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig cg}. */
@Command(
        description = "Runs CG-3 grammars alone, as vislcg3 or cg-proc would. The output has the input's format.",
        footer = "%nExample:%n  fsig cg --grammar docs/examples/cg3/english.cg3 docs/examples/cg3/input.cg --trace")
public final class CgCommand implements Runnable {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "Files to read. Default: standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-g", "--grammar"},
            paramLabel = "FILE",
            description = "The source of a grammar, a .cg3 or .rlx file. Several run one after another.")
    private List<Path> grammarFiles = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description = "cg or apertium. Default: apertium with -n or -z, or else what the input shows.")
    private @Nullable Format from;

    @Option(
            names = {"-t", "--trace"},
            description = "Show on each reading the rules that touched it, and show the removed readings.")
    private boolean trace;

    @Option(names = "--split-mappings", description = "Print a reading for each mapping tag, and keep duplicates.")
    private boolean splitMappings;

    @Option(names = "-z", description = "Answer at each NUL. It always does; the flag is for existing pipelines.")
    private boolean flushesAtNul;

    @Option(
            names = "--stand-ins",
            paramLabel = "FOLDER",
            description = "Write vislcg3, cg-comp and cg-proc there. With it first on the PATH, scripts run fsig.")
    private @Nullable Path standIns;

    @Mixin
    private final StyleOptions style = new StyleOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final ThreadOptions threads = new ThreadOptions();

    public CgCommand(Console console) {
        this.console = console;
    }

    /**
     * The command for a pipeline's usual arguments: grammars, a format and a number of threads. It is null for any
     * others, which need picocli. Starting that takes as long as a grammar's run on thousands of words.
     */
    public static @Nullable CgCommand asFilter(List<String> args, Console console) {
        var command = new CgCommand(console);
        for (int at = 0; at < args.size(); at += 2) {
            String name = args.get(at);
            String value = at + 1 < args.size() ? args.get(at + 1) : "";
            if ((name.equals("-g") || name.equals("--grammar")) && value.matches("[^-].*")) {
                command.grammarFiles.add(Path.of(value));
            } else if (name.equals("--from") && command.from == null && value.matches("cg|apertium")) {
                command.from = value.equals("cg") ? Format.CG : Format.APERTIUM;
            } else if (name.equals("--threads") && value.matches("[1-9][0-9]?")) {
                command.threads.want(Integer.parseInt(value));
            } else {
                return null;
            }
        }
        return command;
    }

    /** Runs a command that {@link #asFilter} has made. */
    public void filter() {
        grammarFiles.forEach(console.run()::willRead);
        if (console.in() == System.in) {
            console.run().willUseStandardStreams();
        }
        run();
    }

    @Override
    public void run() {
        if (standIns != null) {
            if (!grammarFiles.isEmpty() || !files.isEmpty()) {
                throw new UsageException("--stand-ins takes no grammar and no input");
            }
            StandInScripts.write(standIns, console);
            return;
        }
        if (grammarFiles.isEmpty()) {
            throw new UsageException("give a grammar with --grammar");
        }
        if (from != null && !from.isCohortStream()) {
            throw new UsageException(
                    "cg reads cg or apertium; for other formats use 'fsig convert' or 'fsig tag --cg'");
        }
        Cg3Flags traced = trace ? Cg3Flags.NONE.with(Cg3Flag.TRACE, "") : Cg3Flags.NONE;
        Cg3Flags flags = splitMappings ? traced.with(Cg3Flag.SPLIT_MAPPINGS, "") : traced;
        List<Cg3Grammar> grammars = new ArrayList<>();
        for (Path file : grammarFiles) {
            grammars.add(Cg3Reader.read(file, console.run()::textOf, flags, console::warn));
        }
        var run = new CgRun(console, grammars, style.style(OutputStyle.PLAIN), false, threads.count());
        output.writeBytes(
                console,
                out -> input.of(console, files)
                        .forEach(lines -> run.run(lines, from != null ? from : guess(lines), out)));
    }

    private Format guess(LineReader lines) {
        // Guessing waits for input, which a pipeline that flushes may not send until it has had an answer.
        return flushesAtNul || style.style(OutputStyle.PLAIN).noWordForms()
                ? Format.APERTIUM
                : Format.guessCohortStream(lines);
    }
}
