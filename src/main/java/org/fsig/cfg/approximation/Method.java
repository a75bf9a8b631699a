package org.fsig.cfg.approximation;

import org.fsig.automata.Budget;
import org.fsig.cfg.Grammar;
import org.fsig.cfg.compact.CompactForm;

/** A way to turn a context-free grammar into an automaton. */
public interface Method {
    Direction direction();

    /** Takes a reduced grammar. Its terminals keep their numbers as labels. */
    CompactForm approximate(Grammar grammar, Budget budget);

    /** How the automaton's language stands to the grammar's. */
    enum Direction {
        EXACT,
        SUPERSET,
        SUBSET
    }
}
