package org.fsig.cfg.fcfg;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The string literals of Python, which is how NLTK reads a quoted value. */
final class PythonStrings {
    static final Pattern LITERAL = Pattern.compile("[uU]?[rR]?(?:(\"\"\"|''')(?:\\\\.|(?!\\1)[^\\\\])*+\\1"
            + "|'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\")");

    private static final Pattern PARTS = Pattern.compile("(?s)[uU]?([rR]?)(\"\"\"|'''|\"|')(.*)\\2");
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:([0-7]{1,3})|(x\\p{XDigit}{2}|u\\p{XDigit}{4}|U00(?:0\\p{XDigit}|10)\\p{XDigit}{4})"
                    + "|N\\{([^}]*)}|(.))");
    private static final String ESCAPED = "\\'\"abfnrtv";
    private static final String MEANT = "\\'\"\007\b\f\n\r\t\013";

    private PythonStrings() {}

    /** The text that a match of {@link #LITERAL} stands for. An unknown escape keeps its backslash. */
    static String valueOf(String literal) {
        Matcher parts = PARTS.matcher(literal);
        if (!parts.matches()) {
            throw new IllegalArgumentException("not a literal: " + literal);
        }
        return parts.group(1).isEmpty()
                ? ESCAPE.matcher(parts.group(3)).replaceAll(escape -> Matcher.quoteReplacement(unescape(escape)))
                : parts.group(3);
    }

    private static String unescape(MatchResult escape) {
        if (escape.group(1) != null) {
            return Character.toString(Integer.parseInt(escape.group(1), 8));
        }
        if (escape.group(2) != null) {
            return Character.toString(Integer.parseInt(escape.group(2).substring(1), 16));
        }
        if (escape.group(3) != null) {
            try {
                return Character.toString(Character.codePointOf(escape.group(3)));
            } catch (IllegalArgumentException unknownName) {
                return escape.group();
            }
        }
        int known = ESCAPED.indexOf(escape.group(4));
        return known < 0 ? escape.group() : MEANT.substring(known, known + 1);
    }
}
