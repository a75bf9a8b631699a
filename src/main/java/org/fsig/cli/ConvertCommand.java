package org.fsig.cli;

import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code fsig convert}. */
@Command(description = "Converts sentences between formats, losing nothing. Raw text is cut up by the model.")
final class ConvertCommand implements Runnable {
    private final Console console;

    @Mixin
    private final SentenceStreams streams = new SentenceStreams();

    @Mixin
    private final ModelOptions model = new ModelOptions();

    ConvertCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        streams.run(
                console,
                model,
                1,
                model::version,
                from -> (sentence, out) -> streams.to().write(sentence, Map.of(), out));
    }
}
