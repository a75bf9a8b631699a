package org.fsig.training.induction;

/**
 * A rule that the counts suggest, before it is tried on the treebank.
 *
 * @param claim what it says, as a sentence
 * @param support in how many places the treebank could have broken it
 */
record Proposal(String label, String claim, String expression, int support) {}
