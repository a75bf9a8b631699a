package org.fsig.cli.rules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.ModelOptions;
import org.fsig.cli.options.SplittingOptions;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.run.GivenAnalyses;
import org.fsig.run.Input;
import org.fsig.run.Inputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a command that examines a grammar reads the sentences to try it on. */
final class SampleOptions {
    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description = "The format of the sentences: ${COMPLETION-CANDIDATES}. Default: what it looks like.")
    private @Nullable Format from;

    @Mixin
    private final SplittingOptions splitting = new SplittingOptions();

    @Mixin
    private final InputOptions input = new InputOptions();

    /** Hands over each sentence that has words, from the files or else from standard input. */
    void forEach(Console console, List<Path> files, ModelOptions model, Action action) throws IOException {
        Inputs inputs = input.of(console, files);
        inputs.forEach(lines -> {
            if (from == null && lines.name().endsWith(".regex")) {
                throw new InputException(
                        new Place(lines.name()),
                        "only 'parse' reads regular expressions; give the readings as a CG stream");
            }
            var reader = new GivenAnalyses(
                    new Input(lines, from, splitting.readingOptions(inputs), model.pipeline(console.run())));
            for (Sentence sentence = reader.read(); sentence != null; sentence = reader.read()) {
                if (!sentence.words().isEmpty()) {
                    action.take(new Sample(sentence, reader));
                }
            }
        });
    }

    /** A sentence as it was read. */
    record Sample(Sentence sentence, GivenAnalyses source) {
        /** What the tagger gets: of a treebank, only the words. */
        Sentence input() {
            return sentence.forTagging();
        }

        /** The right analysis, if the sentence has a tree. */
        Optional<Sentence> gold() {
            return source.gold(sentence);
        }
    }

    interface Action {
        void take(Sample sample) throws IOException;
    }
}
