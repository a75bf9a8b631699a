package org.fsig.format.common;

import java.util.HexFormat;
import org.fsig.base.Characters;
import org.fsig.base.Utf8Builder;

/** Backslash escapes, as UDPipe has them in MISC: {@code \s \t \r \n \p \\}. The fifth stands for a vertical bar. */
public final class Escapes {
    private static final String PLAIN = "\\\t\r\n |";
    private static final String ESCAPED = "\\trnsp";

    private static final int HEX_ESCAPE_LENGTH = 6;

    /** Whether each ASCII character is one that no escape and no trimming would touch. */
    private static final boolean[] IS_SAFE = new boolean[0x80];

    static {
        for (char c = '!'; c < IS_SAFE.length; c++) {
            IS_SAFE[c] = !mayNeedEscape(c);
        }
    }

    private Escapes() {}

    /** Appends a text that is not empty and needs no escape or trimming anywhere. If in doubt, it returns false. */
    public static boolean appendIfSafe(String text, Utf8Builder out) {
        return !text.isEmpty() && out.appendIfOnly(IS_SAFE, text);
    }

    /** Escapes text for a MISC item, which may hold no space and no vertical bar. */
    public static String item(String text) {
        return escape(text, PLAIN.length());
    }

    /** Appends the text as {@link #item(String)} escapes it. */
    public static void item(String text, Utf8Builder out) {
        if (!appendIfSafe(text, out)) {
            out.append(item(text));
        }
    }

    /** Escapes text so that it fits on one line, with no tab. */
    public static String line(String text) {
        return escape(text, PLAIN.indexOf(' '));
    }

    private static String escape(String text, int kinds) {
        int first = 0;
        while (first < text.length() && !mayNeedEscape(text.charAt(first))) {
            first++;
        }
        if (first == text.length()) {
            return text;
        }
        var escaped = new StringBuilder().append(text, 0, first);
        for (int i = first; i < text.length(); i++) {
            int kind = PLAIN.indexOf(text.charAt(i));
            if (kind >= 0 && kind < kinds) {
                escaped.append('\\').append(ESCAPED.charAt(kind));
            } else {
                // CoNLL-U allows no run of white space in a column.
                int last = escaped.length() - 1;
                if (kinds == PLAIN.length()
                        && Characters.isSpace(text.charAt(i))
                        && i > 0
                        && Characters.isSpace(escaped.charAt(last))) {
                    escaped.replace(last, last + 1, hexEscape(escaped.charAt(last)));
                }
                escaped.append(text.charAt(i));
            }
        }
        return escaped.toString();
    }

    private static boolean mayNeedEscape(char c) {
        return c == '\\' || c == '|' || Characters.isSpace(c);
    }

    /** If the text ends with white space, replaces that character by a backslash, a u and its four hex digits. */
    public static void escapeLastSpace(Utf8Builder text) {
        int last = text.lastCodePoint();
        if (Characters.isSpace(last)) {
            text.removeLast();
            text.append(hexEscape((char) last));
        }
    }

    private static String hexEscape(char c) {
        return "\\u" + HexFormat.of().withUpperCase().toHexDigits(c);
    }

    /** Undoes every escape. A backslash before anything else stays. */
    public static String undo(String text) {
        if (text.indexOf('\\') < 0) {
            return text;
        }
        var plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            int kind = text.charAt(i) == '\\' && i + 1 < text.length() ? ESCAPED.indexOf(text.charAt(i + 1)) : -1;
            if (isEscapedSpace(text, i)) {
                plain.append((char) HexFormat.fromHexDigits(text, i + 2, i + HEX_ESCAPE_LENGTH));
                i += HEX_ESCAPE_LENGTH - 1;
            } else {
                plain.append(kind < 0 ? text.charAt(i) : PLAIN.charAt(kind));
                i += kind < 0 ? 0 : 1;
            }
        }
        return plain.toString();
    }

    private static boolean isEscapedSpace(String text, int at) {
        return text.startsWith("\\u", at)
                && at + HEX_ESCAPE_LENGTH <= text.length()
                && text.substring(at + 2, at + HEX_ESCAPE_LENGTH).chars().allMatch(HexFormat::isHexDigit)
                && Characters.isSpace(HexFormat.fromHexDigits(text, at + 2, at + HEX_ESCAPE_LENGTH));
    }

    /** Turns each tab, and each line break with its indentation, into a space, where there are no escapes. */
    public static String flatten(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ') {
                return text.replaceAll("[ \\t]*+[\\r\\n]\\s*+", " ").replace('\t', ' ');
            }
        }
        return text;
    }
}
