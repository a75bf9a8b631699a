package org.fsig.regex;

import java.util.Arrays;
import java.util.List;

/** A set of code points. ASCII is looked up in a bitmap, and the rest by the way the set was made. Immutable. */
final class CharClass {
    static final int ASCII = 128;
    static final CharClass ANY = ranges(false, 0, Character.MAX_CODE_POINT);
    static final CharClass LINE_BREAK = ranges(false, '\n', '\r', 0x85, 0x85, 0x2028, 0x2029);

    private static final int LONG_S = 0x17f;
    private static final int KELVIN = 0x212a;

    /** The first and the last code point of each range, in ascending order. */
    private final int[] ranges;

    private final boolean anyCase;

    /** Further members, besides those of the ranges. */
    private final List<CharClass> parts;

    private final boolean negated;

    /** The members below 64, and those from 64 to 127. */
    private final long low;

    private final long high;

    /** The {@linkplain Outline#bitOf bits} of all members. */
    final int bits;

    private CharClass(int[] ranges, boolean anyCase, List<CharClass> parts, boolean negated) {
        this.ranges = ranges;
        this.anyCase = anyCase;
        this.parts = parts;
        this.negated = negated;
        long[] ascii = new long[2];
        for (int i = 0; i < ranges.length && ranges[i] < ASCII; i += 2) {
            for (int c = ranges[i]; c <= Math.min(ranges[i + 1], ASCII - 1); c++) {
                ascii[c >> 6] |= 1L << c;
            }
        }
        if (anyCase) {
            // These two are the only characters outside ASCII that fold into it.
            ascii[1] |= (inRanges(ranges, LONG_S) ? 1L << ('s' - 64) : 0)
                    | (inRanges(ranges, KELVIN) ? 1L << ('k' - 64) : 0);
            long letters = (ascii[1] | ascii[1] >>> 32) & 0x7fffffe;
            ascii[1] |= letters | letters << 32;
        }
        int all = negated || anyCase || (ranges.length > 0 && ranges[ranges.length - 1] >= ASCII) ? Outline.WIDE : 0;
        for (CharClass part : parts) {
            ascii[0] |= part.low;
            ascii[1] |= part.high;
            all |= part.bits & Outline.WIDE;
        }
        low = negated ? ~ascii[0] : ascii[0];
        high = negated ? ~ascii[1] : ascii[1];
        for (long rest = low | high; rest != 0; rest &= rest - 1) {
            all |= Outline.bitOf(Long.numberOfTrailingZeros(rest));
        }
        bits = all;
    }

    /** The class of ascending ranges, each given by its first and last code point. */
    static CharClass ranges(boolean anyCase, int... ranges) {
        return new CharClass(ranges, anyCase, List.of(), false);
    }

    static CharClass union(List<CharClass> parts) {
        return parts.size() == 1 ? parts.get(0) : new CharClass(new int[0], false, List.copyOf(parts), false);
    }

    CharClass complement() {
        return new CharClass(ranges, anyCase, parts, !negated);
    }

    CharClass intersection(CharClass other) {
        return union(List.of(complement(), other.complement())).complement();
    }

    boolean contains(int codePoint) {
        if (codePoint < ASCII) {
            return ((codePoint < Long.SIZE ? low : high) >>> codePoint & 1) != 0;
        }
        boolean found = inRanges(ranges, codePoint);
        if (!found && anyCase) {
            for (int other : UnicodeTables.otherCasesOf(codePoint)) {
                found |= inRanges(ranges, other);
            }
        }
        for (int i = 0; !found && i < parts.size(); i++) {
            found = parts.get(i).contains(codePoint);
        }
        return found != negated;
    }

    private static boolean inRanges(int[] ranges, int codePoint) {
        int index = Arrays.binarySearch(ranges, codePoint);
        return index >= 0 || (~index & 1) == 1;
    }
}
