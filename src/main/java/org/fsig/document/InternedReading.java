package org.fsig.document;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A form in a reading without a function, which is kept from one sentence to the next. It remembers its labels in the
 * grammar that read it last, so its texts are looked up only once. Threads may share it: a race costs only work that
 * is done twice.
 */
public class InternedReading {
    private final String form;

    // The reading is taken apart, so that it need not be fetched from memory too.
    private final String lemma;
    private final List<String> tags;
    private final @Nullable Reading previous;

    private @Nullable Labels labels;

    public InternedReading(String form, Reading reading) {
        this.form = form;
        lemma = reading.lemma();
        tags = reading.tags();
        previous = reading.previous();
    }

    public final Reading withFunction(@Nullable String function) {
        return new Reading(lemma, tags, function, previous);
    }

    /** Hands over the form, and then the lemma and the tags of each part. */
    public final void spell(BiConsumer<Symbol.Kind, String> symbols) {
        symbols.accept(Symbol.Kind.FORM, form);
        withFunction(null).spell(symbols);
    }

    /** The labels that the last grammar to read this left here, or null if none has. */
    public final @Nullable Labels labels() {
        return labels;
    }

    public final void remember(Labels newLabels) {
        labels = newLabels;
    }

    /** A grammar's own encoding of a reading. An implementation must be immutable. */
    public interface Labels {}
}
