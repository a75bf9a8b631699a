package org.fsig.cfg.loading;

import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.base.LineReader;
import org.fsig.cfg.fcfg.FeatureGrammarReader;
import org.fsig.cfg.features.FeatureGrammar;
import org.fsig.cfg.speech.ImportOpener;
import org.fsig.cfg.tdl.TdlReader;

/** Picks the reader of a feature grammar by the name of its file. */
public final class FeatureGrammars {
    private FeatureGrammars() {}

    static boolean isTypedName(String file) {
        return file.matches("(?is).*\\.tdl(\\.gz)?");
    }

    static boolean isUntypedName(String file) {
        return file.matches("(?is).*\\.fcfg(\\.gz)?");
    }

    /**
     * Reads TDL if the name says so, and else NLTK's notation.
     *
     * @param roots root conditions in the file's notation, to stand in place of its own; or none
     * @param budget the most steps for expanding the types and the lexicon of a typed grammar
     */
    public static FeatureGrammar read(LineReader lines, ImportOpener imports, List<String> roots, long budget) {
        return isTypedName(lines.name())
                ? TdlReader.read(lines, imports, roots, new Budget(budget))
                : FeatureGrammarReader.read(lines, roots);
    }
}
