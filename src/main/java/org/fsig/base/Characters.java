package org.fsig.base;

/**
 * The classes of characters on which all readers of text agree. The tests that {@link Character} has too give the same
 * answers here, but sooner for ASCII.
 */
public final class Characters {
    private static final int FIRST_MARK = 0x300;

    private static final int LOWER_CASE = 1;
    private static final int UPPER_CASE = 2;
    private static final int DIGIT = 4;
    private static final int SPACE = 8;
    private static final int LETTER = LOWER_CASE | UPPER_CASE;

    private static final int ASCII_SIZE = 0x80;
    private static final byte[] ASCII = new byte[ASCII_SIZE];

    static {
        for (int c = 0; c < ASCII_SIZE; c++) {
            ASCII[c] = (byte) ((Character.isLowerCase(c) ? LOWER_CASE : 0)
                    | (Character.isUpperCase(c) ? UPPER_CASE : 0)
                    | (Character.isDigit(c) ? DIGIT : 0)
                    | (Character.isWhitespace(c) ? SPACE : 0));
        }
    }

    private Characters() {}

    public static boolean isLetter(int c) {
        return c < ASCII_SIZE ? (ASCII[c] & LETTER) != 0 : Character.isLetter(c);
    }

    public static boolean isDigit(int c) {
        return c < ASCII_SIZE ? (ASCII[c] & DIGIT) != 0 : Character.isDigit(c);
    }

    public static boolean isLetterOrDigit(int c) {
        return c < ASCII_SIZE ? (ASCII[c] & (LETTER | DIGIT)) != 0 : Character.isLetterOrDigit(c);
    }

    public static boolean isLowerCase(int c) {
        return c < ASCII_SIZE ? (ASCII[c] & LOWER_CASE) != 0 : Character.isLowerCase(c);
    }

    public static boolean isUpperCase(int c) {
        return c < ASCII_SIZE ? (ASCII[c] & UPPER_CASE) != 0 : Character.isUpperCase(c);
    }

    /** White space of any kind, including no-break and zero-width spaces. */
    public static boolean isSpace(int c) {
        return c < ASCII_SIZE ? c >= 0 && (ASCII[c] & SPACE) != 0 : isSpaceBeyondAscii(c);
    }

    private static boolean isSpaceBeyondAscii(int c) {
        return c == 0x85 || c == 0x200b || c == 0xfeff || Character.isSpaceChar(c);
    }

    /** An accent, a variation selector or the like, which belongs to the character before it. */
    public static boolean isMark(int c) {
        return c >= FIRST_MARK && isTypeOfMark(Character.getType(c));
    }

    private static boolean isTypeOfMark(int type) {
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }

    /** CRLF counts as one, and a paragraph separator as two. */
    public static int lineBreaks(CharSequence space) {
        int count = 0;
        for (int i = 0; i < space.length(); i++) {
            char c = space.charAt(i);
            boolean breaks = c == '\r' || c == '\u2028' || (c == '\n' && (i == 0 || space.charAt(i - 1) != '\r'));
            count += breaks ? 1 : c == '\u2029' ? 2 : 0;
        }
        return count;
    }
}
