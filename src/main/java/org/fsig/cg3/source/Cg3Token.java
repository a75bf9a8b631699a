package org.fsig.cg3.source;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.Place;

/** A word of a grammar file, as it is written. Its kind is one of the generated {@link Cg3Tokens}. */
record Cg3Token(int kind, String text, String file, int line, int column) {
    private static final Pattern UNICODE_ESCAPE =
            Pattern.compile("\\\\u(\\p{XDigit}{4}|\\{(10\\p{XDigit}{4}|0?\\p{XDigit}{1,5})})");

    Place place() {
        return new Place(file, line, column);
    }

    /** The place right after the token. */
    Place end() {
        return new Place(file, line, column + text.length());
    }

    Cg3Token as(int newKind) {
        return new Cg3Token(newKind, text, file, line, column);
    }

    /** The token's first characters, as a token of their own. */
    Cg3Token head(int length) {
        return new Cg3Token(kind, text.substring(0, length), file, line, column);
    }

    /** The text in capitals and without the name that may follow a colon. */
    String keyword() {
        int colon = text.indexOf(':');
        return (colon < 0 ? text : text.substring(0, colon)).toUpperCase(Locale.ROOT);
    }

    /** The text after the first colon, or the empty string. */
    String suffix() {
        int colon = text.indexOf(':');
        return colon < 0 ? "" : text.substring(colon + 1);
    }

    /** The text with its escapes undone: a backslash protects the next character, or starts a Unicode escape. */
    String unescaped() {
        if (text.indexOf('\\') < 0) {
            return text;
        }
        var plain = new StringBuilder();
        Matcher unicode = UNICODE_ESCAPE.matcher(text);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\\' && unicode.region(i, text.length()).lookingAt()) {
                plain.appendCodePoint(Integer.parseInt(unicode.group().replaceAll("[\\\\u{}]", ""), 16));
                i = unicode.end() - 1;
            } else {
                i += text.charAt(i) == '\\' && i + 1 < text.length() ? 1 : 0;
                plain.append(text.charAt(i));
            }
        }
        return plain.toString();
    }
}
