package org.fsig.rules;

import org.fsig.automata.Budget;
import org.fsig.automata.SymbolClasses;
import org.fsig.document.Symbol;

/**
 * The part of a rule that cannot be built as one finite automaton in advance, and is expanded as far as a sentence
 * needs. It counts the violations that the rule's {@linkplain Rule#language language} does not already charge.
 */
public sealed interface LazyPart permits Occurrences, CompactGrammar {
    /** The symbol classes that this part's counters read as labels. */
    SymbolClasses<Symbol> classes();

    /** Whether this part alone decides what the rule accepts. The rule's language then accepts everything. */
    boolean rejectsAlone();

    /** A new counter. The budget pays for the states that it makes. */
    ViolationCounter start(Budget budget);
}
