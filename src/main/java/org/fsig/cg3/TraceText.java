package org.fsig.cg3;

import java.util.List;
import org.fsig.document.Blank;
import org.fsig.document.Reading;
import org.fsig.document.Verbatim;

/** Shows what rules have removed, as CG-3's traces do: on lines that start with a semicolon, which count as text. */
final class TraceText {
    private final Blank after;
    private final StringBuilder lines = new StringBuilder();

    /** How much of the blank's text has been written. */
    private int written;

    /** Starts a trace whose lines go before the text of the given blank. */
    TraceText(Blank after) {
        this.after = after;
    }

    /** A removed reading as the Apertium stream shows it. */
    static Reading negated(Reading reading) {
        Reading previous = reading.previous();
        return previous == null
                ? new Reading("¬" + reading.lemma(), reading.tags(), null)
                : new Reading(reading.lemma(), reading.tags(), null, negated(previous));
    }

    /** Adds a cohort at an index of the blank's text. The indexes must not fall. */
    void addCohort(int offset, String form, List<Reading> readings) {
        String text = after.verbatim().text();
        int end = Math.min(offset, text.length());
        lines.append(text, written, end);
        written = end;
        lines.append("; ").append(form).append('\n');
        addReadings(readings);
    }

    void addReadings(List<Reading> readings) {
        for (Reading reading : readings) {
            int depth = 1;
            for (Reading part = reading; part != null; part = part.previous()) {
                lines.append(';')
                        .append("\t".repeat(depth++))
                        .append('"')
                        .append(part.lemma())
                        .append('"');
                part.tags().forEach(tag -> lines.append(' ').append(tag));
                lines.append('\n');
            }
        }
    }

    Blank blank() {
        return new Blank(
                after.space(),
                after.markup(),
                new Verbatim(
                        after.verbatim().format(),
                        lines + after.verbatim().text().substring(written)));
    }
}
