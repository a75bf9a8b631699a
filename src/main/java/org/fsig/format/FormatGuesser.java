package org.fsig.format;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fsig.format.cg.CgReadings;
import org.fsig.format.cg.CgWriter;
import org.fsig.format.common.Comments;
import org.fsig.format.conllu.ConlluReader;

/** Tells the format of an input from its name or its first lines. */
final class FormatGuesser {
    /** A line with so many spaces, and no sign of a format, is prose. */
    private static final int SPACES_IN_PROSE = 3;

    private static final int MAX_HEADER_LENGTH = 1000;

    private FormatGuesser() {}

    static Format guess(String file, String head) {
        String name = file.toLowerCase(Locale.ROOT);
        name = name.endsWith(".gz") ? name.substring(0, name.length() - ".gz".length()) : name;
        if (name.endsWith(".tsv") && ofLines(head) == Format.CONLLU) {
            return Format.CONLLU;
        }
        if (name.endsWith(".conllup") || name.endsWith(".ndjson")) {
            return name.endsWith(".ndjson") ? Format.JSONL : Format.CONLLU;
        }
        for (Format format : Format.values()) {
            if (name.endsWith("." + format) || name.endsWith(format.extension())) {
                return format;
            }
        }
        String start = head.stripLeading();

        if (start.startsWith("{") && Patterns.JSON.matcher(start).lookingAt()) {
            return Format.JSONL;
        }
        if (name.endsWith(".htm") || name.endsWith(".xhtml")) {
            return Format.HTML;
        }
        Format format = ofLines(head);
        if (format == Format.TEXT && isTableHeader(head.lines().findFirst().orElse(""))) {
            return Format.CSV;
        }
        return format == Format.TEXT && isHtml(name, start) ? Format.HTML : format;
    }

    /** Whether the line is a row of several short names, of which one is that of the text. */
    private static boolean isTableHeader(String line) {
        return line.length() < MAX_HEADER_LENGTH
                && line.indexOf(' ') < 0
                && line.toLowerCase(Locale.ROOT).contains("text")
                && Patterns.TABLE_HEADER.matcher(line).matches();
    }

    /** Whether the input is a whole page, or starts with tags and is not named as reStructuredText, which may too. */
    private static boolean isHtml(String name, String start) {
        if (!start.startsWith("<")) {
            return false;
        }
        boolean isNamedText = name.endsWith(".rst");
        return Patterns.PAGE.matcher(start).lookingAt()
                || (!isNamedText && Patterns.FRAGMENT.matcher(start).lookingAt());
    }

    /** Prose may quote a few lines of any format, so a format must have at least as many lines as prose has. */
    private static Format ofLines(String head) {
        if (head.startsWith(CgWriter.MARK)) {
            return Format.CG;
        }
        List<String> lines = head.lines().toList();
        int cg = 0;
        int conllu = 0;
        int apertium = 0;
        int prose = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            boolean readingFollows = i + 1 < lines.size() && CgReadings.isReading(lines.get(i + 1));
            if (line.startsWith("\"<")
                    && (readingFollows || Patterns.BARE_COHORT.matcher(line).lookingAt())) {
                cg += readingFollows ? 2 : 1;
            } else if (isConllu(line)) {
                conllu++;
            } else if (line.indexOf('^') >= 0 && Patterns.UNIT.matcher(line).find()) {
                apertium++;
            } else if (isProse(line)) {
                prose++;
            }
        }
        if (cg > 0 && cg >= prose) {
            return Format.CG;
        }
        if (conllu > 0 && conllu >= prose) {
            return Format.CONLLU;
        }
        // The superblank at the start of a stream may hold anything.
        boolean startsWithPage = head.startsWith("[<")
                && Patterns.PAGE.matcher(head.substring(1)).lookingAt();
        return (startsWithPage
                        || (apertium > 0 && (apertium >= prose || head.startsWith(".[]") || head.startsWith("["))))
                ? Format.APERTIUM
                : Format.TEXT;
    }

    private static boolean isConllu(String line) {
        return line.startsWith(Comments.ID)
                || line.startsWith(ConlluReader.MARKUP_COMMENT)
                || line.startsWith("# text = ")
                || line.startsWith("# global.columns = ")
                || (line.indexOf('\t') > 0 && Patterns.ROW.matcher(line).lookingAt());
    }

    private static boolean isProse(String line) {
        int spaces = 0;
        for (int at = line.indexOf(' '); at >= 0 && spaces < SPACES_IN_PROSE; at = line.indexOf(' ', at + 1)) {
            spaces++;
        }
        return spaces == SPACES_IN_PROSE && Character.isLetter(line.charAt(0));
    }

    /** Compiled on first use, which plain prose never reaches. */
    private static final class Patterns {
        static final Pattern JSON = Pattern.compile("\\{\\s*+\"[^\"\\n]{1,40}\"\\s*+:");

        /** A cohort with no readings. It may have tags of its own, but no word in lower case, as prose would. */
        static final Pattern BARE_COHORT =
                Pattern.compile("\"<.*>\"(?:\\s++[^\\s\\p{Ll}]\\S*+(?<![.,!?]))*+\\s*+(?:\\x00|$)");

        static final Pattern TABLE_HEADER =
                Pattern.compile("(?i)(?=.*[,;\\t])(?:[\\w\".-]*+[,;\\t])*\"?text\"?(?:[,;\\t][\\w\".-]*+)*+");

        static final Pattern ROW =
                Pattern.compile("[0-9]++(?:-[0-9]++)?(?:\\t[^\\t]*+){9}|1(?:-[0-9]++)?(?:\\t[^\\t]*+){5}");
        static final Pattern UNIT =
                Pattern.compile("\\^[^^$]{0,200}(/\\*[^^$]{1,200}|<[^^$<>]{1,50}>(#[^^$]{1,50})?)\\$");

        private static final String COMMENTS = "(?:(?><!--.*?-->)\\s*+){0,20}";
        static final Pattern PAGE = Pattern.compile(
                "(?is)(?:<\\?xml[^>]*+>\\s*+)?" + COMMENTS + "<(?:!doctype\\s++html|html|head|body)[\\s>\\]]");
        static final Pattern FRAGMENT = Pattern.compile("(?is)" + COMMENTS
                + "<(?:p|div|span|h[1-6]|ul|ol|li|dl|table|pre|blockquote|section|article|main|header|nav|title"
                + "|meta|link|script|style|font|center|a|b|i|em|strong|br|img)(?:\\s[^<>]*+)?/?>");

        private Patterns() {}
    }
}
