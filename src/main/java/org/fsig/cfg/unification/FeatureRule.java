package org.fsig.cfg.unification;

import java.util.List;

/**
 * A rule or a lexicon entry of a feature grammar.
 *
 * @param words the words before each daughter, and last the words after all daughters
 * @param line where the rule stands in its file
 */
record FeatureRule(Category mother, List<Category> daughters, List<List<String>> words, int line) {
    boolean isLexical() {
        return daughters.isEmpty() && !words.get(0).isEmpty();
    }
}
