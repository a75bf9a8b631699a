package org.fsig.cli.tagging;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fsig.base.Utf8Builder;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.ModelOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.SplittingOptions;
import org.fsig.cli.options.StyleOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.format.Output;
import org.fsig.format.OutputStyle;
import org.fsig.run.Input;
import org.fsig.run.Inputs;
import org.fsig.run.OutputFolder;
import org.fsig.run.Pipeline;
import org.fsig.run.SentenceJob;
import org.fsig.run.batch.BatchWork;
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
            description = "Pass a malformed record on untouched, and skip a document or a file that cannot be read.")
    private boolean keepGoing;

    @Mixin
    private final StyleOptions style = new StyleOptions();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final SplittingOptions splitting = new SplittingOptions();

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    private boolean withConfidence;

    /** Says whether the words will have a confidence, for which a table then has a column. */
    void showConfidence(boolean shown) {
        withConfidence = shown;
    }

    Format to() {
        return to;
    }

    /** The usual style with the options' changes. */
    OutputStyle style(OutputStyle usual) {
        return style.style(usual);
    }

    /** Appends a sentence in the output's format, with the options' changes to the usual style. Thread-safe. */
    void write(Sentence sentence, OutputStyle usual, Utf8Builder out) {
        to.write(style(usual).apply(sentence), withConfidence, out);
    }

    /**
     * Runs the work on the sentences of each input.
     *
     * @param version changes when the same options would give other output, as after a rule was edited
     */
    void run(Console console, ModelOptions model, int threads, Supplier<String> version, BatchWork work) {
        if (folder != null && (output.isFile() || files.isEmpty())) {
            throw new UsageException("--output-dir needs input files, and takes the place of -o");
        }
        Inputs inputs = input.of(console, files, keepGoing);
        Pipeline pipeline = model.pipeline(console.run());
        var job = new SentenceJob(
                inputs,
                lines -> new Input(lines, from, splitting.readingOptions(inputs), pipeline),
                areSeveral -> Output.of(to, areSeveral, withConfidence),
                threads,
                work);
        if (folder == null) {
            output.writeBytes(console, job::writeTo);
        } else {
            job.writeTo(
                    new OutputFolder(console.run(), folder, to.extension(), options(console) + version.get()),
                    new ProgressBar(console));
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
