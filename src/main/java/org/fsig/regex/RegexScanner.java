package org.fsig.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A position in the source of an expression, from which it reads characters, escapes and classes. */
final class RegexScanner {
    /** The limit on groups and classes inside each other, which keeps recursion within the stack. */
    static final int MAX_DEPTH = 250;

    /** Whether the syntax is ICU's, and not RE2's. */
    final boolean icu;

    final String source;
    int at;

    /** The flags {@code i} and {@code x}, which the parser sets. */
    boolean anyCase;

    boolean freeSpacing;

    RegexScanner(String source, boolean icu, boolean anyCase) {
        this.source = source;
        this.icu = icu;
        this.anyCase = anyCase;
    }

    PatternSyntaxException error(String problem) {
        return new PatternSyntaxException(problem, source, at);
    }

    void checkDepth(int depth) {
        if (depth > MAX_DEPTH) {
            throw error("it is nested too deeply");
        }
    }

    boolean atEnd() {
        return at >= source.length();
    }

    boolean sees(String text) {
        return source.startsWith(text, at);
    }

    boolean take(String text) {
        boolean seen = sees(text);
        at += seen ? text.length() : 0;
        return seen;
    }

    int next() {
        int codePoint = source.codePointAt(at);
        at += Character.charCount(codePoint);
        return codePoint;
    }

    /** Takes the text up to a closing mark, and the mark. */
    String upTo(String closer) {
        int end = source.indexOf(closer, at);
        if (end < 0) {
            throw error("missing closing " + closer);
        }
        String text = source.substring(at, end);
        at = end + closer.length();
        return text;
    }

    /** Takes the text that follows {@code \Q}. */
    String quotation() {
        if (source.indexOf("\\E", at) >= 0) {
            return upTo("\\E");
        }
        String rest = source.substring(at);
        at = source.length();
        return rest;
    }

    /** Passes over white space and comments, under the flag {@code x}. */
    void skipSpace() {
        while (freeSpacing && !atEnd() && (sees("#") || Character.isWhitespace(source.charAt(at)))) {
            int end = sees("#") ? source.indexOf('\n', at) : at;
            at = end < 0 ? source.length() : end + 1;
        }
    }

    /** Takes up to {@code max} digits, and returns their value; or -1 if there are none. */
    int number(int radix, int max) {
        long value = -1;
        for (int i = 0; i < max && !atEnd() && source.charAt(at) < CharClass.ASCII; i++) {
            int digit = Character.digit(source.charAt(at), radix);
            if (digit < 0) {
                break;
            }
            value = Math.min(Integer.MAX_VALUE, Math.max(0, value) * radix + digit);
            at++;
        }
        return (int) value;
    }

    /** Takes one character, which may be written as an escape. */
    int character() {
        if (!take("\\")) {
            return next();
        } else if (atEnd()) {
            throw error("it ends in a backslash");
        }
        int start = at - 1;
        int letter = next();
        int control = "afnrtve".indexOf(letter);
        int value;
        if (control >= 0 && (icu || letter != 'e')) {
            value = "\007\f\n\r\t\013\033".charAt(control);
        } else if (letter == 'x') {
            value = take("{") ? closed(number(16, 8)) : number(16, 2);
        } else if (letter == '0') {
            value = Math.max(0, number(8, icu ? 3 : 2));
        } else if (icu) {
            value = icuEscape(letter);
        } else if (letter >= '1' && letter <= '9') {
            at--;
            value = number(8, 3);
            if (at - start < 3) {
                throw error("there are no back-references and no look-around");
            }
        } else {
            value = letter < CharClass.ASCII && Character.isLetter(letter) ? -1 : letter;
        }
        if (value < 0 || value > Character.MAX_CODE_POINT) {
            throw error("invalid escape sequence " + source.substring(start, at));
        }
        return value;
    }

    private int closed(int value) {
        return take("}") ? value : -1;
    }

    /** In ICU, a letter with no meaning as an escape stands for itself. */
    private int icuEscape(int letter) {
        if (letter == 'u' || letter == 'U') {
            int unit = number(16, letter == 'u' ? 4 : 8);
            return unit >>> 10 == Character.MIN_HIGH_SURROGATE >>> 10 && take("\\u")
                    ? Character.toCodePoint((char) unit, (char) number(16, 4))
                    : unit;
        } else if (letter == 'c') {
            return atEnd() ? -1 : next() & 31;
        } else if (letter == 'N' && take("{")) {
            String name = upTo("}");
            try {
                return Character.codePointOf(name);
            } catch (IllegalArgumentException e) {
                return -1;
            }
        }
        return letter;
    }

    /** Takes a class that has a name, such as {@code \w} or {@code \p{Lu}}, if one is next. */
    @Nullable
    CharClass namedClass() {
        char letter = sees("\\") && at + 1 < source.length() ? source.charAt(at + 1) : ' ';
        if ((icu ? "pPdDsSwWhHvV" : "pPdDsSwW").indexOf(letter) < 0) {
            return null;
        }
        at += 2;
        CharClass named =
                switch (Character.toLowerCase(letter)) {
                    case 'p' -> property(take("{") ? upTo("}") : atEnd() ? "" : Character.toString(next()));
                    case 'd' -> property("Nd");
                    case 's' -> property("White_Space");
                    case 'w' -> property("word");
                    case 'h' -> property("blank");
                    default -> CharClass.LINE_BREAK;
                };
        return Character.isUpperCase(letter) ? named.complement() : named;
    }

    private CharClass property(String name) {
        boolean negated = name.startsWith("^");
        CharClass property = UnicodeTables.property(name.substring(negated ? 1 : 0), anyCase);
        if (property == null) {
            throw error("there is no character class '" + name + "'");
        }
        return negated ? property.complement() : property;
    }

    /** Takes a class such as {@code [:upper:]}, if one is next. */
    @Nullable
    CharClass posixClass() {
        int end = sees("[:") ? source.indexOf(":]", at + 2) : -1;
        if (end < 0 || !source.substring(at + 2, end).matches("\\^?[\\w= -]+")) {
            return null;
        }
        at += 2;
        String name = upTo(":]");
        // POSIX counts the symbols of ASCII, such as $ and +, as punctuation, and so does RE2.
        return property(icu ? name : name.replace("punct", "XPosixPunct"));
    }

    /** Takes a class in brackets. ICU's may be nested, and joined by {@code &&} and {@code --}. */
    CharClass bracketClass(int depth) {
        checkDepth(depth);
        at++;
        boolean negated = take("^");
        CharClass all = members(true, depth);
        for (int operators = 1; !take("]"); operators++) {
            checkDepth(depth + operators);
            boolean subtracts = sees("-");
            at += sees("&&") || sees("--") ? 2 : 1;
            CharClass other = members(false, depth + operators);
            all = all.intersection(subtracts ? other.complement() : other);
        }
        return negated ? all.complement() : all;
    }

    /** Takes the members up to the closing bracket or an operator. A bracket that comes first is a member. */
    private CharClass members(boolean first, int depth) {
        List<CharClass> members = new ArrayList<>();
        boolean afterClass = false;
        while (true) {
            skipSpace();
            if (atEnd()) {
                throw error("missing closing ]");
            } else if (!(first && members.isEmpty()) && (sees("]") || seesOperator(afterClass))) {
                return CharClass.union(members);
            } else if (icu && take("\\Q")) {
                quotation().codePoints().forEach(one -> members.add(CharClass.ranges(anyCase, one, one)));
                continue;
            }
            CharClass named = sees("[") ? posixClass() : namedClass();
            CharClass inner = named == null && icu && sees("[") ? bracketClass(depth + 1) : named;
            afterClass = inner != null;
            members.add(Objects.requireNonNullElseGet(inner, this::range));
        }
    }

    private boolean seesOperator(boolean afterClass) {
        return icu && (sees("&&") || (sees("--") && !sees("--]")) || (afterClass && (sees("&[") || sees("-["))));
    }

    private CharClass range() {
        int start = at;
        int first = character();
        int last = first;
        if (!sees("-]") && !(icu && (sees("--") || sees("-["))) && at + 1 < source.length() && take("-")) {
            last = character();
        }
        if (last < first) {
            throw error("the range " + source.substring(start, at) + " runs backwards");
        }
        return CharClass.ranges(anyCase, first, last);
    }
}
