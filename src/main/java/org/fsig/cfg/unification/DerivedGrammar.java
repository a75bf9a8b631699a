package org.fsig.cfg.unification;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.SentenceRecognizer;

/**
 * The context-free approximation of a feature grammar.
 *
 * @param notes comments on how the grammar was made, and on what its shortened names stand for
 * @param origins for each production, where the rule that it came from stands, or an empty string
 * @param parsers makes parsers that accept just the sentences of the feature grammar
 */
public record DerivedGrammar(
        Cfg grammar, List<String> notes, List<String> origins, Supplier<SentenceRecognizer> parsers) {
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
        for (int i = 0; i < origins.size(); i++) {
            String origin = origins.get(i);
            if (i == 0 || !origin.equals(origins.get(i - 1))) {
                out.write(origin.isEmpty() ? "\n" : "\n# From " + origin + "\n");
            }
            out.write(grammar.spell(grammar.productions().get(i)) + "\n");
        }
    }
}
