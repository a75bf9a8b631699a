package org.fsig.cli.cfg;

import java.nio.file.Path;
import org.fsig.base.LineReader;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.speech.ImportOpener;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Reads the context-free grammar that a command names. */
final class CfgInput {
    static final String DESCRIPTION = "A grammar in NLTK's .cfg, .pcfg or .fcfg format, in TDL, in JSGF, or in SRGS.";

    @Option(
            names = "--start",
            paramLabel = "NAME",
            description = "The rule or nonterminal whose sentences are meant. Default: the grammar's own.")
    private @Nullable String start;

    /** Reads a grammar with its own start symbol, for a command that offers no other. */
    static CfgFile load(Console console, Path file) {
        return new CfgInput().read(console, file);
    }

    boolean hasStart() {
        return start != null;
    }

    /** Reads a grammar that is not the command's input, and so is not in the input's encoding. */
    CfgFile read(Console console, Path file) {
        return read(console, new InputOptions(), file);
    }

    CfgFile read(Console console, InputOptions input, Path file) {
        try (LineReader lines = input.open(console, file)) {
            return CfgFile.read(lines, ImportOpener.of(input.run(console)), start, console::tell, console::warn);
        }
    }
}
