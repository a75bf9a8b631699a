package org.fsig.cg3;

import java.util.List;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.document.Reading;

/**
 * What one rule did to one word.
 *
 * @param word the word's number from 1 in the output of the rule's grammar, or 0 if the word itself was removed
 * @param removed the readings that the rule took away, which are none if it made another kind of change
 */
public record Cg3Effect(RuleHead rule, int word, String form, List<Reading> removed) {}
