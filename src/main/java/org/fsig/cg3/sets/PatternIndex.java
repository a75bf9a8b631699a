package org.fsig.cg3.sets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Finds which of thousands of patterns occur in a string, by trying only those whose required text it may contain. */
final class PatternIndex {
    private static final int BUCKETS = 1 << 12;

    /** The patterns by a hash of two adjacent characters of their required text. */
    private final @Nullable Entry[] buckets = new Entry[BUCKETS];

    private @Nullable Entry unindexed;
    private boolean empty = true;

    void add(TagRegex regex, int id) {
        empty = false;
        String text = regex.required;
        if (text.length() < 2) {
            unindexed = new Entry(regex, id, 0, unindexed);
            return;
        }
        // The least crowded bucket, leaving out the quotes that every word has if there is a choice.
        int best = 0;
        for (int at = 1; at + 1 < text.length(); at++) {
            best = crowding(text, at) < crowding(text, best) ? at : best;
        }
        buckets[bucket(text, best)] = new Entry(regex, id, best, buckets[bucket(text, best)]);
    }

    private int crowding(String text, int at) {
        int count = text.startsWith("\"<", at) || text.startsWith(">\"", at) ? BUCKETS : 0;
        for (Entry entry = buckets[bucket(text, at)]; entry != null; entry = entry.next) {
            count++;
        }
        return count;
    }

    private static int bucket(String text, int at) {
        return (text.charAt(at) * 67 + text.charAt(at + 1)) & (BUCKETS - 1);
    }

    boolean isEmpty() {
        return empty;
    }

    void addMatches(String text, IntArrayList ids) {
        for (Entry entry = unindexed; entry != null; entry = entry.next) {
            if (entry.regex.occursIn(text)) {
                ids.add(entry.id);
            }
        }
        for (int at = 0; at + 1 < text.length(); at++) {
            for (Entry entry = buckets[bucket(text, at)]; entry != null; entry = entry.next) {
                String required = entry.regex.required;
                int start = at - entry.offset;
                if (text.startsWith(required, start) && text.indexOf(required) == start && entry.regex.occursIn(text)) {
                    ids.add(entry.id);
                }
            }
        }
    }

    /** A pattern in a bucket, with the offset of the two hashed characters in its required text. */
    private record Entry(
            TagRegex regex, int id, int offset, @Nullable Entry next) {}
}
