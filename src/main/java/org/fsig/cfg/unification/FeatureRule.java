package org.fsig.cfg.unification;

import java.util.List;

/**
 * A rule or a lexicon entry of a feature grammar.
 *
 * @param words what stands before each daughter, and last what stands after them all
 * @param line where the rule stands in its file
 */
record FeatureRule(Category mother, List<Category> daughters, List<List<String>> words, int line) {
    boolean isLexical() {
        return daughters.isEmpty() && !words.get(0).isEmpty();
    }
}
