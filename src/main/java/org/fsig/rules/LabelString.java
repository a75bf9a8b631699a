package org.fsig.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Labels that an {@link Alphabet} has interned, so that equal ones are nearly always the same object. Immutable. */
public final class LabelString {
    private final Alphabet alphabet;
    private final int[] labels;
    private final int hash;

    LabelString(Alphabet alphabet, int[] labels) {
        this.alphabet = alphabet;
        this.labels = labels;
        hash = Arrays.hashCode(labels);
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean isOf(Alphabet other) {
        return alphabet == other;
    }

    /** A copy of the labels. */
    public IntArrayList toList() {
        return new IntArrayList(labels);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LabelString that && that.isOf(alphabet) && Arrays.equals(labels, that.labels);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
