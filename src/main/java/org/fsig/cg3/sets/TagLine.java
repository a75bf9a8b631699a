package org.fsig.cg3.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tags of a reading, or of one of its subreadings, with the sets that they match. The first tag is the word form
 * and the second is the lemma, both in their quotes. Immutable; get one from {@link TagLines}.
 */
public final class TagLine {
    /** The tag of the cohort that stands before each window. */
    public static final String START = ">>>";

    /** The tag that the last cohort of a window gets. */
    public static final String END = "<<<";

    /** The index of the first tag after the lemma. */
    public static final int FIRST_TAG = 2;

    final String[] tags;
    private final long[] bits;
    private final @Nullable String mapping;

    /** The numeric tags, parsed on demand. Threads may race to do so, which is safe since the list is immutable. */
    private @Nullable List<NumericRange> numbers;

    /** The tags in {@link TagOrder}, sorted on demand. Threads may race here too. */
    private @Nullable List<String> sorted;

    TagLine(String[] tags, long[] bits, @Nullable String mapping) {
        this.tags = tags;
        this.bits = bits;
        this.mapping = mapping;
    }

    public static boolean isForm(String tag) {
        return tag.length() > 4 && tag.startsWith("\"<") && tag.endsWith(">\"");
    }

    public static boolean isLemma(String tag) {
        return tag.length() > 1 && tag.startsWith("\"") && tag.endsWith("\"") && !isForm(tag);
    }

    public String form() {
        return tags[0];
    }

    public String lemma() {
        return tags[1];
    }

    public int size() {
        return tags.length;
    }

    public String tag(int index) {
        return tags[index];
    }

    /** A copy of the tags, which the caller may change. */
    public List<String> toList() {
        return new ArrayList<>(Arrays.asList(tags));
    }

    /** The line's last mapping tag, or null. */
    public @Nullable String mapping() {
        return mapping;
    }

    /** Whether two lines have the same tags in any order and number, leaving out mapping tags. */
    public boolean hasSamePlainTags(TagLine other) {
        return this == other || (lemma().equals(other.lemma()) && isWithin(other) && other.isWithin(this));
    }

    private boolean isWithin(TagLine other) {
        for (int i = tags.length - 1; i >= FIRST_TAG; i--) {
            String tag = tags[i];
            boolean found = tag.equals(mapping) || (i < other.tags.length && tag.equals(other.tags[i]));
            for (int j = FIRST_TAG; j < other.tags.length && !found; j++) {
                found = tag.equals(other.tags[j]);
            }
            if (!found) {
                return false;
            }
        }
        return true;
    }

    /** A bit for the slot of each set that the line may match. The array is shared, and must not be changed. */
    public long[] bits() {
        return bits;
    }

    public boolean mayMatch(int slot) {
        return (bits[slot >>> 6] & (1L << slot)) != 0;
    }

    /** The tags in the order in which CG-3 tries a pattern on them. */
    List<String> inTagOrder() {
        List<String> known = sorted;
        if (known == null) {
            known = List.copyOf(Arrays.stream(tags).sorted(TagOrder.OF_TEXTS).toList());
            sorted = known;
        }
        return known;
    }

    List<NumericRange> numbers() {
        List<NumericRange> known = numbers;
        if (known == null) {
            List<NumericRange> found = new ArrayList<>();
            for (String tag : tags) {
                NumericRange number = NumericRange.of(tag);
                if (number != null) {
                    found.add(number);
                }
            }
            known = List.copyOf(found);
            numbers = known;
        }
        return known;
    }
}
