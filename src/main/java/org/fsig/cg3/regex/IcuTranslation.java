package org.fsig.cg3.regex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites an ICU pattern for {@link Pattern}, and finds the literal text that a match must contain. */
public final class IcuTranslation {
    /** A look-ahead that always matches. It makes the matcher touch its input, so that empty loops are counted. */
    private static final String PROBE = "(?=)";

    private static final Pattern GROUP_START = Pattern.compile("\\((\\?(<?[=!]|>|<\\w+>|[a-z-]*[:)]))?");

    /** The escapes of more than one character, which must be kept whole. */
    private static final Pattern LONG_ESCAPE =
            Pattern.compile("\\\\([xN]\\{[^}]*}|x\\p{XDigit}{2}|u\\p{XDigit}{4}|k<\\w+>|c.|[0-9]+)");

    private final String source;
    private final StringBuilder java = new StringBuilder();

    /** The literal characters outside all groups since the last operator. */
    private final StringBuilder run = new StringBuilder();

    private String longestRun = "";
    private String prefix = "";
    private boolean atStart;
    private boolean literalsAreOptional;
    private int depth;
    private int at;

    public IcuTranslation(String source) {
        this.source = source;
        if (source.startsWith("^") && !source.startsWith("^*") && !source.startsWith("^?")) {
            java.append(source.charAt(at++));
            atStart = true;
        }
        while (at < source.length()) {
            translateNext();
        }
        endRun();
    }

    public String java() {
        return java.toString();
    }

    public String required() {
        return literalsAreOptional ? "" : longestRun;
    }

    /** The part of the required text that a case-insensitive match contains too. */
    public String requiredInAnyCase() {
        return prefix().startsWith("\"<") ? "\"<" : prefix().startsWith("\"") ? "\"" : "";
    }

    public String prefix() {
        return literalsAreOptional ? "" : prefix;
    }

    private void translateNext() {
        char c = source.charAt(at);
        switch (c) {
            case '\\' -> escape();
            case '[' -> characterClass();
            case '(' -> openGroup();
            case '*', '?', '{', '+' -> quantifier(c);
            case ')', '|', '.', '^', '$' -> {
                depth -= c == ')' ? 1 : 0;
                literalsAreOptional |= c == '|' && depth == 0;
                endRun();
                java.append(source.charAt(at++)).append(c == '|' ? PROBE : "");
            }
            default -> literal(source.charAt(at++));
        }
    }

    private void literal(char c) {
        java.append(c < 128 && !Character.isLetterOrDigit(c) ? "\\" : "").append(c);
        if (depth == 0 && !Character.isSurrogate(c)) {
            run.append(c);
        } else {
            endRun();
        }
    }

    private void endRun() {
        prefix = atStart ? run.toString() : prefix;
        longestRun = run.length() >= longestRun.length() ? run.toString() : longestRun;
        atStart = false;
        run.setLength(0);
    }

    private void quantifier(char c) {
        run.setLength(Math.max(0, run.length() - (c == '+' ? 0 : 1)));
        endRun();
        boolean mayRepeatNothing = at > 0 && "^$)AzZG0123456789".indexOf(source.charAt(at - 1)) >= 0;
        int end = c == '{' ? Math.max(at, source.indexOf('}', at)) + 1 : at + 1;
        end += source.startsWith("?", end) || source.startsWith("+", end) ? 1 : 0;
        java.append(source, at, end).append(mayRepeatNothing ? PROBE : "");
        at = end;
    }

    private void openGroup() {
        endRun();
        Matcher start = GROUP_START.matcher(source).region(at, source.length());
        String opener = start.lookingAt() ? start.group() : "(";
        at += opener.length();
        // Flags such as (?i) change what the literals after them mean.
        literalsAreOptional |= opener.endsWith(")");
        depth += opener.endsWith(")") ? 0 : 1;
        java.append(opener).append(PROBE);
    }

    private void escape() {
        char next = at + 1 < source.length() ? source.charAt(at + 1) : 'x';
        if (next == 'Q') {
            int end = source.indexOf("\\E", at);
            for (at += 2; at < (end < 0 ? source.length() : end); at++) {
                literal(source.charAt(at));
            }
            at += end < 0 ? 0 : 2;
        } else if (next < 128 && Character.isLetterOrDigit(next)) {
            endRun();
            copyEscape();
        } else {
            literal(next);
            at += 2;
        }
    }

    private void copyEscape() {
        int close = source.indexOf('}', at);
        if (close > 0 && (source.startsWith("\\p{", at) || source.startsWith("\\P{", at))) {
            java.append(UnicodeProperties.toJava(source.substring(at + 3, close), source.charAt(at + 1) == 'P'));
            at = close + 1;
            return;
        }
        Matcher escape = LONG_ESCAPE.matcher(source).region(at, source.length());
        int end = escape.lookingAt() ? escape.end() : Math.min(at + 2, source.length());
        java.append(source, at, end);
        at = end;
    }

    private void characterClass() {
        endRun();
        int nesting = 0;
        do {
            char c = source.charAt(at);
            int close = source.startsWith("[:", at) ? source.indexOf(":]", at + 2) : -1;
            if (close > at + 2 && source.substring(at + 2, close).matches("\\^?[\\w= -]+")) {
                boolean negated = source.charAt(at + 2) == '^';
                java.append(UnicodeProperties.toJava(source.substring(at + (negated ? 3 : 2), close), negated));
                at = close + 2;
            } else if (c == '\\') {
                copyEscape();
            } else {
                boolean first = c == ']' && (source.startsWith("[", at - 1) || source.startsWith("[^", at - 2));
                nesting += c == '[' ? 1 : c == ']' && (!first || source.startsWith("\\[", at - 2)) ? -1 : 0;
                java.append(source.charAt(at++));
            }
        } while (nesting > 0 && at < source.length());
    }
}
