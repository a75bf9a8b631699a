package org.fsig.cli.cfg;

import java.nio.file.Path;
import org.fsig.base.LineReader;
import org.fsig.cfg.export.AttLabels;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.SymbolOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.tools.filter.lattice.WordTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The labels and weights of the AT&amp;T text that {@code approximate} writes. */
final class AttOptions {
    @Option(
            names = "--words",
            paramLabel = "FILE",
            description = "Write the numbers that the words have in this Kaldi or OpenFst table.")
    private @Nullable Path words;

    @Mixin
    private final SymbolOptions symbols = new SymbolOptions();

    @Option(names = "--no-weights", description = "Leave out the probabilities and the costs of soft rules.")
    private boolean noWeights;

    void check(boolean writesAtt) {
        symbols.check(writesAtt);
        if (words != null && (!writesAtt || symbols.isGiven())) {
            throw new UsageException("--words needs --to att, and takes the place of --symbols");
        }
    }

    boolean keepsWeights() {
        return !noWeights;
    }

    AttLabels labels(Console console) {
        if (words == null) {
            return symbols.isGiven() ? AttLabels.NAMES_IN_OWN_TABLE : AttLabels.NAMES;
        }
        try (LineReader lines = console.run().open(words)) {
            return AttLabels.numbers(WordTable.read(lines), lines.name());
        }
    }

    /** Writes the same text, and then its symbol table if one is wanted. */
    OutputOptions.Text withTable(Console console, OutputOptions.Text automaton) {
        return symbols.with(console, automaton);
    }
}
