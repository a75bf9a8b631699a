package org.fsig.tagger.segment;

import java.util.regex.Pattern;

/** Recognises the marks that give a line of plain text its role, from the first chunk of the line. */
final class LineMarkers {
    /** A heading's marks and a section number such as 1.2.3. may be cut into this many tokens. */
    static final int MAX_TOKENS = 8;

    static final int MAX_NUMBER_LENGTH = 12;

    private static final String BULLETS = "•◦▪▫■□●○‣⁃∙·➢➤►▶→✓✔☐☑";
    private static final String DASHES = "-*+–—>";
    private static final String RULES = "-=*_~#+`─━";
    private static final int MAX_HEADING_DEPTH = 6;

    private LineMarkers() {}

    static Kind of(String chunk) {
        char first = chunk.charAt(0);
        char last = chunk.charAt(chunk.length() - 1);
        if (chunk.length() == 1 && (BULLETS.indexOf(first) >= 0 || DASHES.indexOf(first) >= 0)) {
            return BULLETS.indexOf(first) >= 0 ? Kind.BULLET : Kind.DASH;
        }
        if (first == '#' && chunk.length() <= MAX_HEADING_DEPTH && repeats(chunk)) {
            return Kind.HEADING;
        }
        if (chunk.startsWith("```") || (chunk.length() >= 3 && RULES.indexOf(first) >= 0 && repeats(chunk))) {
            return Kind.RULE;
        }
        if (first == '|') {
            return Kind.TABLE_ROW;
        }
        if (last == ':' && Character.isUpperCase(first)) {
            return Kind.FIELD;
        }
        boolean isNumber = (last == '.' || last == ')' || last == ']')
                && chunk.length() <= MAX_NUMBER_LENGTH
                && Numbers.PATTERN.matcher(chunk).matches();
        return isNumber ? Kind.NUMBER : Kind.NONE;
    }

    /**
     * Whether the text is only a list or heading marker, perhaps with a number or check box, and so is not yet a
     * sentence.
     */
    static boolean needText(String text) {
        int space = text.indexOf(' ');
        Kind kind = of(space < 0 ? text : text.substring(0, space));
        String rest = space < 0 ? "" : text.substring(space + 1);
        return switch (kind) {
            case BULLET, DASH -> rest.isEmpty() || rest.equals("[ ]") || rest.equalsIgnoreCase("[x]");
            case HEADING -> rest.isEmpty() || of(rest) == Kind.NUMBER;
            case NUMBER -> rest.isEmpty();
            default -> false;
        };
    }

    /** Whether a text that {@linkplain #needText needs text} can end with the character. */
    static boolean mayEndWith(char c) {
        return c == '.'
                || c == ')'
                || c == ']'
                || c == '#'
                || DASHES.indexOf(c) >= 0
                || (c >= 0x80 && BULLETS.indexOf(c) >= 0);
    }

    private static boolean repeats(String chunk) {
        for (int i = 1; i < chunk.length(); i++) {
            if (chunk.charAt(i) != chunk.charAt(0)) {
                return false;
            }
        }
        return true;
    }

    enum Kind {
        NONE,
        /** A character that is used for nothing else. */
        BULLET,
        /** A bullet that may also be a dash or an operator in running text. */
        DASH,
        /** The number or letter of a list item: 1. (a) iv) [3] */
        NUMBER,
        HEADING,
        /** An underline, a divider or the fence of a code block. */
        RULE,
        TABLE_ROW,
        /** The name of a mail header, a speaker or a numbered step, with its colon. */
        FIELD
    }

    /** The patterns of numbered items, compiled on first use. */
    private static final class Numbers {
        static final Pattern PATTERN =
                Pattern.compile("\\(?(?:\\d{1,3}(?:\\.\\d{1,3})*|[\\p{L}&&[^\\p{IsHan}]]|[ivx]{2,6}|[IVX]{2,6})"
                        + "(?:\\.\\)?|\\))|\\[\\d{1,3}]");

        private Numbers() {}
    }
}
