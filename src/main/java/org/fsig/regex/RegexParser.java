package org.fsig.regex;

import static org.fsig.regex.RegexNode.UNBOUNDED;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.regex.RegexNode.Anchor;
import org.jspecify.annotations.Nullable;

/** Reads the syntax of RE2 or of ICU, by recursive descent. Mistakes are thrown as {@code PatternSyntaxException}. */
final class RegexParser {
    /** What {@code \X} and {@code \R} stand for. Hangul's conjoining letters are not joined. */
    private static final String GRAPHEME = "(?>\\r\\n|\\v|\\p{RI}{2}|(?s:.)"
            + "(?:\\x{200d}\\p{ExtPict}|[\\p{M}\\p{Grapheme_Extend}\\p{Emoji_Modifier}\\x{200d}])*)";

    private static final String LINE_BREAK = "(?>\\r\\n|\\v)";
    private static final CharClass APOSTROPHES = CharClass.ranges(false, '\'', '\'', '’', '’');

    private final RegexScanner in;
    private final Map<String, Integer> names = new HashMap<>();
    private int groups;
    private int highestReference;

    // The flags s, m and U.
    private boolean dotAll;
    private boolean multiline;
    private boolean ungreedy;

    RegexParser(String source, boolean icu, boolean anyCase) {
        in = new RegexScanner(source, icu, anyCase);
        dotAll = !icu;
    }

    RegexNode parse() {
        RegexNode all = alternation(0);
        if (!in.atEnd()) {
            throw in.error("unexpected )");
        } else if (highestReference > groups) {
            throw in.error("there is no group " + highestReference);
        }
        return all;
    }

    /** The number of groups that capture, once the source is parsed. */
    int groups() {
        return groups;
    }

    private RegexNode alternation(int depth) {
        in.checkDepth(depth);
        List<RegexNode> options = new ArrayList<>();
        do {
            List<RegexNode> parts = new ArrayList<>();
            for (in.skipSpace(); !in.atEnd() && !in.sees("|") && !in.sees(")"); in.skipSpace()) {
                addRepeated(parts, depth);
            }
            options.add(concatenation(parts));
        } while (in.take("|"));
        return options.size() == 1 ? options.get(0) : new RegexNode.Alternation(options);
    }

    /** Joins neighbours in any case into one text, since one character may fold to several. */
    private static RegexNode concatenation(List<RegexNode> parts) {
        List<RegexNode> joined = new ArrayList<>();
        for (int i = 0; i < parts.size(); ) {
            var text = new StringBuilder();
            for (; i < parts.size() && parts.get(i) instanceof RegexNode.Folded folded; i++) {
                text.append(folded.text());
            }
            joined.add(text.isEmpty() ? parts.get(i++) : new RegexNode.Folded(text.toString()));
        }
        return joined.size() == 1 ? joined.get(0) : new RegexNode.Concatenation(joined);
    }

    private void addRepeated(List<RegexNode> parts, int depth) {
        if (counts() != null) {
            throw in.error("a repetition follows nothing that can be repeated");
        }
        addAtom(parts, depth);
        in.skipSpace();
        int[] counts = parts.isEmpty() ? null : counts();
        if (counts != null) {
            boolean lazy = in.take("?");
            var repeat = new RegexNode.Repeat(parts.remove(parts.size() - 1), counts[0], counts[1], lazy == ungreedy);
            parts.add(!lazy && in.icu && in.take("+") ? new RegexNode.Atomic(repeat) : repeat);
        }
    }

    /** Takes a quantifier, if one is next, and returns its least and greatest counts. */
    private int @Nullable [] counts() {
        if (in.take("*")) {
            return new int[] {0, UNBOUNDED};
        } else if (in.take("+")) {
            return new int[] {1, UNBOUNDED};
        } else if (in.take("?")) {
            return new int[] {0, 1};
        }
        int start = in.at;
        int min = in.take("{") ? in.number(10, Integer.MAX_VALUE) : -1;
        int max = min >= 0 && in.take(",") ? in.number(10, Integer.MAX_VALUE) : min;
        if (min >= 0 && in.take("}")) {
            if (max != UNBOUNDED && max < min) {
                throw in.error("the smaller count comes first, as in {" + max + "," + min + "}");
            }
            return new int[] {min, max};
        } else if (in.icu && in.at > start) {
            throw in.error("a brace starts a count; write \\{ for the character");
        }
        in.at = start;
        return null;
    }

    private void addAtom(List<RegexNode> parts, int depth) {
        if (in.take("\\Q")) {
            in.quotation().codePoints().forEach(one -> parts.add(character(one)));
        } else if (in.icu && in.take("(?#")) {
            in.upTo(")");
        } else if (in.take("(")) {
            addGroup(parts, depth + 1);
        } else if (in.take(".")) {
            parts.add(new RegexNode.OneOf(dotAll ? CharClass.ANY : CharClass.LINE_BREAK.complement()));
        } else if (in.take("^")) {
            parts.add(multiline ? Anchor.LINE_START : Anchor.TEXT_START);
        } else if (in.take("$")) {
            parts.add(multiline ? Anchor.LINE_END : in.icu ? Anchor.LAST_LINE_END : Anchor.TEXT_END);
        } else if (in.sees("[")) {
            CharClass named = in.icu ? in.posixClass() : null;
            parts.add(new RegexNode.OneOf(named != null ? named : in.bracketClass(0)));
        } else {
            RegexNode special = in.sees("\\") ? escape() : null;
            parts.add(special != null ? special : character(in.character()));
        }
    }

    private RegexNode character(int codePoint) {
        if (!in.icu && APOSTROPHES.contains(codePoint) && !in.source.equals("’")) {
            return new RegexNode.OneOf(APOSTROPHES);
        }
        boolean ascii = codePoint < CharClass.ASCII;
        if (!in.anyCase || (ascii && !Character.isLetter(codePoint))) {
            return new RegexNode.Verbatim(codePoint);
        } else if (!in.icu) {
            return new RegexNode.OneOf(CharClass.ranges(true, codePoint, codePoint));
        }
        return new RegexNode.Folded(
                ascii ? String.valueOf(UnicodeTables.foldAscii(codePoint)) : UnicodeTables.fold(codePoint));
    }

    /** Takes an escape that is not one character, if one is next. */
    private @Nullable RegexNode escape() {
        CharClass named = in.namedClass();
        if (named != null) {
            return new RegexNode.OneOf(named);
        } else if (in.take("\\A")) {
            return Anchor.TEXT_START;
        } else if (in.take("\\z")) {
            return Anchor.TEXT_END;
        } else if (in.take("\\b")) {
            return Anchor.WORD_BOUNDARY;
        } else if (in.take("\\B")) {
            return Anchor.NO_WORD_BOUNDARY;
        }
        return in.icu ? icuEscape() : null;
    }

    private @Nullable RegexNode icuEscape() {
        if (in.take("\\G")) {
            return Anchor.TEXT_START;
        } else if (in.take("\\Z")) {
            return Anchor.LAST_LINE_END;
        } else if (in.take("\\X")) {
            return new RegexParser(GRAPHEME, true, false).parse();
        } else if (in.take("\\R")) {
            return new RegexParser(LINE_BREAK, true, false).parse();
        } else if (in.take("\\k<")) {
            Integer group = names.get(in.upTo(">"));
            if (group == null) {
                throw in.error("no group has this name");
            }
            return new RegexNode.BackReference(group, in.anyCase);
        }
        int start = in.at++;
        int group = in.number(10, 1);
        if (group < 1) {
            in.at = start;
            return null;
        }
        // A further digit belongs to the number only while there are more groups.
        for (int digit; group < groups && (digit = in.number(10, 1)) >= 0; ) {
            group = 10 * group + digit;
        }
        highestReference = Math.max(highestReference, group);
        return new RegexNode.BackReference(group, in.anyCase);
    }

    private void addGroup(List<RegexNode> parts, int depth) {
        String outerFlags = flags();
        RegexNode group;
        if (in.sees("?=") || in.sees("?!") || in.sees("?<=") || in.sees("?<!")) {
            if (!in.icu) {
                throw in.error("there are no back-references and no look-around");
            }
            in.at++;
            boolean behind = in.take("<");
            boolean negated = in.next() == '!';
            group = new RegexNode.LookAround(alternation(depth), behind, negated);
        } else if (in.icu && in.take("?>")) {
            group = new RegexNode.Atomic(alternation(depth));
        } else if (!in.sees("?") || in.sees("?<") || in.sees("?P<")) {
            int number = ++groups;
            if ((in.take("?<") || in.take("?P<")) && names.put(in.upTo(">"), number) != null) {
                throw in.error("two groups have the same name");
            }
            group = new RegexNode.Capture(alternation(depth), number);
        } else {
            in.at++;
            setFlags(flagsAfter(outerFlags));
            if (in.take(")")) {
                return;
            }
            in.at++;
            group = alternation(depth);
        }
        if (!in.take(")")) {
            throw in.error("missing closing )");
        }
        setFlags(outerFlags);
        parts.add(group);
    }

    /** Takes changes such as {@code i-s}, up to a colon or a closing bracket, and returns the resulting flags. */
    private String flagsAfter(String before) {
        String flags = before;
        for (boolean on = true; !in.sees(")") && !in.sees(":"); ) {
            String flag = in.atEnd() ? "end" : Character.toString(in.next());
            if (on && flag.equals("-")) {
                on = false;
            } else if ((in.icu ? "imsxdwu" : "imsU").contains(flag)) {
                flags = on ? flags + flag : flags.replace(flag, "");
            } else {
                throw in.error("this kind of group is unknown");
            }
        }
        return flags;
    }

    private String flags() {
        return (in.anyCase ? "i" : "")
                + (multiline ? "m" : "")
                + (dotAll ? "s" : "")
                + (in.freeSpacing ? "x" : "")
                + (ungreedy ? "U" : "");
    }

    private void setFlags(String flags) {
        in.anyCase = flags.contains("i");
        multiline = flags.contains("m");
        dotAll = flags.contains("s");
        in.freeSpacing = flags.contains("x");
        ungreedy = flags.contains("U");
    }
}
