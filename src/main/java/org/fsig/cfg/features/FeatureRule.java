package org.fsig.cfg.features;

import java.util.List;
import org.fsig.base.Place;

/**
 * A rule or a lexicon entry of a feature grammar.
 *
 * @param words the words before each daughter, and last the words after all daughters
 * @param bindings what the rule itself says of the mother's variables, which is nothing in an untyped grammar
 * @param name empty if the notation gives rules no names
 */
public record FeatureRule(
        Category mother,
        List<Category> daughters,
        List<List<String>> words,
        Structure bindings,
        String name,
        Place place) {
    boolean isLexical() {
        return daughters.isEmpty() && !words.get(0).isEmpty();
    }
}
