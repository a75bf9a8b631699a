package org.fsig.sentence;

import java.util.ArrayList;
import java.util.List;
import org.fsig.rules.Boundary;
import org.fsig.rules.Symbol;
import org.jspecify.annotations.Nullable;

/** What one arc of a {@link Lattice} reads: a whole word, or a boundary. */
public sealed interface Segment {
    List<Symbol> symbols();

    /** A word in one of its readings. A word that has none is just its form. */
    record OfWord(Word word, @Nullable Reading reading) implements Segment {
        @Override
        public List<Symbol> symbols() {
            List<Symbol> symbols = new ArrayList<>();
            symbols.add(Symbol.form(word.form()));
            if (reading != null) {
                reading.addSymbolsTo(symbols);
            }
            return symbols;
        }
    }

    /** A boundary. */
    record OfBoundary(Boundary boundary) implements Segment {
        @Override
        public List<Symbol> symbols() {
            return List.of(boundary.symbol());
        }
    }
}
