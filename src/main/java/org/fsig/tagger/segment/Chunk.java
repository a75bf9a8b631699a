package org.fsig.tagger.segment;

import java.util.regex.Matcher;
import org.fsig.base.Characters;
import org.fsig.tagger.segment.LinearClassifier.Question;
import org.jspecify.annotations.Nullable;

/**
 * Text between two spaces, as the units that are never cut: an address, a run of letters, a run of digits, or any
 * other character with its accents and modifiers. In scripts that are written without spaces, each letter is a unit.
 */
public final class Chunk {
    /** The features see every web or mail address as this one word. */
    private static final String ADDRESS = "address";

    private static final int ADDRESS_SHAPE = ADDRESS.hashCode();

    /** The shape of one letter of a script that has no capitals. */
    private static final int CASELESS_SHAPE = "c".hashCode();

    private static final int JOINER = 0x200d;
    private static final int FIRST_UNSPACED_SCRIPT = 0x0e00;

    /** Features see at most this many units to each side, so that the time is linear in a chunk's length. */
    private static final int HORIZON = 8;

    private static final int TEMPLATES = 22;

    /** What the features see beyond the ends of the chunk. */
    private static final Unit NOTHING = new Unit(0, 0, 0, 0, ' ', false, false);

    private final char[] text;
    private final Unit[] units;
    private int unitCount;

    Chunk(String chunk) {
        text = chunk.toCharArray();
        units = new Unit[text.length];
        Matcher address = Forms.mayHoldAddress(chunk) ? nextAddress(Forms.ADDRESS.matcher(chunk)) : null;
        for (int at = 0; at < text.length; at = units[unitCount++].end()) {
            if (address != null && address.start() <= at) {
                units[unitCount] = Unit.of(ADDRESS, ADDRESS_SHAPE, Math.max(address.end(), at + 1));
                address = nextAddress(address);
            } else {
                units[unitCount] = unitBetween(at, endOfUnit(at));
            }
        }
    }

    private static @Nullable Matcher nextAddress(Matcher addresses) {
        return addresses.find() ? addresses : null;
    }

    /** A unit of ASCII needs no normalising, and is described without making a string. */
    private Unit unitBetween(int start, int end) {
        int hash = 0;
        char lower = 0;
        for (int at = start; at < end; at++) {
            char c = text[at];
            if (c >= 0x80) {
                String plain = Forms.normalise(new String(text, start, end - start));
                return Unit.of(Forms.lower(plain), Forms.shapeHash(plain), end);
            }
            lower = c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : c;
            hash = 31 * hash + lower;
        }
        return new Unit(
                end,
                hash,
                Forms.shapeHash(text, start, end),
                end - start,
                lower,
                Characters.isLetterOrDigit(text[start]),
                false);
    }

    /**
     * Whether the text is only letters of a script that uses spaces. Such a chunk is one token, and is not analysed.
     */
    public static boolean isPlainWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_UNSPACED_SCRIPT || !Characters.isLetter(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    int unitCount() {
        return unitCount;
    }

    /** The index in the text at which the unit starts. */
    int start(int unit) {
        return unit == 0 ? 0 : units[unit - 1].end();
    }

    private int endOfUnit(int start) {
        int at = start;
        // An invisible character at the start, such as a direction mark, belongs to what follows it.
        while (at + 1 < text.length && isInvisible(text[at])) {
            at++;
        }
        int first = Forms.codePointAt(text, at);
        boolean isWord = isSpacedLetter(first);
        boolean isNumber = Characters.isDigit(first);
        int previous = first;
        at += Character.charCount(first);
        while (at < text.length) {
            int next = Forms.codePointAt(text, at);
            boolean continues = (isWord && isSpacedLetter(next))
                    || (isNumber && Characters.isDigit(next))
                    || previous == JOINER
                    || Characters.isMark(next)
                    || isInvisible(next)
                    || (next >= 0x1f3fb && next <= 0x1f3ff)
                    || (isFlagLetter(first) && isFlagLetter(next) && at == start + 2);
            if (!continues) {
                break;
            }
            previous = next;
            at += Character.charCount(next);
        }
        return at;
    }

    private static boolean isInvisible(int c) {
        return c >= 0x80 && Character.getType(c) == Character.FORMAT;
    }

    private static boolean isFlagLetter(int c) {
        return c >= 0x1f1e6 && c <= 0x1f1ff;
    }

    private static boolean isSpacedLetter(int c) {
        return Characters.isLetter(c) && (c < FIRST_UNSPACED_SCRIPT || hasSpacedScript(c));
    }

    private static boolean hasSpacedScript(int c) {
        return switch (Character.UnicodeScript.of(c)) {
            case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR -> false;
            default -> true;
        };
    }

    /** Whether an emoji or other pictograph touches the place before the unit. It is a word by itself. */
    boolean touchesPictograph(int unit) {
        return units[unit].isPictograph() || units[unit - 1].isPictograph();
    }

    boolean isAddress(int unit) {
        return units[unit].shape() == ADDRESS_SHAPE;
    }

    /** Whether an address meets a letter before the unit, as it does in a script that is written without spaces. */
    boolean touchesAddress(int unit) {
        return (isAddress(unit) && units[unit - 1].shape() == CASELESS_SHAPE)
                || (isAddress(unit - 1) && units[unit].shape() == CASELESS_SHAPE);
    }

    /** The features for deciding whether the token that began at {@code tokenStart} ends before the unit. */
    Question cutBefore(int unit, int tokenStart, String nextChunk) {
        Unit farLeft = at(unit - 2);
        Unit left = units[unit - 1];
        Unit right = units[unit];
        Unit farRight = at(unit + 1);
        // The hashes of several units combine as in List.hashCode, on which stored weights depend.
        int token = 1;
        int tokenShape = 1;
        for (int i = Math.max(tokenStart, unit - HORIZON); i < unit; i++) {
            token = 31 * token + units[i].hash();
            tokenShape = 31 * tokenShape + units[i].shape();
        }
        int rest = 1;
        int restShape = 1;
        for (int i = unit; i < unit + HORIZON && i < unitCount; i++) {
            rest = 31 * rest + units[i].hash();
            restShape = 31 * restShape + units[i].shape();
        }
        int next = firstKindOf(nextChunk);
        int isLong = tokenStart == unit - 1 ? 0 : 1;
        var features = new FeatureList(TEMPLATES);
        features.add(0, left.shape(), right.shape());
        features.add(1, left.hash(), right.shape());
        features.add(2, left.shape(), right.hash());
        features.add(3, left.hash(), right.hash());
        features.add(4, farLeft.shape(), left.shape(), right.shape());
        features.add(5, left.shape(), right.shape(), farRight.shape());
        features.add(6, farLeft.hash(), left.hash(), right.shape());
        features.add(7, left.shape(), right.hash(), farRight.hash());
        features.add(8, token, right.shape());
        features.add(9, token, rest);
        features.add(10, tokenShape, right.shape());
        features.add(11, tokenShape, restShape);
        features.add(12, left.shape(), rest);
        features.add(13, tokenShape, restShape, next);
        features.add(14, token, restShape, next);
        features.add(15, Math.min(left.length(), 6), left.shape(), restShape);
        features.add(16, left.last(), right.hash(), farRight.shape());
        features.add(17, isLong, left.shape(), farRight.shape());
        features.add(18, isLong, farLeft.shape(), left.shape());
        features.add(19, right.shape(), farRight.shape(), at(unit + 2).shape());
        features.add(20, isLong, left.shape(), unit > 1 && tokenStart == 0 ? 1 : 0);
        features.add(21, right.shape(), unit + 1 == unitCount ? 0 : 1);
        boolean wordsMeet = left.isAlphanumeric() && right.isAlphanumeric();
        return new Question(features.toArray(), wordsMeet || left.hash() == right.hash() ? -1 : 1);
    }

    private Unit at(int unit) {
        return unit < 0 || unit >= unitCount ? NOTHING : units[unit];
    }

    /** The kind of the first character once the chunk is normalised, or 0 for an empty chunk. */
    private static int firstKindOf(String chunk) {
        if (chunk.isEmpty()) {
            return 0;
        }
        // Only an accent after it can change an ASCII character.
        boolean isSettled = chunk.charAt(0) < 0x80 && (chunk.length() == 1 || chunk.charAt(1) < 0x80);
        return Forms.kind(Forms.firstCodePoint(
                isSettled ? chunk : Forms.normalise(chunk.substring(0, Math.min(chunk.length(), HORIZON)))));
    }

    /**
     * What the features see of a unit, once it is normalised and in lower case.
     *
     * @param end the index in the chunk at which the unit ends
     * @param shape the hash code of the shape that the unit had with its capitals
     * @param isAlphanumeric whether the unit starts with a letter or a digit
     */
    private record Unit(
            int end, int hash, int shape, int length, char last, boolean isAlphanumeric, boolean isPictograph) {
        static Unit of(String lower, int shape, int end) {
            return new Unit(
                    end,
                    lower.hashCode(),
                    shape,
                    lower.length(),
                    lower.charAt(lower.length() - 1),
                    Characters.isLetterOrDigit(lower.codePointAt(0)),
                    lower.charAt(0) >= 0x80 && Forms.shape(lower).startsWith("e"));
        }
    }
}
