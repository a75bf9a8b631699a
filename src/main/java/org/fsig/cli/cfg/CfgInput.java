package org.fsig.cli.cfg;

import java.nio.file.Path;
import org.fsig.base.LineReader;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.speech.ImportOpener;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;

/** The context-free grammar that a command names. */
final class CfgInput {
    static final String DESCRIPTION = "A grammar in NLTK's .cfg, .pcfg or .fcfg format, in TDL, in JSGF, or in SRGS.";

    private CfgInput() {}

    /** Reads a grammar that is not the command's input, and so is not in the input's encoding. */
    static CfgFile load(Console console, Path file) {
        return load(console, new InputOptions(), file);
    }

    static CfgFile load(Console console, InputOptions input, Path file) {
        try (LineReader lines = input.open(console, file)) {
            return CfgFile.read(lines, ImportOpener.of(input.run(console)), console::tell, console::warn);
        }
    }
}
