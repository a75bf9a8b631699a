package org.fsig.tagger.neural;

import org.jspecify.annotations.Nullable;

/**
 * Keeps a value for the commoner forms, in a fixed number of slots. A rare form wears down the credit of the weakest
 * in its set of slots before it takes its place. Threads share it without locks: a race costs only work that is done
 * twice. The values must be safe to publish through a final field.
 */
final class FormCache<V> {
    private static final int WAYS = 4;
    private static final int MAX_CREDIT = 8;

    private final @Nullable Slot<V>[] slots;

    /** The hash of each slot's form, so that only a likely slot is fetched from memory. */
    private final int[] hashes;

    @SuppressWarnings({"unchecked", "rawtypes"})
    FormCache(int capacity) {
        slots = new Slot[Math.max(1, capacity / WAYS) * WAYS];
        hashes = new int[slots.length];
    }

    @Nullable
    V get(String form) {
        int first = firstSlotOf(form);
        for (int index = first; index < first + WAYS; index++) {
            Slot<V> slot = hashes[index] == form.hashCode() ? slots[index] : null;
            if (slot != null && slot.form.equals(form)) {
                if (slot.credit < MAX_CREDIT) {
                    slot.credit++;
                }
                return slot.value;
            }
        }
        return null;
    }

    /** Offers the value of a form that the cache lacks. */
    void offer(String form, V value) {
        int first = firstSlotOf(form);
        int weakest = first;
        for (int index = first + 1; index < first + WAYS; index++) {
            weakest = credit(index) < credit(weakest) ? index : weakest;
        }
        Slot<V> rival = slots[weakest];
        if (rival == null || rival.credit-- <= 0) {
            slots[weakest] = new Slot<>(form, value);
            hashes[weakest] = form.hashCode();
        }
    }

    private int firstSlotOf(String form) {
        long hash = Integer.toUnsignedLong(form.hashCode() * 0x9e3779b1);
        return WAYS * (int) ((hash * (slots.length / WAYS)) >>> Integer.SIZE);
    }

    private int credit(int index) {
        Slot<V> slot = slots[index];
        return slot == null ? Integer.MIN_VALUE : slot.credit;
    }

    private static final class Slot<V> {
        final String form;
        final V value;
        int credit = 1;

        Slot(String form, V value) {
            this.form = form;
            this.value = value;
        }
    }
}
