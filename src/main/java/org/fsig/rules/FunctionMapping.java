package org.fsig.rules;

import java.util.List;
import org.fsig.automata.Language;
import org.fsig.document.Symbol;

/**
 * A {@code %map} statement: the functions that a reading without one may have.
 *
 * @param words the words that it applies to, each as its form, its lemma and its tags
 */
public record FunctionMapping(Language<Symbol> words, List<String> functions) {
    public FunctionMapping {
        functions = List.copyOf(functions);
    }
}
