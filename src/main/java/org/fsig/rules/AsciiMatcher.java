package org.fsig.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fast path for the common regular expressions on ASCII text. A grammar has dozens of expressions, and each new word
 * form meets them all; RE2/J takes about a microsecond for each, and is slow to load. This takes a few nanoseconds.
 *
 * <p>Each top-level alternative becomes a Glushkov automaton: its states are the character positions of the expression,
 * and a set of them is the bits of a long. Matching takes linear time. Immutable.
 */
final class AsciiMatcher {
    private static final int ASCII = 128;
    private static final String SPECIAL = "\\^$.|?*+()[]{}";

    // An outline has a bit for each class of first character, each class of last character, and each length.
    private static final int CHARACTER_CLASSES = 26;
    private static final int LONG_TEXT = Long.SIZE - 2 * CHARACTER_CLASSES - 1;

    private final Alternative[] alternatives;

    private AsciiMatcher(List<Alternative> alternatives) {
        this.alternatives = alternatives.toArray(new Alternative[0]);
    }

    /** Three bits that tell how an ASCII text starts and ends, and how long it is. None for the empty text. */
    static long outlineOf(String text) {
        return text.isEmpty()
                ? 0
                : bitOf(text.charAt(0))
                        | bitOf(text.charAt(text.length() - 1)) << CHARACTER_CLASSES
                        | bitOfLength(text.length());
    }

    private static long bitOf(int character) {
        return 1L << (character & 31) % CHARACTER_CLASSES;
    }

    private static long bitOfLength(int length) {
        return 1L << (2 * CHARACTER_CLASSES + Math.min(length, LONG_TEXT));
    }

    /** The union of the {@linkplain #outlineOf outlines} of all matching texts, which rules most other texts out. */
    long outline() {
        long outline = 0;
        for (Alternative alternative : alternatives) {
            outline |= alternative.outline;
        }
        return outline;
    }

    /**
     * Compiles a valid expression. Returns null unless it is short, and has only literals, {@code .}, classes with
     * ranges, groups, {@code |} and repetition.
     */
    static @Nullable AsciiMatcher of(String regex, boolean anyCase) {
        List<Alternative> alternatives = new ArrayList<>();
        for (int start = 0; start <= regex.length(); ) {
            var alternative = new Alternative(regex, start, anyCase);
            if (!alternative.supported) {
                return null;
            }
            alternatives.add(alternative);
            start = alternative.at + 1;
        }
        return new AsciiMatcher(alternatives);
    }

    static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= ASCII) {
                return false;
            }
        }
        return true;
    }

    /** Whether the whole text, which must be ASCII, matches. */
    boolean matches(String text) {
        long outline = outlineOf(text);
        for (Alternative alternative : alternatives) {
            if ((outline & ~alternative.outline) == 0 && alternative.matches(text)) {
                return true;
            }
        }
        return false;
    }

    /** The positions that can come first and last in a subexpression, and whether it matches the empty text. */
    private record Part(long first, long last, boolean nullable) {
        static final Part EMPTY = new Part(0, 0, true);

        Part optional() {
            return new Part(first, last, true);
        }
    }

    /** Parses one alternative by recursive descent, and builds its automaton on the way. */
    private static final class Alternative {
        private final String regex;
        private final boolean anyCase;

        // For each position, the characters that it matches, and the positions that can follow it.
        private final List<BitSet> characters = new ArrayList<>();
        private final long[] follow = new long[Long.SIZE];

        /** For each character, the positions that match it. */
        private final long[] positions = new long[ASCII];

        private final Part whole;
        private final long outline;
        private int at;
        private int atoms;
        private boolean supported = true;

        Alternative(String regex, int start, boolean anyCase) {
            this.regex = regex;
            this.anyCase = anyCase;
            at = start;
            whole = sequence();
            supported &= at == regex.length() || sees("|");
            outline = supported ? outline() : 0;
        }

        private long outline() {
            long bits = bitsOfCharactersAt(whole.first()) | bitsOfCharactersAt(whole.last()) << CHARACTER_CLASSES;
            long reached = whole.first();
            for (int length = 1; length < LONG_TEXT; length++) {
                bits |= (reached & whole.last()) != 0 ? bitOfLength(length) : 0;
                reached = following(reached);
            }
            return bits | (reached != 0 ? bitOfLength(LONG_TEXT) : 0);
        }

        private long bitsOfCharactersAt(long somePositions) {
            long bits = 0;
            for (long rest = somePositions; rest != 0; rest &= rest - 1) {
                BitSet set = characters.get(Long.numberOfTrailingZeros(rest));
                for (int c = set.nextSetBit(0); c >= 0; c = set.nextSetBit(c + 1)) {
                    bits |= bitOf(c);
                }
            }
            return bits;
        }

        private long following(long somePositions) {
            long next = 0;
            for (long rest = somePositions; rest != 0; rest &= rest - 1) {
                next |= follow[Long.numberOfTrailingZeros(rest)];
            }
            return next;
        }

        boolean matches(String text) {
            long candidates = whole.first();
            long matched = 0;
            for (int i = 0; i < text.length(); i++) {
                matched = candidates & positions[text.charAt(i)];
                if (matched == 0) {
                    return false;
                }
                candidates = following(matched);
            }
            return text.isEmpty() ? whole.nullable() : (matched & whole.last()) != 0;
        }

        private boolean sees(String oneOf) {
            return supported && at < regex.length() && oneOf.indexOf(regex.charAt(at)) >= 0;
        }

        private boolean skip(String oneOf) {
            boolean present = sees(oneOf);
            at += present ? 1 : 0;
            return present;
        }

        private Part sequence() {
            Part result = Part.EMPTY;
            while (supported && at < regex.length() && !sees("|)")) {
                result = concatenate(result, repeated());
            }
            return result;
        }

        private Part concatenate(Part left, Part right) {
            link(left.last(), right.first());
            return new Part(
                    left.first() | (left.nullable() ? right.first() : 0),
                    right.last() | (right.nullable() ? left.last() : 0),
                    left.nullable() && right.nullable());
        }

        private void link(long from, long to) {
            for (long rest = from; rest != 0; rest &= rest - 1) {
                follow[Long.numberOfTrailingZeros(rest)] |= to;
            }
        }

        /** Parses an atom and its repetition. A counted one is written out, by parsing the atom again for each copy. */
        private Part repeated() {
            int start = at;
            Part copy = atom();
            int min = sees("?*") ? 0 : 1;
            int max = sees("*+") ? -1 : 1;
            if (!skip("?*+") && skip("{")) {
                min = number();
                max = !skip(",") ? min : sees("}") ? -1 : number();
                supported &= skip("}") && max != 0;
            }
            int end = at;
            int copies = max < 0 ? Math.max(1, min) : max;
            Part result = Part.EMPTY;
            for (int i = 0; i < copies && supported; i++) {
                if (i > 0) {
                    at = start;
                    copy = atom();
                }
                if (max < 0 && i + 1 == copies) {
                    link(copy.last(), copy.first());
                }
                result = concatenate(result, i < min ? copy : copy.optional());
            }
            at = end;
            return result;
        }

        private int number() {
            int start = at;
            while (at - start < 2 && sees("0123456789")) {
                at++;
            }
            supported &= at > start && (at == start + 1 || regex.charAt(start) != '0');
            return supported ? Integer.parseInt(regex.substring(start, at)) : 0;
        }

        private Part atom() {
            supported &= ++atoms <= Long.SIZE;
            if (skip("(")) {
                Part result = sequence();
                while (skip("|")) {
                    Part other = sequence();
                    result = new Part(
                            result.first() | other.first(),
                            result.last() | other.last(),
                            result.nullable() || other.nullable());
                }
                supported &= skip(")");
                return result;
            }
            var set = new BitSet(ASCII);
            if (skip(".")) {
                set.set(0, ASCII);
            } else if (skip("[")) {
                readClass(set);
            } else {
                char literal = character(SPECIAL);
                add(set, literal, literal);
            }
            long position = 1L << characters.size();
            characters.add(set);
            for (int c = set.nextSetBit(0); c >= 0; c = set.nextSetBit(c + 1)) {
                positions[c] |= position;
            }
            return supported ? new Part(position, position, false) : Part.EMPTY;
        }

        private void readClass(BitSet set) {
            boolean negated = skip("^");
            do {
                char low = character("[]");
                boolean range = sees("-") && !regex.startsWith("-]", at) && skip("-");
                add(set, low, range ? character("[]") : low);
            } while (supported && !skip("]"));
            if (negated) {
                set.flip(0, ASCII);
            }
        }

        /** Parses a literal character. After a backslash, only punctuation is literal. */
        private char character(String special) {
            boolean escaped = skip("\\");
            supported &= at < regex.length() && (escaped ? sees(SPECIAL + "-'\"/") : !sees(special));
            char c = supported ? regex.charAt(at++) : 0;
            supported &= !Character.isSurrogate(c);
            return c;
        }

        private void add(BitSet set, char low, char high) {
            // Some letters outside ASCII, such as the Kelvin sign, have a case variant inside it.
            supported &= !anyCase || high < ASCII || (low == high && !Character.isLetter(low));
            for (char c = low; c <= high && c < ASCII; c++) {
                set.set(c);
                if (anyCase) {
                    set.set(Character.toLowerCase(c));
                    set.set(Character.toUpperCase(c));
                }
            }
        }
    }
}
