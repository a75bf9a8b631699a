package org.fsig.cli.options;

import picocli.CommandLine.Option;

/** How many threads a command works on. */
public final class ThreadOptions {
    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = PositiveNumber.AsInt.class,
            description = "How many threads tag. The output is the same for any number. Default: one for each core.")
    private int wanted = Runtime.getRuntime().availableProcessors();

    public void want(int threads) {
        wanted = threads;
    }

    /** Far more threads than cores would only take memory. */
    public int count() {
        return Math.min(wanted, 2 * Runtime.getRuntime().availableProcessors() + 8);
    }
}
