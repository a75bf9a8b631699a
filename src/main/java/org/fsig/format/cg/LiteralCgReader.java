package org.fsig.format.cg;

import java.util.List;
import java.util.Map;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Fields;
import org.fsig.document.Link;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.fsig.format.common.FlushMarks;
import org.fsig.format.common.Limits;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads the VISL CG stream as a constraint grammar sees it: one cohort at a time, with every tag as it is written, and
 * every other line as text. Blank lines are dropped. It obeys the stream commands {@code IGNORE},
 * {@code RESUME} and {@code EXIT}.
 */
public final class LiteralCgReader implements SentenceReader {
    private static final Blank NO_TEXT = Blank.verbatim(CgReader.NAME, "");

    private final LineReader lines;

    /** The first line of the next cohort, if it has been read. */
    private @Nullable String header;

    private Place headerPlace;

    /** The flush mark that came with that line. */
    private String headerMark = "";

    /** Whether cohorts count as text, as they do between IGNORE and RESUME. */
    private boolean ignoring;

    private boolean exited;

    public LiteralCgReader(LineReader lines) {
        this.lines = lines;
        headerPlace = lines.place();
    }

    @Override
    public @Nullable Sentence read() {
        String form = header;
        Place place = form == null ? lines.place() : headerPlace;
        String mark = headerMark;
        header = null;
        headerMark = "";
        var readings = new CgReadings(true);
        var text = new StringBuilder(0);
        boolean ended = false;
        while (mark.isEmpty() && !ended) {
            String line = exited ? null : lines.readLineOrNul();
            if (line == null && form == null && text.isEmpty()) {
                return null;
            }
            line = line != null && line.startsWith("<STREAMCMD:") ? line.stripTrailing() : line;
            mark = line == null ? "" : FlushMarks.of(line, lines);
            if (line == null || !FlushMarks.hasContent(line, lines) || line.isBlank()) {
                ended = line == null || text.length() > Limits.MAX_RECORD_LENGTH / 2;
            } else if (!ignoring && isHeader(line)) {
                header = line;
                headerPlace = lines.place();
                headerMark = mark;
                mark = "";
                ended = true;
            } else if (form != null && !ignoring && CgReadings.isReading(line) && isClosed(line)) {
                readings.add(line, lines.place());
            } else {
                ignoring = ignoring ? !line.equals("<STREAMCMD:RESUME>") : line.equals("<STREAMCMD:IGNORE>");
                exited = line.equals("<STREAMCMD:EXIT>");
                // Ignored text may have any length, so it is handed over in pieces.
                ended = ignoring && text.length() > Limits.MAX_RECORD_LENGTH / 2;
                Limits.checkRecord(text.append(line).append('\n').length(), lines.place());
            }
        }
        Blank blank = text.isEmpty() ? NO_TEXT : Blank.verbatim(CgReader.NAME, text.toString());
        List<Word> words = form == null ? List.of() : List.of(word(form, readings.finish(place), blank, place));
        return new Sentence(place, form == null ? blank : NO_TEXT, words, mark, Verbatim.NONE);
    }

    private boolean isHeader(String line) {
        if (!line.startsWith("\"<")) {
            return false;
        }
        boolean closed = endOfForm(line) > 0;
        if (!closed) {
            lines.warn("the word form does not end with >\", so this line counts as text, as it does in CG-3");
        }
        return closed;
    }

    /** The index of the closing quote, or -1. */
    private static int endOfForm(String line) {
        int close = CgSyntax.closingQuote(line, 0);
        if (close < 3 || line.charAt(close - 1) != '>') {
            close = line.stripTrailing().endsWith(">\"") ? line.stripTrailing().length() - 1 : -1;
        }
        return close < 3 ? -1 : close;
    }

    private boolean isClosed(String line) {
        boolean closed = CgSyntax.closingQuote(line, CgSyntax.indentation(line)) > 0;
        if (!closed) {
            lines.warn("the lemma has no closing quote, so this line counts as text, as it does in CG-3");
        }
        return closed;
    }

    private static Word word(String line, List<Reading> readings, Blank after, Place place) {
        int close = endOfForm(line);
        Limits.checkToken(close - 3, place);
        String form = CgSyntax.unquote(line, 0, close);
        String tags = line.substring(close + 1).strip();
        Map<String, String> fields =
                tags.isEmpty() ? Map.of() : Map.of(Fields.COHORT_TAGS, String.join(" ", CgSyntax.tags(tags, 0)));
        return new Word(form.substring(1, form.length() - 1), readings, Boundary.INNER, after, null, Link.NONE, fields);
    }
}
