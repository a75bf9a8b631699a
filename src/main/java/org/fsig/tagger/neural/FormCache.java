package org.fsig.tagger.neural;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the commoner forms, in a fixed number of slots. A rare form wears down the credit of the weakest in its set of
 * slots before it takes its place. Threads share it without locks: a race costs only work that is done twice.
 */
final class FormCache {
    private static final int WAYS = 4;
    private static final int MAX_CREDIT = 8;

    private final @Nullable Form[] slots;

    /** The hash of each slot's form, so that only a likely one is fetched from memory. */
    private final int[] hashes;

    FormCache(int capacity) {
        slots = new Form[Math.max(1, capacity / WAYS) * WAYS];
        hashes = new int[slots.length];
    }

    /** The form of each text, or null. Each step has its own loop, so that the processor fetches for many at once. */
    @Nullable
    Form[] getAll(List<String> texts) {
        int[] places = new int[texts.size()];
        for (int i = 0; i < places.length; i++) {
            places[i] = placeOf(texts.get(i).hashCode());
        }
        @Nullable Form[] forms = new Form[places.length];
        for (int i = 0; i < forms.length; i++) {
            forms[i] = slots[places[i]];
        }
        for (int i = 0; i < forms.length; i++) {
            Form form = forms[i];
            places[i] = form == null ? -1 : form.text.length();
        }
        for (int i = 0; i < forms.length; i++) {
            Form form = forms[i];
            if (form == null || places[i] != texts.get(i).length() || !form.text.equals(texts.get(i))) {
                forms[i] = null;
            } else if (form.credit < MAX_CREDIT) {
                form.credit++;
            }
        }
        return forms;
    }

    /** The slot that has the hash, or else any slot of its set. A branch here could not be predicted. */
    private int placeOf(int hash) {
        int first = firstSlotOf(hash);
        int way = 0;
        for (int other = 1; other < WAYS; other++) {
            int difference = hashes[first + other] ^ hash;
            way |= other & ~((difference | -difference) >> (Integer.SIZE - 1));
        }
        return first + way;
    }

    /** Offers a form that the cache lacks. */
    void offer(Form form) {
        int hash = form.text.hashCode();
        int first = firstSlotOf(hash);
        int weakest = first;
        for (int index = first; index < first + WAYS; index++) {
            // Only one form of a hash can be found.
            if (hashes[index] == hash) {
                weakest = index;
                break;
            }
            weakest = credit(index) < credit(weakest) ? index : weakest;
        }
        Form rival = slots[weakest];
        if (rival == null || rival.credit-- <= 0) {
            slots[weakest] = form;
            hashes[weakest] = hash;
        }
    }

    private int firstSlotOf(int hash) {
        return WAYS * (int) ((Integer.toUnsignedLong(hash * 0x9e3779b1) * (slots.length / WAYS)) >>> Integer.SIZE);
    }

    private int credit(int index) {
        Form form = slots[index];
        return form == null ? Integer.MIN_VALUE : form.credit;
    }
}
