package org.fsig.cfg.unification;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Production;

/**
 * The context-free approximation of a feature grammar.
 *
 * @param grammar its productions have the lines of the rules that they came from
 * @param notes comments on how the grammar was made, and on what its shortened names stand for
 */
public record DerivedGrammar(Cfg grammar, List<String> notes) {
    /** Whether the grammar has no sentence, and so only the rule {@code START -> START}. */
    public boolean isEmpty() {
        return grammar.symbolCount() == 1;
    }

    /** The grammar's size, as a phrase for the user. */
    public String summary() {
        long lexical = grammar.productions().stream()
                .filter(rule -> grammar.name(rule.left()).endsWith(Productions.LEXICAL_SUFFIX))
                .count();
        return String.format(
                Locale.ROOT,
                "%,d productions, and %,d for the lexicon",
                grammar.productions().size() - lexical,
                lexical);
    }

    /** Writes NLTK's {@code .cfg}. */
    public void writeTo(Writer out) throws IOException {
        for (String note : notes) {
            out.write("# " + note + "\n");
        }
        out.write("% start " + grammar.name(grammar.start()) + "\n");
        int line = -1;
        for (Production production : grammar.productions()) {
            if (production.line() != line) {
                line = production.line();
                out.write(line == 0 ? "\n" : "\n# From line " + line + "\n");
            }
            out.write(grammar.spell(production) + "\n");
        }
    }
}
