package org.fsig.cli.options;

import java.util.Arrays;
import java.util.Set;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.ReadingOptions.LineBreaks;
import org.fsig.run.Inputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command cuts its input into sentences and words. */
public final class SplittingOptions {
    @Option(
            names = "--line-breaks",
            paramLabel = "WHEN",
            description = "Whether a line break in raw text ends a sentence: never, maybe, always, or only (and nothing"
                    + " else does). Default: maybe, or always at a terminal.")
    private @Nullable LineBreaks lineBreaks;

    @Option(
            names = {"--tokenised", "--tokenized"},
            description = "Raw text has spaces between all its words, and none is to be cut up.")
    private boolean tokenised;

    @Option(
            names = "--delimiters",
            paramLabel = "FORMS",
            description = "The words that end a sentence in a CG or Apertium stream, as in '. ! ?'.")
    private @Nullable String delimiters;

    public ReadingOptions readingOptions(Inputs inputs) {
        boolean typed = inputs.isStandardInput() && Console.isTerminal("stdin");
        return new ReadingOptions(
                delimiters == null
                        ? null
                        : Set.copyOf(Arrays.asList(delimiters.strip().split(" +", -1))),
                lineBreaks != null ? lineBreaks : typed ? LineBreaks.ALWAYS : LineBreaks.MAYBE,
                tokenised);
    }
}
