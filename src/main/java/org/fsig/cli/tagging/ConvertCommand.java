package org.fsig.cli.tagging;

import org.fsig.cli.options.Console;
import org.fsig.cli.options.ModelOptions;
import org.fsig.format.OutputStyle;
import org.fsig.run.batch.BatchWork;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code fsig convert}. */
@Command(
        description = "Converts sentences between formats, losing nothing. Raw text is cut up by the model.",
        footer = "%nExample:%n  fsig convert corpus/paper.cg --to jsonl")
public final class ConvertCommand implements Runnable {
    private final Console console;

    @Mixin
    private final SentenceStreams streams = new SentenceStreams();

    @Mixin
    private final ModelOptions model = new ModelOptions();

    public ConvertCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        streams.run(
                console,
                model,
                1,
                model::version,
                BatchWork.ofEach((sentence, out) -> streams.write(sentence, OutputStyle.PLAIN, out)));
    }
}
