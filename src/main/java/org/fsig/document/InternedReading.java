package org.fsig.document;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A form in a reading without a function, which is kept from one sentence to the next. It remembers its labels in the
 * grammar that read it last, so its texts are looked up only once. Threads may share it: a race costs only work that
 * is done twice.
 */
public final class InternedReading {
    private final String form;
    private final Reading reading;
    private @Nullable Labels labels;

    public InternedReading(String form, Reading reading) {
        this.form = form;
        this.reading = reading;
    }

    public Reading reading() {
        return reading;
    }

    /** Hands over the form, and then the lemma and the tags of each part. */
    public void spell(BiConsumer<Symbol.Kind, String> symbols) {
        symbols.accept(Symbol.Kind.FORM, form);
        reading.spell(symbols);
    }

    /** The labels that the last grammar to read this left here, or null if none has. */
    public @Nullable Labels labels() {
        return labels;
    }

    public void remember(Labels newLabels) {
        labels = newLabels;
    }

    /** A grammar's own encoding of a reading. An implementation must be immutable. */
    public interface Labels {}
}
