package org.fsig.parse.search;

import java.util.Arrays;
import java.util.Objects;
import org.fsig.rules.LabelString;
import org.jspecify.annotations.Nullable;

/**
 * The classes of the interned readings that were seen last, by their labels and their function. It has a fixed number
 * of slots, and a new key takes the place of the one in its slot.
 *
 * <p>Keys are compared by identity, so that they need not be fetched from memory. A needless miss costs only time. Not
 * thread-safe.
 */
final class RecentClasses {
    private static final int SLOT_BITS = 15;

    // A slot has these parts, side by side.
    private static final int LABELS = 0;
    private static final int FUNCTION = 1;
    private static final int CLASS = 2;
    private static final int PARTS = 3;

    private final @Nullable Object[] slots = new Object[PARTS << SLOT_BITS];

    @SuppressWarnings("ReferenceEquality")
    @Nullable
    LabelClass get(LabelString labels, @Nullable String function) {
        int slot = slotOf(labels, function);
        return slots[slot + LABELS] == labels && slots[slot + FUNCTION] == function
                ? (LabelClass) slots[slot + CLASS]
                : null;
    }

    void put(LabelString labels, @Nullable String function, LabelClass labelClass) {
        int slot = slotOf(labels, function);
        slots[slot + LABELS] = labels;
        slots[slot + FUNCTION] = function;
        slots[slot + CLASS] = labelClass;
    }

    void forget() {
        Arrays.fill(slots, null);
    }

    private static int slotOf(LabelString labels, @Nullable String function) {
        int hash = (labels.hashCode() * 0x85ebca6b + Objects.hashCode(function)) * 0x9e3779b1;
        return PARTS * (hash >>> (Integer.SIZE - SLOT_BITS));
    }
}
