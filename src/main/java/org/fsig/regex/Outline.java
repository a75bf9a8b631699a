package org.fsig.regex;

/**
 * How the matches of an expression can start and end, and how long they can be. A grammar has dozens of expressions,
 * and each new word meets them all; comparing outlines turns most of them away in one instruction.
 *
 * @param firsts the {@linkplain #bitOf bits} of the characters that a match can start with
 * @param lasts the same for its end
 * @param lengths a bit for each length in code points; the highest also stands for all greater ones
 */
public record Outline(int firsts, int lasts, long lengths) {
    private static final int ASCII_BITS = 26;
    private static final int CHARACTER_BITS = ASCII_BITS + 1;

    /** The bit of all characters outside ASCII. */
    static final int WIDE = 1 << ASCII_BITS;

    /** The bit of the end of the text. */
    static final int END = 1 << CHARACTER_BITS;

    /** The length from which a mask does not tell texts apart. */
    private static final int LONG_TEXT = Long.SIZE - 2 * CHARACTER_BITS - 1;

    private static final Outline EMPTY = new Outline(0, 0, 1);

    /** The bit that stands for a character. It depends only on the low five bits in ASCII, and so not on case. */
    static int bitOf(int character) {
        return character < CharClass.ASCII ? 1 << (character & 31) % ASCII_BITS : WIDE;
    }

    /** The mask of a text. An expression can match it only if one of {@link Regex#outlines} has all of these bits. */
    public static long maskOf(String text) {
        return maskOf(text, 0, text.length());
    }

    static long maskOf(String text, int from, int to) {
        return from == to
                ? 0
                : mask(
                        bitOf(text.charAt(from)),
                        bitOf(text.charAt(to - 1)),
                        1L << Math.min(text.codePointCount(from, to), LONG_TEXT));
    }

    long mask() {
        return mask(firsts, lasts, lengths | (lengths >>> LONG_TEXT == 0 ? 0 : 1L << LONG_TEXT));
    }

    private static long mask(long firsts, long lasts, long lengths) {
        return firsts | lasts << CHARACTER_BITS | lengths << (2 * CHARACTER_BITS);
    }

    /** The most UTF-16 units that a match can have. */
    int maxUnits() {
        return lengths < 0 ? Integer.MAX_VALUE : 2 * (Long.SIZE - Long.numberOfLeadingZeros(lengths));
    }

    static Outline of(RegexNode node) {
        if (node instanceof RegexNode.Verbatim one) {
            return new Outline(bitOf(one.codePoint()), bitOf(one.codePoint()), 2);
        } else if (node instanceof RegexNode.OneOf one) {
            return new Outline(one.characters().bits, one.characters().bits, 2);
        } else if (node instanceof RegexNode.Folded folded) {
            String text = folded.text();
            return new Outline(
                    bitOf(text.charAt(0)) | WIDE,
                    bitOf(text.charAt(text.length() - 1)) | WIDE,
                    (2L << Math.min(text.length(), Long.SIZE - 1)) - 2);
        } else if (node instanceof RegexNode.Concatenation concatenation) {
            Outline all = EMPTY;
            for (RegexNode part : concatenation.parts()) {
                all = all.then(of(part));
            }
            return all;
        } else if (node instanceof RegexNode.Alternation alternation) {
            var any = new Outline(0, 0, 0);
            for (RegexNode option : alternation.options()) {
                any = any.or(of(option));
            }
            return any;
        } else if (node instanceof RegexNode.Repeat repeat) {
            return of(repeat.body()).repeated(repeat.min(), repeat.max());
        } else if (node instanceof RegexNode.Capture capture) {
            return of(capture.body());
        } else if (node instanceof RegexNode.Atomic atomic) {
            return of(atomic.body());
        }
        return node instanceof RegexNode.BackReference ? new Outline(END - 1, END - 1, -1) : EMPTY;
    }

    private Outline or(Outline other) {
        return new Outline(firsts | other.firsts, lasts | other.lasts, lengths | other.lengths);
    }

    private Outline then(Outline next) {
        long sums = 0;
        for (long rest = next.lengths; rest != 0; rest &= rest - 1) {
            int shift = Long.numberOfTrailingZeros(rest);
            sums |= lengths << shift | (lengths >>> (Long.SIZE - 1 - shift) == 0 ? 0 : Long.MIN_VALUE);
        }
        return new Outline(
                firsts | ((lengths & 1) == 0 ? 0 : next.firsts),
                next.lasts | ((next.lengths & 1) == 0 ? 0 : lasts),
                sums);
    }

    /** Copies beyond the 64th add no length that is told apart. */
    private Outline repeated(int min, int max) {
        Outline all = EMPTY;
        for (int copy = 0; copy < Long.SIZE && copy != max; copy++) {
            all = all.then(copy < min ? this : or(EMPTY));
        }
        return all;
    }
}
