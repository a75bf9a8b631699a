package org.fsig.rules.compile;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.fsig.automata.Budget;
import org.fsig.base.LineReader;
import org.fsig.rules.Rule;
import org.fsig.rules.syntax.IncludeOptions;

/** Makes rules of context-free grammars. The compiler is given one, since grammars belong to a later layer. */
public interface GrammarImporter {
    /** The importer that takes no file for a grammar. */
    GrammarImporter NONE = new GrammarImporter() {
        @Override
        public boolean takes(String fileName) {
            return false;
        }

        @Override
        public Rule read(LineReader lines, IncludeOptions options, Consumer<Path> beforeImport, Budget budget) {
            throw new IllegalStateException("no file is a grammar");
        }
    };

    /** Whether a file name has the extension of a grammar. */
    boolean takes(String fileName);

    /**
     * The grammar as a hard rule.
     *
     * @param beforeImport is told of each further file before it is opened, and throws if that may not be read
     */
    Rule read(LineReader lines, IncludeOptions options, Consumer<Path> beforeImport, Budget budget);
}
