package org.fsig.cli.tagging;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fsig.base.LineReader;
import org.fsig.base.NotTextException;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.ModelOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.SplittingOptions;
import org.fsig.cli.options.StyleOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.format.OutputStyle;
import org.fsig.format.common.MalformedRecordException;
import org.fsig.format.common.SentenceReader;
import org.fsig.run.InputFile;
import org.fsig.run.OutputFolder;
import org.fsig.run.batch.BatchWork;
import org.fsig.run.batch.OrderedExecutor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The input and the output of a command that turns sentences into sentences. */
final class SentenceStreams {
    @Parameters(paramLabel = "FILE", description = "Files or folders to read. Default: standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description = "The input format: ${COMPLETION-CANDIDATES}. Default: what its name or first lines show.")
    private @Nullable Format from;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "The output format, one of the same. Default: what the extension of -o shows, or cg.")
    private Format to = Format.CG;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Option(
            names = "--output-dir",
            paramLabel = "FOLDER",
            description = "Write a file here for each input. Files that an earlier run finished are skipped.")
    private @Nullable Path folder;

    @Option(
            names = "--keep-going",
            description = "Pass a malformed record on untouched, and skip a file that is not text.")
    private boolean keepGoing;

    @Mixin
    private final StyleOptions style = new StyleOptions();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final SplittingOptions splitting = new SplittingOptions();

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    private int malformed;

    Format to() {
        return to;
    }

    /** Appends a sentence in the output's format, with the options' changes to the usual style. Thread-safe. */
    void write(Sentence sentence, OutputStyle usual, StringBuilder out) {
        to.write(style.style(usual).apply(sentence), out);
    }

    /**
     * Runs the work for each input's format on its sentences.
     *
     * @param version changes when the same options would give other output, as after a rule was edited
     */
    void run(
            Console console,
            ModelOptions model,
            int threads,
            Supplier<String> version,
            Function<Format, BatchWork> work) {
        if (folder != null && (output.isFile() || files.isEmpty())) {
            throw new UsageException("--output-dir needs input files, and takes the place of -o");
        }
        List<InputFile> inputs = inputs(console);
        try (var pump = new OrderedExecutor(threads)) {
            UnaryOperator<SentenceReader> shared = to.newOutput();
            OutputFolder.Job job = (file, out) ->
                    pumpFile(file, out, folder == null ? shared : to.newOutput(), console, model, pump, work);
            if (folder != null) {
                new OutputFolder(console.run(), folder, to.extension(), options(console) + version.get())
                        .fill(inputs, new ProgressBar(console), job);
            } else {
                inputs.forEach(each -> console.run().willRead(each.path()));
                output.writeBytes(console, out -> {
                    for (InputFile each : inputs) {
                        job.run(each.path(), out);
                    }
                });
            }
        }
        if (malformed > 0) {
            console.warn(malformed + (malformed == 1 ? " malformed record was" : " malformed records were")
                    + " passed on untouched");
        }
    }

    /** The files to read. One that is not text is found now, so that it stops the run before there is any output. */
    private List<InputFile> inputs(Console console) {
        List<InputFile> inputs = new ArrayList<>();
        for (Path argument : files.isEmpty() ? List.of(InputOptions.STANDARD_INPUT) : files) {
            inputs.addAll(InputFile.list(argument, console.run()));
        }
        if (inputs.size() > 1) {
            inputs.removeIf(each -> !isText(each.path(), console));
        }
        return inputs;
    }

    private boolean isText(Path file, Console console) {
        try {
            input.checkIsText(file);
            return true;
        } catch (NotTextException e) {
            if (!keepGoing) {
                throw e;
            }
            console.warn(e.getMessage() + "; it is skipped");
            return false;
        }
    }

    private void pumpFile(
            Path file,
            OutputStream out,
            UnaryOperator<SentenceReader> forOutput,
            Console console,
            ModelOptions model,
            OrderedExecutor pump,
            Function<Format, BatchWork> work)
            throws IOException {
        boolean typed = file.equals(InputOptions.STANDARD_INPUT) && Console.isTerminal("stdin");
        try (LineReader lines = input.open(console, file)) {
            Format format = from != null ? from : Format.guess(lines);
            SentenceReader given = model.pipeline(console.run()).reader(lines, format, splitting.readingOptions(typed));
            SentenceReader reader = forOutput.apply(given);
            BooleanSupplier ready = Files.isRegularFile(file) ? () -> true : lines::ready;
            pump.pump(keepGoing ? () -> readLeniently(reader, console) : reader, ready, work.apply(format), out);
        }
    }

    private @Nullable Sentence readLeniently(SentenceReader reader, Console console) {
        try {
            return reader.read();
        } catch (MalformedRecordException e) {
            console.warn(String.valueOf(e.getMessage()));
            malformed++;
            return e.untouched();
        }
    }

    /** The options as they were given, except for those that do not affect the output. */
    private String options(Console console) {
        return Objects.requireNonNull(command).name() + "\n"
                + command.options().stream()
                        .filter(option -> !option.stringValues().isEmpty())
                        .filter(option -> !List.of("--threads", "--output-dir", "--keep-going")
                                .contains(option.longestName()))
                        .map(option -> option.longestName() + "=" + option.stringValues()
                                + statesOf(option.getValue(), console) + "\n")
                        .collect(Collectors.joining());
    }

    /** For an option that names files, a text that changes when they do. */
    private static String statesOf(@Nullable Object value, Console console) {
        if (value instanceof List<?> values) {
            return values.stream().map(each -> statesOf(each, console)).collect(Collectors.joining());
        }
        return value instanceof Path file ? " " + console.run().stateOf(file) : "";
    }
}
