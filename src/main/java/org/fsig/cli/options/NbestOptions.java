package org.fsig.cli.options;

import org.fsig.run.TaggingMode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that keep more than the best analysis. */
public final class NbestOptions {
    @Option(
            names = "--nbest",
            paramLabel = "K",
            converter = PositiveNumber.AsInt.class,
            description = "Give each sentence up to K times, with its best analyses in order.")
    private @Nullable Integer nbest;

    @Option(
            names = "--ambiguity",
            paramLabel = "X",
            converter = PositiveNumber.AsMargin.class,
            description = "Keep the readings of every parse that costs at most X more than the best. Try 3.")
    private @Nullable Float ambiguity;

    public void check() {
        if (nbest != null && (ambiguity != null || nbest > TaggingMode.MAX_ANALYSES)) {
            throw new UsageException(
                    "--nbest is at most " + TaggingMode.MAX_ANALYSES + ", and does not go with --ambiguity");
        }
    }

    public boolean isRanked() {
        return nbest != null;
    }

    public boolean isAmbiguous() {
        return ambiguity != null;
    }

    public TaggingMode mode() {
        if (ambiguity != null) {
            return new TaggingMode.Ambiguous(ambiguity);
        }
        return nbest != null ? new TaggingMode.Nbest(nbest) : new TaggingMode.Best();
    }
}
