package org.fsig.cli.options;

import org.fsig.format.OutputStyle;
import picocli.CommandLine.Option;

/** How a command adapts its sentences to the next tool. The short flags are those of {@code cg-proc}. */
public final class StyleOptions {
    @Option(
            names = {"-w", "--wordform-case"},
            description = "Give each lemma the capitals of its word form.")
    private boolean wordformCase;

    @Option(
            names = {"-n", "--no-word-forms"},
            description = "Leave the surface form out of each Apertium unit.")
    private boolean noWordForms;

    @Option(
            names = {"-1", "--first"},
            description = "Write only the first reading of each word.")
    private boolean firstOnly;

    @Option(names = "--no-boundaries", description = "Leave out the clause boundaries.")
    private boolean noBoundaries;

    @Option(names = "--boundaries", description = "Write the clause boundaries in an Apertium stream too.")
    private boolean boundaries;

    @Option(names = "--notes", description = "Write notes on dropped rules in an Apertium stream too.")
    private boolean notes;

    /** The given style, as the options change it. */
    public OutputStyle style(OutputStyle usual) {
        if (boundaries && noBoundaries) {
            throw new UsageException("give --boundaries or --no-boundaries, not both");
        }
        return new OutputStyle(
                wordformCase,
                noWordForms,
                firstOnly,
                noBoundaries || (usual.noBoundaries() && !boundaries),
                usual.noWarnings() && !notes);
    }
}
