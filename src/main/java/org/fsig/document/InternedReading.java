package org.fsig.document;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.fsig.rules.Alphabet;
import org.fsig.rules.LabelString;
import org.jspecify.annotations.Nullable;

/**
 * A form in a reading without a function, which is kept from one sentence to the next. It remembers its labels in the
 * grammar that read it last, so its texts are looked up only once. Threads may share it: a race costs only work that
 * is done twice.
 */
public final class InternedReading {
    private final String form;
    private final Reading reading;
    private @Nullable LabelString labels;

    public InternedReading(String form, Reading reading) {
        this.form = form;
        this.reading = reading;
    }

    public Reading reading() {
        return reading;
    }

    /** The labels of the form, the lemma and the tags. */
    public LabelString labelsIn(Alphabet alphabet) {
        LabelString known = labels;
        return known != null && known.isOf(alphabet) ? known : lookUp(alphabet);
    }

    private LabelString lookUp(Alphabet alphabet) {
        var spelt = new IntArrayList();
        alphabet.addLabels(Symbol.Kind.FORM, form, spelt);
        reading.spell((kind, text) -> alphabet.addLabels(kind, text, spelt));
        LabelString interned = alphabet.intern(spelt);
        labels = interned;
        return interned;
    }
}
