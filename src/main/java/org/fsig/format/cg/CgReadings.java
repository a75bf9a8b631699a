package org.fsig.format.cg;

import java.util.ArrayList;
import java.util.List;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.document.Boundary;
import org.fsig.document.Reading;
import org.fsig.format.common.Limits;

/** Gathers the reading lines of one cohort. A line that is indented deeper is a subreading of the one above. */
public final class CgReadings {
    private final List<Reading> readings = new ArrayList<>();

    /** The lines from a reading down to its deepest subreading so far. */
    private final List<Line> chain = new ArrayList<>();

    private final boolean literal;

    /** @param literal whether tags are kept as they are written, with no regard to functions and boundaries */
    public CgReadings(boolean literal) {
        this.literal = literal;
    }

    /**
     * Whether the line is a reading. An unclosed quote after spaces is text, which {@code cg-conv} writes; after a tab
     * it is a malformed reading.
     */
    public static boolean isReading(String line) {
        int depth = CgSyntax.indentation(line);
        return depth > 0
                && line.startsWith("\"", depth)
                && (line.charAt(0) == '\t' || CgSyntax.closingQuote(line, depth) > 0);
    }

    /** Returns false if the line became a subreading only because tabs and spaces are mixed. */
    public boolean add(String line, Place place) {
        int depth = CgSyntax.indentation(line);
        int close = CgSyntax.closingQuote(line, depth);
        if (close < 0) {
            throw new InputException(place, "the lemma has no closing quote");
        }
        Limits.checkToken(close - depth, place);
        List<String> tags = CgSyntax.tags(line, close + 1);
        for (String tag : tags) {
            if (!literal && Boundary.of(tag) != null) {
                throw new InputException(place, "'" + tag + "' is a boundary, and cannot be a tag");
            }
        }
        if (!chain.isEmpty() && depth <= chain.get(chain.size() - 1).indent().length()) {
            emit(place);
            chain.removeIf(above -> above.indent().length() >= depth);
        }
        boolean plain = chain.isEmpty() || line.startsWith(chain.get(0).indent());
        chain.add(new Line(line.substring(0, depth), CgSyntax.unquote(line, depth, close), tags));
        Limits.checkParts(chain.size(), place);
        return plain;
    }

    public List<Reading> finish(Place place) {
        if (!chain.isEmpty()) {
            emit(place);
            chain.clear();
        }
        return readings;
    }

    private void emit(Place place) {
        Reading previous = null;
        for (int i = chain.size() - 1; i > 0; i--) {
            previous = new Reading(chain.get(i).lemma(), chain.get(i).tags(), null, previous);
        }
        Line main = chain.get(0);
        if (literal) {
            readings.add(new Reading(main.lemma(), main.tags(), null, previous));
        } else {
            readings.addAll(Reading.forEachFunction(main.lemma(), main.tags(), previous));
        }
        Limits.checkReadings(readings.size(), place);
    }

    private record Line(String indent, String lemma, List<String> tags) {}
}
