package org.fsig.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.fsig.regex.RegexNode.Anchor;
import org.jspecify.annotations.Nullable;

/** A compiled regular expression. Immutable. */
public final class Regex {
    private final RegexProgram program;
    private final int groups;

    /** The mask of each top-level alternative, or none if a match need not be the whole text. */
    private final long[] outlines;

    private final Place place;

    /** Whether every match starts at the start of the text. */
    private final boolean anchored;

    private final String prefix;
    private final String required;

    /** The fixed text at the end of an expression that is anchored at both ends, or else null. */
    private final @Nullable String suffix;

    /** The mask of what stands between the prefix and the suffix. */
    private final long middle;

    private Regex(RegexNode tree, int groups, String source, long[] outlines, Place place) {
        this.groups = groups;
        this.outlines = outlines;
        this.place = place;
        program = new RegexProgram(tree, groups, source);
        List<RegexNode> parts = new ArrayList<>();
        flatten(tree, parts);
        anchored = !parts.isEmpty() && parts.get(0) == Anchor.TEXT_START;
        List<String> runs = verbatimRuns(parts);
        prefix = anchored ? runs.get(1) : "";
        boolean closed = anchored && runs.size() > 3 && parts.get(parts.size() - 1) == Anchor.LAST_LINE_END;
        suffix = closed ? runs.get(runs.size() - 2) : null;
        middle =
                suffix == null ? -1 : Outline.of(between(parts, prefix, suffix)).mask();
        String longest = "";
        for (String run : runs) {
            longest = run.length() >= longest.length() ? run : longest;
        }
        required = longest;
    }

    /**
     * Compiles an expression of a rule file. It is in RE2's syntax, must match a whole text, and takes linear time. An
     * apostrophe outside brackets matches both kinds.
     *
     * @throws PatternSyntaxException if the expression is wrong or too large
     */
    public static Regex ofRule(String source, boolean anyCase) {
        RegexNode tree = new RegexParser(source, false, anyCase).parse();
        var whole = new RegexNode.Concatenation(List.of(Anchor.TEXT_START, tree, Anchor.TEXT_END));
        List<RegexNode> options = tree instanceof RegexNode.Alternation any ? any.options() : List.of(tree);
        long[] outlines = new long[options.size()];
        for (int i = 0; i < outlines.length; i++) {
            outlines[i] = Outline.of(options.get(i)).mask();
        }
        return new Regex(whole, 0, source, outlines, new Place(source));
    }

    /**
     * Compiles an expression in ICU's syntax, which may match anywhere in a text. If it refers back, looks around or
     * has an atomic group, a search that takes too many steps throws a {@link LimitException} for the place.
     *
     * @throws PatternSyntaxException if the expression is wrong or too large
     */
    public static Regex ofIcu(String source, boolean anyCase, Place place) {
        var parser = new RegexParser(source, true, anyCase);
        RegexNode tree = parser.parse();
        return new Regex(tree, parser.groups(), source, new long[0], place);
    }

    private static void flatten(RegexNode node, List<RegexNode> parts) {
        if (node instanceof RegexNode.Concatenation all) {
            for (RegexNode part : all.parts()) {
                flatten(part, parts);
            }
        } else if (node instanceof RegexNode.Capture capture) {
            flatten(capture.body(), parts);
        } else {
            parts.add(node);
        }
    }

    private static RegexNode between(List<RegexNode> parts, String prefix, String suffix) {
        return new RegexNode.Concatenation(parts.subList(
                1 + prefix.codePointCount(0, prefix.length()),
                parts.size() - 1 - suffix.codePointCount(0, suffix.length())));
    }

    /** The fixed text before, between and after the other parts. */
    private static List<String> verbatimRuns(List<RegexNode> parts) {
        List<String> runs = new ArrayList<>();
        var run = new StringBuilder();
        for (RegexNode part : parts) {
            if (part instanceof RegexNode.Verbatim one) {
                run.appendCodePoint(one.codePoint());
            } else {
                runs.add(run.toString());
                run.setLength(0);
            }
        }
        runs.add(run.toString());
        return runs;
    }

    /** Masks of which one has all the bits of the {@linkplain Outline#maskOf mask} of any text that matches. */
    public long[] outlines() {
        return outlines.length == 0 ? new long[] {-1} : outlines.clone();
    }

    private boolean mayMatch(String text) {
        if (outlines.length == 0) {
            return text.startsWith(prefix) && endFits(text) && text.contains(required);
        }
        long mask = Outline.maskOf(text);
        for (long outline : outlines) {
            if ((mask & ~outline) == 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether the rest of a text that starts with the prefix can match. A final line break leaves that open. */
    private boolean endFits(String text) {
        if (suffix == null || text.isEmpty() || CharClass.LINE_BREAK.contains(text.charAt(text.length() - 1))) {
            return true;
        }
        int end = text.length() - suffix.length();
        return end >= prefix.length()
                && text.endsWith(suffix)
                && (Outline.maskOf(text, prefix.length(), end) & ~middle) == 0;
    }

    /** Text that every match contains. It may be empty. */
    public String required() {
        return required;
    }

    public boolean hasGroups() {
        return groups > 0;
    }

    public boolean matches(String text) {
        return search(text) != null;
    }

    /** The text of each group in the first match, or null if there is no match. */
    public @Nullable List<String> groupsIn(String text) {
        Backtracker match = search(text);
        if (match == null) {
            return null;
        }
        String[] captures = new String[groups];
        for (int group = 1; group <= groups; group++) {
            captures[group - 1] = match.group(group);
        }
        return List.of(captures);
    }

    private @Nullable Backtracker search(String text) {
        if (!mayMatch(text)) {
            return null;
        }
        var search = new Backtracker(program, text);
        boolean found = search.search(anchored);
        if (search.isExhausted()) {
            String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
            throw new LimitException(
                    place,
                    "this regular expression takes too many steps on " + shown
                            + "; avoid a repetition inside a repetition, as in (a+)+");
        }
        return found ? search : null;
    }
}
