package org.fsig.format.cg;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Boundary;
import org.fsig.document.Reading;
import org.fsig.format.common.Escapes;

/**
 * Quoted strings and reading lines of the CG stream. A string ends at a quote that a space or the end of the line
 * follows. Backslashes are escapes only right before such a quote, so all else is written as CG-3 would have it.
 */
public final class CgSyntax {
    private static final Pattern NEEDS_ESCAPE = Pattern.compile("(?<!\\\\)(\\\\*+)(\"(?= )|\\z)");
    private static final Pattern ESCAPED = Pattern.compile("(?<!\\\\)(\\\\++)(\"(?= )|\\z)");

    private CgSyntax() {}

    static void writeForm(String form, Utf8Builder out) {
        out.append('"').append('<');
        if (Escapes.appendIfSafe(form, out)) {
            out.append('>');
        } else {
            out.append(escape(form + ">"));
        }
        out.append('"');
    }

    private static void writeLemma(String lemma, Utf8Builder out) {
        out.append('"');
        if (!Escapes.appendIfSafe(lemma, out)) {
            out.append(escape(lemma));
        }
        out.append('"');
    }

    private static String escape(String text) {
        String flat = Escapes.flatten(text);
        return flat.endsWith("\\") || flat.contains("\" ")
                ? NEEDS_ESCAPE
                        .matcher(flat)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                found.group(1).repeat(2) + (found.group(2).isEmpty() ? "" : "\\\"")))
                : flat;
    }

    /** The text between the quotes at the two indexes. */
    static String unquote(String line, int open, int close) {
        String text = line.substring(open + 1, close);
        return text.indexOf('\\') < 0
                ? text
                : ESCAPED.matcher(text).replaceAll(found -> {
                    int count = found.group(1).length() + (found.group(2).isEmpty() ? 1 : 0);
                    return Matcher.quoteReplacement("\\".repeat(count / 2) + found.group(2));
                });
    }

    /** The index of the quote that closes the given one, or -1. An escaped quote counts only if there is no other. */
    static int closingQuote(String line, int open) {
        int escaped = -1;
        for (int at = line.indexOf('"', open + 1); at >= 0; at = line.indexOf('"', at + 1)) {
            if (at + 1 == line.length() || isSpace(line.charAt(at + 1))) {
                int backslashes = 0;
                while (line.charAt(at - 1 - backslashes) == '\\') {
                    backslashes++;
                }
                if (backslashes % 2 == 0) {
                    return at;
                }
                escaped = escaped < 0 ? at : escaped;
            }
        }
        return escaped;
    }

    /** The index of the quote that closes the word form with which the line starts, or -1 if it starts with none. */
    static int endOfForm(String line) {
        int close = line.startsWith("\"<") ? closingQuote(line, 0) : -1;
        return close >= 3 && line.charAt(close - 1) == '>' ? close : -1;
    }

    /** The tags from an index on. A quoted one may hold spaces, and keeps its quotes. */
    static List<String> tags(String line, int from) {
        List<String> tags = new ArrayList<>();
        boolean quotesClose = true;
        for (int start = from; start < line.length(); start++) {
            if (!isSpace(line.charAt(start))) {
                int end = start;
                if (quotesClose && line.startsWith("\"", start) && !line.startsWith("\" ", start)) {
                    end = Math.max(start, closingQuote(line, start));
                    quotesClose = end > start;
                }
                while (end < line.length() && !isSpace(line.charAt(end))) {
                    end++;
                }
                tags.add(line.substring(start, end));
                start = end;
            }
        }
        return tags;
    }

    /** A line for each reading and subreading. Readings that differ only in function share one. The link ends it.
     */
    public static void writeReadings(List<Reading> readings, String link, Utf8Builder out) {
        for (int from = 0, count = readings.size(), end; from < count; from = end) {
            end = from + 1 == count ? count : Reading.endOfAlternatives(readings, from);
            int depth = 1;
            for (Reading part = readings.get(from); part != null; part = part.previous(), depth++) {
                for (int i = 0; i < depth; i++) {
                    out.append('\t');
                }
                writeLemma(part.lemma(), out);
                List<String> tags = part.tags();
                for (int i = 0, size = tags.size(); i < size; i++) {
                    out.append(' ').append(tags.get(i));
                }
                for (int i = from; i < end && depth == 1 && part.function() != null; i++) {
                    out.append(' ')
                            .append(Objects.requireNonNull(readings.get(i).function()));
                }
                out.append(depth == 1 ? link : "").append('\n');
            }
        }
    }

    /** Parses a list of boundaries. The result is empty if the text is anything else. */
    public static List<Boundary> boundaries(String text, String separator) {
        List<Boundary> boundaries = new ArrayList<>();
        for (String written : text.split(separator, Boundary.INNER.size())) {
            Boundary boundary = Boundary.of(written);
            if (boundary == null || boundary == Boundary.SENTENCE) {
                return List.of();
            }
            boundaries.add(boundary);
        }
        return boundaries;
    }

    static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }

    /** The number of spaces and tabs that the line starts with. */
    static int indentation(String line) {
        int depth = 0;
        while (depth < line.length() && isSpace(line.charAt(depth))) {
            depth++;
        }
        return depth;
    }
}
