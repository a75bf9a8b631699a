package org.fsig.cfg.speech;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.jspecify.annotations.Nullable;

/** A cursor over JSGF or ABNF text. Every method first skips white space and Java-style comments. */
final class SpeechText {
    /** A regular expression for the white space and comments at the start of a file. */
    static final String OPENING_COMMENTS = "\\A(?:\\s++|//.*+|/\\*(?s:.*?)\\*/)*+";

    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u([0-9a-fA-F]{4})");

    private final String file;
    private final String text;
    private int position;
    private int line = 1;
    private int column = 1;

    SpeechText(LineReader lines) {
        file = lines.name();
        text = lines.readAll();
    }

    /** Replaces each of Java's Unicode escapes, which JSGF allows in tokens and names, by its character. */
    static String unescaped(String written) {
        return UNICODE_ESCAPE
                .matcher(written)
                .replaceAll(escape -> Matcher.quoteReplacement(String.valueOf(charOf(escape))));
    }

    private static char charOf(MatchResult escape) {
        return (char) Integer.parseInt(escape.group(1), 16);
    }

    boolean atEnd() {
        skipBlanks();
        return position == text.length();
    }

    boolean sees(String characters) {
        skipBlanks();
        return text.startsWith(characters, position);
    }

    /** Moves past these characters if they come next. */
    boolean skip(String characters) {
        boolean found = sees(characters);
        moveTo(found ? position + characters.length() : position);
        return found;
    }

    /** Moves past these characters, which must come next. */
    void require(String characters, String purpose) {
        if (!skip(characters)) {
            throw expected("'" + characters + "' " + purpose);
        }
    }

    /** Moves past a match if one comes next. Returns its first group, or all of it if the pattern has none. */
    @Nullable
    String take(Pattern pattern) {
        skipBlanks();
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        moveTo(matcher.end());
        return matcher.group(Math.min(1, matcher.groupCount()));
    }

    String require(Pattern pattern, String what) {
        String found = take(pattern);
        if (found == null) {
            throw expected(what);
        }
        return found;
    }

    /** Moves past the text from an opening mark to the closing one, if it comes next, and returns what is between. */
    @Nullable
    String takeEnclosed(String open, String close, boolean backslashEscapes) {
        if (!sees(open)) {
            return null;
        }
        var content = new StringBuilder();
        Matcher escape = UNICODE_ESCAPE.matcher(text);
        for (int at = position + open.length(); at < text.length(); at++) {
            if (text.startsWith(close, at)) {
                moveTo(at + close.length());
                return content.toString();
            }
            if (backslashEscapes && escape.region(at, text.length()).lookingAt()) {
                content.append(charOf(escape));
                at = escape.end() - 1;
                continue;
            }
            at += backslashEscapes && text.charAt(at) == '\\' && at + 1 < text.length() ? 1 : 0;
            content.append(text.charAt(at));
        }
        throw new InputException(place(), "this " + open + " is never closed");
    }

    Place place() {
        skipBlanks();
        return new Place(file, line, column);
    }

    /** An error for the caller to throw, which also says what comes next instead. */
    InputException expected(String what) {
        String found = atEnd() ? "the end of the file" : "'" + Character.toString(text.codePointAt(position)) + "'";
        return new InputException(place(), "expected " + what + ", found " + found);
    }

    private void skipBlanks() {
        while (position < text.length()) {
            char next = text.charAt(position);
            if (Character.isWhitespace(next) || Character.isSpaceChar(next)) {
                moveTo(position + 1);
            } else if (text.startsWith("//", position)) {
                moveTo(text.indexOf('\n', position));
            } else if (text.startsWith("/*", position)) {
                int end = text.indexOf("*/", position + 2);
                if (end < 0) {
                    throw new InputException(new Place(file, line, column), "this comment is never closed");
                }
                moveTo(end + 2);
            } else {
                return;
            }
        }
    }

    private void moveTo(int target) {
        for (; position < target; position++) {
            char passed = text.charAt(position);
            line += passed == '\n' ? 1 : 0;
            column = passed == '\n' ? 1 : column + (Character.isLowSurrogate(passed) ? 0 : 1);
        }
    }
}
