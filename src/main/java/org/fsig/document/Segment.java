package org.fsig.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What one arc of a {@link Lattice} reads: a whole word, or a boundary. */
public sealed interface Segment {
    /** Hands over the kind and the text of each symbol. */
    void spell(BiConsumer<Symbol.Kind, String> symbols);

    default List<Symbol> symbols() {
        List<Symbol> symbols = new ArrayList<>();
        spell((kind, text) -> symbols.add(new Symbol(kind, text)));
        return symbols;
    }

    /**
     * A word in one of its readings. A word that has none is just its form.
     *
     * @param interned the same form and reading without the function, if they are interned. It only saves time
     */
    record OfWord(
            Word word, @Nullable Reading reading, @Nullable InternedReading interned) implements Segment {
        public OfWord(Word word, @Nullable Reading reading) {
            this(word, reading, null);
        }

        @Override
        public void spell(BiConsumer<Symbol.Kind, String> symbols) {
            symbols.accept(Symbol.Kind.FORM, word.form());
            if (reading != null) {
                reading.spell(symbols);
            }
        }
    }

    /** A boundary. */
    record OfBoundary(Boundary boundary) implements Segment {
        @Override
        public void spell(BiConsumer<Symbol.Kind, String> symbols) {
            symbols.accept(Symbol.Kind.TAG, boundary.toString());
        }
    }
}
