package org.fsig.cli.cfg;

import java.nio.file.Path;
import org.fsig.base.LineReader;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.speech.ImportOpener;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;

/** The context-free grammar that a command names. */
final class CfgInput {
    static final String DESCRIPTION = "A grammar in NLTK's .cfg, .pcfg or .fcfg format, in JSGF, or in SRGS.";

    private CfgInput() {}

    static CfgFile load(Console console, InputOptions input, Path file) {
        try (LineReader lines = input.open(console, file)) {
            return CfgFile.read(lines, ImportOpener.of(input.decoding(console)), console::tell, console::warn);
        }
    }
}
