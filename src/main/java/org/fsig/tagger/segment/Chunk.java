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

    private final String text;

    /** The offset of each unit, and then the end of the text. */
    private final int[] starts;

    private final String[] units;

    // The hash codes of the units and of their shapes.
    private final int[] unitHashes;
    private final int[] shapes;

    private int unitCount;

    Chunk(String text) {
        this.text = text;
        starts = new int[text.length() + 1];
        units = new String[text.length()];
        unitHashes = new int[text.length()];
        shapes = new int[text.length()];
        Matcher address = Forms.mayHoldAddress(text) ? nextAddress(Forms.ADDRESS.matcher(text)) : null;
        for (int at = 0; at < text.length(); ) {
            if (address != null && address.start() <= at) {
                at = add(ADDRESS, ADDRESS_SHAPE, Math.max(address.end(), at + 1));
                address = nextAddress(address);
            } else {
                int end = endOfUnit(at);
                String unit = Forms.normalise(text.substring(at, end));
                at = add(Forms.lower(unit), Forms.shapeHash(unit), end);
            }
        }
    }

    private static @Nullable Matcher nextAddress(Matcher addresses) {
        return addresses.find() ? addresses : null;
    }

    private int add(String unit, int shape, int end) {
        units[unitCount] = unit;
        unitHashes[unitCount] = unit.hashCode();
        shapes[unitCount] = shape;
        starts[++unitCount] = end;
        return end;
    }

    /**
     * Whether the text is only letters of a script that uses spaces. Such a chunk is one token, and is not analysed.
     */
    public static boolean isPlainWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_UNSPACED_SCRIPT || !Character.isLetter(text.charAt(i))) {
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
        return starts[unit];
    }

    private int endOfUnit(int start) {
        int at = start;
        // An invisible character at the start, such as a direction mark, belongs to what follows it.
        while (at + 1 < text.length() && Character.getType(text.charAt(at)) == Character.FORMAT) {
            at++;
        }
        int first = text.codePointAt(at);
        int previous = first;
        at += Character.charCount(first);
        while (at < text.length()) {
            int next = text.codePointAt(at);
            boolean continues = (isSpacedLetter(first) && isSpacedLetter(next))
                    || Characters.isMark(next)
                    || Character.getType(next) == Character.FORMAT
                    || previous == JOINER
                    || (next >= 0x1f3fb && next <= 0x1f3ff)
                    || (isFlagLetter(first) && isFlagLetter(next) && at == start + 2)
                    || (Character.isDigit(first) && Character.isDigit(next));
            if (!continues) {
                break;
            }
            previous = next;
            at += Character.charCount(next);
        }
        return at;
    }

    private static boolean isFlagLetter(int c) {
        return c >= 0x1f1e6 && c <= 0x1f1ff;
    }

    private static boolean isSpacedLetter(int c) {
        return Character.isLetter(c)
                && (c < FIRST_UNSPACED_SCRIPT
                        || switch (Character.UnicodeScript.of(c)) {
                            case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR -> false;
                            default -> true;
                        });
    }

    /** Whether an emoji or other pictograph touches the place before the unit. It is a word by itself. */
    boolean touchesPictograph(int unit) {
        return isPictograph(unit) || isPictograph(unit - 1);
    }

    private boolean isPictograph(int unit) {
        return units[unit].charAt(0) >= 0x80 && Forms.shape(units[unit]).startsWith("e");
    }

    boolean isAddress(int unit) {
        return shapes[unit] == ADDRESS_SHAPE;
    }

    /** Whether an address meets a letter before the unit, as it does in a script that is written without spaces. */
    boolean touchesAddress(int unit) {
        return (isAddress(unit) && shapes[unit - 1] == CASELESS_SHAPE)
                || (isAddress(unit - 1) && shapes[unit] == CASELESS_SHAPE);
    }

    /** The features for deciding whether the token that began at {@code tokenStart} ends before the unit. */
    Question cutBefore(int unit, int tokenStart, String nextChunk) {
        int left = at(unitHashes, unit - 1);
        int right = at(unitHashes, unit);
        int leftShape = at(shapes, unit - 1);
        int rightShape = at(shapes, unit);
        int token = span(unitHashes, Math.max(tokenStart, unit - HORIZON), unit);
        int tokenShape = span(shapes, Math.max(tokenStart, unit - HORIZON), unit);
        int rest = span(unitHashes, unit, unit + HORIZON);
        int restShape = span(shapes, unit, unit + HORIZON);
        String nextStart = nextChunk.substring(0, Math.min(nextChunk.length(), HORIZON));
        int next =
                nextStart.isEmpty() ? 0 : Forms.kind(Forms.normalise(nextStart).codePointAt(0));
        String before = units[unit - 1];
        var features = new FeatureList();
        features.add(0, leftShape, rightShape);
        features.add(1, left, rightShape);
        features.add(2, leftShape, right);
        features.add(3, left, right);
        features.add(4, at(shapes, unit - 2), leftShape, rightShape);
        features.add(5, leftShape, rightShape, at(shapes, unit + 1));
        features.add(6, at(unitHashes, unit - 2), left, rightShape);
        features.add(7, leftShape, right, at(unitHashes, unit + 1));
        features.add(8, token, rightShape);
        features.add(9, token, rest);
        features.add(10, tokenShape, rightShape);
        features.add(11, tokenShape, restShape);
        features.add(12, leftShape, rest);
        features.add(13, tokenShape, restShape, next);
        features.add(14, token, restShape, next);
        features.add(15, Math.min(before.length(), 6), leftShape, restShape);
        features.add(16, before.charAt(before.length() - 1), right, at(shapes, unit + 1));
        features.add(17, tokenStart == unit - 1 ? 0 : 1, leftShape, at(shapes, unit + 1));
        features.add(18, tokenStart == unit - 1 ? 0 : 1, at(shapes, unit - 2), leftShape);
        features.add(19, rightShape, at(shapes, unit + 1), at(shapes, unit + 2));
        features.add(20, tokenStart == unit - 1 ? 0 : 1, leftShape, unit > 1 && tokenStart == 0 ? 1 : 0);
        features.add(21, rightShape, unit + 1 == unitCount ? 0 : 1);
        boolean wordsMeet = Character.isLetterOrDigit(before.codePointAt(0))
                && Character.isLetterOrDigit(units[unit].codePointAt(0));
        return new Question(features.toArray(), wordsMeet || left == right ? -1 : 1);
    }

    private int at(int[] hashes, int unit) {
        return unit < 0 || unit >= unitCount ? 0 : hashes[unit];
    }

    /** Combines the hashes as {@link java.util.List#hashCode} does, on which stored weights depend. */
    private int span(int[] hashes, int from, int to) {
        int hash = 1;
        for (int unit = from; unit < Math.min(to, unitCount); unit++) {
            hash = 31 * hash + hashes[unit];
        }
        return hash;
    }
}
