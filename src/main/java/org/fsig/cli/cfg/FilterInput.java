package org.fsig.cli.cfg;

import java.util.regex.Pattern;
import org.fsig.base.LineReader;
import org.fsig.run.Input;

/** The formats of hypotheses. */
enum FilterInput {
    LINES,
    TEXT,
    NBEST,
    SLF,
    KALDI;

    private static final Pattern SLF_HEAD =
            Pattern.compile("\\A(?:\\s*+#.*+)*+\\s*+(?:VERSION=[0-9]|UTTERANCE=|N(?:ODES)?=[0-9]++\\s++L(?:INKS)?=)");

    /** A key alone on its line, and then an arc with Kaldi's weight. */
    private static final Pattern KALDI_HEAD =
            Pattern.compile("\\A\\S++ ?\\r?\\n[0-9]++\\s[0-9]++\\s\\S++\\s(?:\\S++\\s)?[-0-9.e]++,[-0-9.e]");

    /** Lattices, pages and tagged files could never be hypotheses. Anything else is lines. */
    static FilterInput guess(LineReader lines) {
        String head = lines.lookAhead();
        return SLF_HEAD.matcher(head).find()
                ? SLF
                : KALDI_HEAD.matcher(head).find() ? KALDI : Input.hasStructure(lines) ? TEXT : LINES;
    }

    boolean isLattice() {
        return this == SLF || this == KALDI;
    }
}
