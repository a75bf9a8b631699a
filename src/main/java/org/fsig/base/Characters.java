package org.fsig.base;

/** The classes of characters on which all readers of text agree. */
public final class Characters {
    private static final int FIRST_MARK = 0x300;

    private Characters() {}

    /** White space of any kind, including no-break and zero-width spaces. */
    public static boolean isSpace(int c) {
        return c <= ' '
                ? c == ' ' || Character.isWhitespace(c)
                : c >= 0x85 && (c == 0x85 || c == 0x200b || c == 0xfeff || Character.isSpaceChar(c));
    }

    /** An accent, a variation selector or the like, which belongs to the character before it. */
    public static boolean isMark(int c) {
        int type = c < FIRST_MARK ? Character.UNASSIGNED : Character.getType(c);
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
