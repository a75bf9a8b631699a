package org.fsig.cg3.sets;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.Place;
import org.jspecify.annotations.Nullable;

/** Tells the kinds of tag apart by their quotes, prefixes and suffixes. The text has had its escapes undone. */
final class TagSyntax {
    private static final String VARIABLE = "VSTR:";
    private static final String META = "META:";
    private static final String FLAGS = "rivl";

    /** The meaning of {@code __} in a pattern over a whole line: an end of the line, or a gap of any tags. */
    private static final String ANY_TAGS = "(?:^|$| | .+? )";

    /** A numeric tag whose value is the cohort's lowest or highest, with some arithmetic. */
    private static final Pattern EXTREME = Pattern.compile(NumericRange.NAME_AND_OPERATOR + "(MIN|MAX)([-+*/%^].*)?>");

    private final Map<String, TagSet> staticSets;

    /** Creates a parser whose {@code SET:} tags look in the map, which may be filled in later. */
    TagSyntax(Map<String, TagSet> staticSets) {
        this.staticSets = staticSets;
    }

    /**
     * Parses a tag.
     *
     * @param sets finds the sets that a variable string names in braces
     * @throws PatternSyntaxException if the tag is a malformed pattern
     */
    TagSet parse(String text, Place place, Function<String, @Nullable TagSet> sets) {
        int end = endOfBody(text);
        String template;
        String flags = "";
        if (text.startsWith(VARIABLE)) {
            template = text.substring(VARIABLE.length());
        } else if (text.indexOf('v', end) >= 0) {
            template = text.substring(0, end);
            flags = text.substring(end);
            // CG-3 undoes escapes once more in such a tag, so that "\\*$1"v starts with a bare star.
            template = flags.equals("v") ? template.replaceAll("\\\\(.)", "$1") : template;
        } else {
            return parseFixed(text, place);
        }
        Map<String, TagSet> named = new LinkedHashMap<>();
        for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', open + 1)) {
            int close = template.indexOf('}', open);
            TagSet set = close < 0 ? null : sets.apply(template.substring(open + 1, close));
            if (set != null) {
                named.put(template.substring(open, close + 1), set);
            }
        }
        return new VariableTag(template, flags, named, filled -> parseFixed(filled, place));
    }

    /** Parses a tag that has no variables, or has had them filled in. */
    private TagSet parseFixed(String text, Place place) {
        if (text.startsWith("VAR:")) {
            String[] parts = text.substring("VAR:".length()).split("=", 2);
            return StateTag.variable(parseName(parts[0], place), parts.length == 1 ? null : parseName(parts[1], place));
        }
        if (text.startsWith("SET:")) {
            return StateTag.reference(text.substring("SET:".length()), staticSets);
        }
        if (text.startsWith(META)) {
            String pattern = text.substring(META.length());
            int end = endOfBody(pattern);
            if (end < pattern.length()) {
                return StateTag.text(regex(pattern.substring(0, end), pattern.substring(end), place));
            }
        }
        int end = endOfBody(text);
        String body = text.substring(0, end);
        String flags = text.substring(end);
        if (flags.contains("l")) {
            return new LinePattern(regex(body.replace("__", ANY_TAGS), flags, place));
        }
        if (flags.contains("r")) {
            return WildcardTag.isPattern(body)
                    ? new WildcardTag(body)
                    : new PatternTag(body, regex(body, flags, place));
        }
        if (flags.contains("i")) {
            return new CaselessTag(body.startsWith("/") ? body.substring(1, end - 1) : body);
        }
        return parseBare(body, place);
    }

    /** Parses the name or the value of a variable, in which only patterns are special. */
    private TagSet parseName(String text, Place place) {
        return endOfBody(text) < text.length() ? parseFixed(text, place) : new PlainTag(text);
    }

    private static TagSet parseBare(String text, Place place) {
        Landmark landmark = Landmark.of(text);
        if (landmark != null) {
            return new LandmarkTag(landmark);
        }
        if (text.equals("_SAME_BASIC_")) {
            return StateTag.sameAsTarget();
        }
        Matcher extreme = text.startsWith("<") ? EXTREME.matcher(text) : null;
        if (extreme != null && extreme.matches()) {
            return new ExtremeTag(
                    extreme.group(1),
                    extreme.group(2),
                    extreme.group(3).equals("MAX"),
                    ExtremeTag.arithmetic(extreme.group(4), place));
        }
        NumericRange number = NumericRange.of(text);
        return number != null
                ? new NumericTag(text, number)
                : text.equals("*") ? new WildcardTag(text) : new PlainTag(text);
    }

    /** The index at which the flags start: after the closing quote, bracket or slash, if only flags follow it. */
    static int endOfBody(String text) {
        int opener = text.isEmpty() ? -1 : "\"</".indexOf(text.charAt(0));
        if (opener < 0) {
            return text.length();
        }
        int end = text.length();
        while (FLAGS.indexOf(text.charAt(end - 1)) >= 0 && text.indexOf(text.charAt(end - 1), end) < 0) {
            end--;
        }
        return end > 1 && text.charAt(end - 1) == "\">/".charAt(opener) ? end : text.length();
    }

    /** Compiles a pattern. As in CG-3, each anchor binds to only one side of a top-level alternation. */
    private static TagRegex regex(String body, String flags, Place place) {
        String pattern = body.startsWith("/") ? body.substring(1, body.length() - 1) : "^" + body + "$";
        return new TagRegex(pattern, flags.contains("i"), place);
    }
}
