package org.fsig.format.cg;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fsig.base.Characters;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Blank;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.fsig.format.common.Escapes;
import org.fsig.format.common.FlushMarks;

/**
 * The lines of a CG stream that lie between cohorts. One that starts with a colon holds running text, usually spacing.
 * The others are markup. Where no line gives the spacing, it is one space; but GiellaLT's tokenisers write every space,
 * and in their streams there is then none.
 */
final class CgBlanks {
    private static final String ONE_SPACE = ": ";

    /** Starts a piece of markup that is escaped, because it has several lines or would be misread. */
    private static final String ESCAPED = "#fsig-markup ";

    /** Starts running text that is no word, such as a mark of emphasis, where a line with a colon would be misread. */
    private static final String SKIPPED = "#fsig-text ";

    private static final Pattern SPACING = Pattern.compile("[\\h\\v\\p{Cf}\\p{Cc}]*");

    private CgBlanks() {}

    /** Whether these lines show that their stream writes every space. */
    static boolean writeEverySpace(String lines) {
        // Other spacing, such as two spaces, also has a line in a stream that leaves single spaces out.
        return lines.contains(ONE_SPACE)
                && lines.lines()
                        .anyMatch(line -> line.equals(ONE_SPACE)
                                || (line.startsWith(ONE_SPACE)
                                        && line.endsWith(" ")
                                        && !SPACING.matcher(Escapes.undo(line.substring(1)))
                                                .matches()));
    }

    /** Each of the lines ends with a line feed. */
    static Blank parse(String lines, String usualSpace, boolean everySpaceIsWritten) {
        String space = null;
        List<String> markup = new ArrayList<>();
        for (int start = 0, end; (end = lines.indexOf('\n', start)) >= 0; start = end + 1) {
            String line = lines.substring(start, end);
            if (line.startsWith(SKIPPED)) {
                space = (space == null ? "" : space) + Escapes.undo(line.substring(SKIPPED.length()));
            } else if (line.startsWith(":")
                    && (everySpaceIsWritten || isRunningText(Escapes.undo(line.substring(1))))) {
                space = (space == null ? "" : space) + Escapes.undo(line.substring(1));
            } else if (line.startsWith(ESCAPED)) {
                markup.add(Escapes.undo(line.substring(ESCAPED.length())));
            } else if (!line.isBlank() && !line.equals(CgWriter.MARK)) {
                markup.add(line);
            }
        }
        return new Blank(
                space != null ? space : everySpaceIsWritten ? "" : usualSpace,
                markup,
                new Verbatim(CgReader.NAME, lines));
    }

    /** Text that the tokeniser did not know comes with the spaces around it. A line such as {@code :-)} is markup. */
    private static boolean isRunningText(String text) {
        return text.isEmpty()
                || Characters.isSpace(text.charAt(0))
                || Characters.isSpace(text.charAt(text.length() - 1))
                || SPACING.matcher(text).matches();
    }

    /** Reads a sentence's blanks again, once it is known that its stream writes every space. */
    static Sentence withEverySpaceWritten(Sentence sentence) {
        return sentence.readAs(sentence.words().stream()
                        .map(word ->
                                word.withAfter(parse(word.after().verbatim().text(), "", true)))
                        .toList())
                .readAs(parse(sentence.before().verbatim().text(), "", true), sentence.header(), sentence.notes());
    }

    /** The space that needs no line among the words of a sentence. */
    static String usualSpace(List<Word> words) {
        for (Word word : words) {
            if (word.after().verbatim().isIn(CgReader.NAME)
                    && writeEverySpace(word.after().verbatim().text())) {
                return "";
            }
        }
        return " ";
    }

    static void write(Blank blank, String usualSpace, Utf8Builder out) {
        if (blank.verbatim().isIn(CgReader.NAME)) {
            out.append(blank.verbatim().text());
            return;
        }
        for (int i = 0; i < blank.markup().size(); i++) {
            String markup = blank.markup().get(i);
            out.append(wouldBeMisread(markup) ? ESCAPED + Escapes.line(markup) : markup)
                    .append('\n');
        }
        if (!blank.space().equals(usualSpace)) {
            String text = Escapes.line(blank.space()) + "\n";
            boolean plain = isRunningText(blank.space()) && (usualSpace.isEmpty() || !writeEverySpace(":" + text));
            out.append(plain ? ":" : SKIPPED).append(text);
        }
    }

    private static boolean wouldBeMisread(String markup) {
        return markup.indexOf('\n') >= 0
                || markup.indexOf('\r') >= 0
                || markup.isBlank()
                || markup.startsWith(ESCAPED)
                || markup.equals(FlushMarks.COMMAND)
                || markup.startsWith("\"<")
                || markup.startsWith("@")
                || CgReadings.isReading(markup)
                || (markup.startsWith(":") && isRunningText(Escapes.undo(markup.substring(1))));
    }
}
