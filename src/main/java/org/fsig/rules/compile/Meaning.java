package org.fsig.rules.compile;

import java.util.Set;
import org.fsig.automata.Language;
import org.fsig.document.Symbol;
import org.fsig.rules.WordCondition;

/**
 * What an expression stands for. Sets of symbols and conditions on a word are combined as such, and become automata
 * only when they meet something else. The methods are written by hand because the generated ones are slow to link.
 */
sealed interface Meaning {
    /** One symbol that is among these, or passes a text test among them. */
    record OneSymbol(Set<Symbol> symbols) implements Meaning {
        @Override
        public boolean equals(Object other) {
            return other instanceof OneSymbol that && symbols.equals(that.symbols);
        }

        @Override
        public int hashCode() {
            return symbols.hashCode();
        }
    }

    /** One whole word that meets a condition. */
    record OneWord(WordCondition condition) implements Meaning {
        @Override
        public boolean equals(Object other) {
            return other instanceof OneWord that && condition.equals(that.condition);
        }

        @Override
        public int hashCode() {
            return condition.hashCode();
        }
    }

    /** Any stretches of a reading, as a framed language. */
    record Stretches(Language<Symbol> language) implements Meaning {
        @Override
        public boolean equals(Object other) {
            return other instanceof Stretches that && language.equals(that.language);
        }

        @Override
        public int hashCode() {
            return language.hashCode();
        }
    }
}
