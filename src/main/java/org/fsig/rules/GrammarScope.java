package org.fsig.rules;

/** The unit that a context-free grammar must accept when it is used as a rule. */
public enum GrammarScope {
    /** All words of the sentence, whatever the boundaries. */
    SENTENCE,
    /** Each clause, without the clauses embedded in it. */
    CLAUSE
}
