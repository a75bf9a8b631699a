package org.fsig.cfg.approximation;

import java.util.Locale;
import org.fsig.automata.Budget;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Components;
import org.fsig.cfg.compact.CompactForm;

/** A way to turn a context-free grammar into an automaton. */
public interface Method {
    Direction direction();

    /** The method's {@link #direction} on one grammar: exact if that grammar is not self-embedding. */
    default Direction directionOn(Cfg grammar) {
        return Components.anySelfEmbedding(grammar) ? direction() : Direction.EXACT;
    }

    /** Extends a grammar with a terminal for each label that the automaton can have. Symbols keep their numbers. */
    default Cfg withLabels(Cfg grammar) {
        return grammar;
    }

    /** Approximates a reduced grammar that has the {@linkplain #withLabels labels}. Terminals keep their numbers. */
    CompactForm approximate(Cfg grammar, Budget budget);

    /** Whether the automaton's language equals the grammar's, contains it, or is contained in it. */
    enum Direction {
        EXACT,
        SUPERSET,
        SUBSET;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
