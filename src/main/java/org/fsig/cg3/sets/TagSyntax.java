package org.fsig.cg3.sets;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import org.fsig.base.Place;
import org.jspecify.annotations.Nullable;

/** Tells the kinds of tag apart by their quotes, prefixes and suffixes. The text has had its escapes undone. */
final class TagSyntax {
    private static final String VARIABLE = "VSTR:";
    private static final String META = "META:";
    private static final String FLAGS = "rivl";

    /** The meaning of {@code __} in a pattern over a whole line: an end of the line, or a gap of any tags. */
    private static final String ANY_TAGS = "(?:^|$| | .+? )";

    private TagSyntax() {}

    /**
     * Parses a tag.
     *
     * @param sets finds the sets that a variable string names in braces
     * @throws PatternSyntaxException if the tag is a malformed pattern
     */
    static TagSet parse(String text, Place place, Function<String, @Nullable TagSet> sets) {
        int end = endOfBody(text);
        String template;
        String flags = "";
        if (text.startsWith(VARIABLE)) {
            template = text.substring(VARIABLE.length());
        } else if (text.indexOf('v', end) >= 0) {
            template = text.substring(0, end);
            flags = text.substring(end);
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
        return new VariableTag(template, flags, named, place);
    }

    /** Parses a tag that has no variables, or has had them filled in. */
    static TagSet parseFixed(String text, Place place) {
        if (text.startsWith(META)) {
            String pattern = text.substring(META.length());
            int end = endOfBody(pattern);
            if (end < pattern.length()) {
                return new TextPattern(regex(pattern.substring(0, end), pattern.substring(end), place));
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
        return parseBare(body);
    }

    private static TagSet parseBare(String text) {
        Landmark landmark = Landmark.of(text);
        if (landmark != null) {
            return new LandmarkTag(landmark);
        }
        Matcher number = NumericRange.split(text);
        if (number == null) {
            return text.equals("*") ? new WildcardTag(text) : new PlainTag(text);
        }
        return number.group(3).startsWith("M")
                ? new ExtremeTag(
                        number.group(1), number.group(2), number.group(3).equals("MAX"))
                : new NumericTag(text, Objects.requireNonNull(NumericRange.of(text)));
    }

    /** The index at which the flags start: after the closing quote, bracket or slash, if only flags follow it. */
    private static int endOfBody(String text) {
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
    private static BoundedRegex regex(String body, String flags, Place place) {
        String pattern = body.startsWith("/") ? body.substring(1, body.length() - 1) : "^" + body + "$";
        return new BoundedRegex(pattern, flags.contains("i"), place);
    }
}
