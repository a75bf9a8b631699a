package org.fsig.format.cg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Fields;
import org.fsig.document.Link;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.format.common.Extras;
import org.fsig.format.common.FlushMarks;
import org.fsig.format.common.Limits;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceCutter;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads the VISL CG stream. A blank line ends a sentence. Delimiters do too if the user named them, if the stream has
 * shown no blank line, or if none comes for a long time.
 */
public final class CgReader implements SentenceReader {
    public static final String NAME = "cg";

    private static final int WORDS_TO_WAIT_FOR_A_BLANK_LINE = 200;

    private final LineReader lines;
    private final boolean alwaysDelimit;
    private final SentenceCutter cutter;
    private Cohort cohort;
    private boolean sawBlankLine;
    private boolean warnedOfIndentation;

    /** GiellaLT writes even a single space on a line of its own. Where it writes nothing, there was none. */
    private boolean spacesAreWritten;

    /**
     * Set when a blank line, a flush mark or the end of the input ends the buffered words. It is the mark, or empty.
     */
    private @Nullable String ending;

    private boolean longRun;

    public CgReader(LineReader lines, ReadingOptions options) {
        this.lines = lines;
        alwaysDelimit = options.delimiters() != null;
        cutter = new SentenceCutter(NAME, options.delimitersOrDefault(), lines);
        cohort = new Cohort(null);
    }

    @Override
    public @Nullable Sentence read() {
        while (true) {
            longRun |= cutter.size() > WORDS_TO_WAIT_FOR_A_BLANK_LINE;
            int cut = alwaysDelimit || longRun || (ending != null && !sawBlankLine) ? cutter.firstCut() : 0;
            if (cut > 0) {
                return complete(cutter.take(cut, ""));
            }
            if (cutter.isOverlong()) {
                return complete(cutter.takeOverlong());
            }
            if (ending != null) {
                String mark = ending;
                ending = null;
                longRun = false;
                sawBlankLine &= mark.isEmpty();
                try {
                    return cutter.isEmpty() && mark.isEmpty() ? null : complete(cutter.take(cutter.size(), mark));
                } finally {
                    spacesAreWritten &= mark.isEmpty();
                }
            }
            readCohort();
        }
    }

    /** Adds what only the whole sentence shows. */
    private Sentence complete(Sentence sentence) {
        Sentence spaced = spacesAreWritten ? CgBlanks.withEverySpaceWritten(sentence) : sentence;
        return spaced.readAs(CgLinks.read(spaced.words()));
    }

    private void readCohort() {
        while (true) {
            String line = lines.readLineOrNul();
            String mark = line == null ? "" : FlushMarks.of(line, lines);
            boolean opens = line != null && opensCohort(line);
            boolean ends = line != null && line.isBlank() && mark.isEmpty() && cohort.header != null;
            if (opens) {
                startCohort(line);
            } else if (ends) {
                cohort.source.append(line).append('\n');
                sawBlankLine = true;
            } else if (line != null && FlushMarks.hasContent(line, lines)) {
                cohort.add(line);
            }
            if (line == null || ends || !mark.isEmpty()) {
                startCohort(null);
                ending = mark;
            }
            if (opens || ending != null) {
                return;
            }
        }
    }

    /** A line that only starts like a cohort is text, as in CG-3; but readings after it show a damaged cohort. */
    private boolean opensCohort(String line) {
        if (!line.startsWith("\"<")) {
            return false;
        }
        if (CgSyntax.endOfForm(line) > 0 || (!lines.endedAtNul() && lines.peekAtNextLine() == '\t')) {
            return true;
        }
        lines.warn("the line starts like a cohort but has no closing >\", so it is passed on as text");
        return false;
    }

    private void startCohort(@Nullable String header) {
        cohort.finish();
        cohort = new Cohort(header);
    }

    /** The lines of a cohort and the text after it; with no header, the text before a sentence. */
    private final class Cohort {
        final @Nullable String header;
        final Place place = lines.place();
        final StringBuilder source = new StringBuilder();
        final StringBuilder text = new StringBuilder();
        final List<String> extras = new ArrayList<>();
        final CgReadings readings = new CgReadings(false);
        List<Boundary> boundaries = Boundary.INNER;

        @Nullable
        InputException flaw;

        Cohort(@Nullable String header) {
            this.header = header;
            source.append(header == null ? "" : header + "\n");
        }

        void add(String line) {
            Limits.checkRecord(source.append(line).append('\n').length(), lines.place());
            List<Boundary> listed = line.startsWith("@") ? CgSyntax.boundaries(line.stripTrailing(), " ") : List.of();
            if (header != null && CgReadings.isReading(line)) {
                addReading(line);
            } else if (header != null && !listed.isEmpty()) {
                boundaries = listed;
            } else if (header != null && Extras.isExtras(line)) {
                extras.add(line);
            } else {
                text.append(line).append('\n');
            }
        }

        private void addReading(String line) {
            try {
                if (!readings.add(line, lines.place()) && !warnedOfIndentation) {
                    lines.warn("tabs and spaces are mixed, so this line counts as a subreading, as it does in CG-3");
                    warnedOfIndentation = true;
                }
            } catch (InputException e) {
                flaw = flaw == null ? e : flaw;
            }
        }

        void finish() {
            spacesAreWritten |= header != null && CgBlanks.writeEverySpace(text.toString());
            Blank blank = CgBlanks.parse(text.toString(), header == null ? "" : " ", spacesAreWritten);
            if (header == null) {
                cutter.lead(blank, source.toString());
                return;
            }
            int close = CgSyntax.endOfForm(header);
            if (close < 0) {
                flaw = new InputException(place, "the word form does not end with >\"");
                cutter.add(new Word(header, blank), source.toString(), place, flaw);
                return;
            }
            Limits.checkToken(close - 3, place);
            String form = CgSyntax.unquote(header, 0, close);
            String tags = header.substring(close + 1).strip();
            Map<String, String> fields = tags.isEmpty() ? Map.of() : Map.of(Fields.COHORT_TAGS, tags);
            var word = new Word(
                    form.substring(1, form.length() - 1),
                    readings.finish(place),
                    boundaries,
                    blank,
                    null,
                    Link.NONE,
                    fields);
            cutter.add(Extras.restore(word, extras), source.toString(), place, flaw);
        }
    }
}
