package org.fsig.regex;

import java.util.List;

/** The syntax tree of a regular expression. Flags such as {@code (?i)} have already been applied to its leaves. */
sealed interface RegexNode {
    /** The {@code max} of a repetition that has none. */
    int UNBOUNDED = -1;

    record Verbatim(int codePoint) implements RegexNode {}

    record OneOf(CharClass characters) implements RegexNode {}

    /** Characters whose full case folding is this text, as that of "straße" is "strasse". */
    record Folded(String text) implements RegexNode {}

    record Concatenation(List<RegexNode> parts) implements RegexNode {}

    /** The first option that leads to a match is taken. */
    record Alternation(List<RegexNode> options) implements RegexNode {}

    record Repeat(RegexNode body, int min, int max, boolean greedy) implements RegexNode {}

    /** A group that captures. Groups are numbered from 1. */
    record Capture(RegexNode body, int group) implements RegexNode {}

    /** Only the body's first match is tried. */
    record Atomic(RegexNode body) implements RegexNode {}

    record LookAround(RegexNode body, boolean behind, boolean negated) implements RegexNode {}

    record BackReference(int group, boolean anyCase) implements RegexNode {}

    /** A condition on the position. */
    enum Anchor implements RegexNode {
        TEXT_START,
        TEXT_END,
        /** The end of the text, or the place before a line break that ends it. */
        LAST_LINE_END,
        LINE_START,
        LINE_END,
        WORD_BOUNDARY,
        NO_WORD_BOUNDARY;

        boolean holds(String text, int at) {
            boolean atEnd = at == text.length();
            return switch (this) {
                case TEXT_START -> at == 0;
                case TEXT_END -> atEnd;
                case LAST_LINE_END ->
                    atEnd
                            || (at == text.length() - 1 && CharClass.LINE_BREAK.contains(text.charAt(at)))
                            || (at == text.length() - 2 && text.endsWith("\r\n"));
                case LINE_START -> at == 0 || CharClass.LINE_BREAK.contains(text.charAt(at - 1));
                case LINE_END -> atEnd || CharClass.LINE_BREAK.contains(text.charAt(at));
                case WORD_BOUNDARY ->
                    (at > 0 && UnicodeTables.isWord(text.codePointBefore(at)))
                            != (!atEnd && UnicodeTables.isWord(text.codePointAt(at)));
                case NO_WORD_BOUNDARY -> !WORD_BOUNDARY.holds(text, at);
            };
        }
    }
}
