package org.fsig.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.fsig.document.InternedReading;
import org.jspecify.annotations.Nullable;

/** Labels that an {@link Alphabet} has interned, so that equal ones are nearly always the same object. Immutable. */
public final class LabelString implements InternedReading.Labels {
    /** A token for the alphabet, which is not held itself so that a cached string keeps no grammar in memory. */
    private final Object owner;

    private final int[] labels;
    private final int hash;

    LabelString(Object owner, int[] labels) {
        this.owner = owner;
        this.labels = labels;
        hash = Arrays.hashCode(labels);
    }

    boolean isOf(Alphabet alphabet) {
        return owner.equals(alphabet.identity);
    }

    /** A copy of the labels. */
    public IntArrayList toList() {
        return new IntArrayList(labels);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LabelString that && owner.equals(that.owner) && Arrays.equals(labels, that.labels);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
