package org.fsig.format.apertium;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Fields;
import org.fsig.document.Link;
import org.fsig.document.Reading;
import org.fsig.document.Word;
import org.fsig.format.common.Limits;

/** Parses what stands between {@code ^} and {@code $} as {@code cg-proc} does, which never refuses a unit. */
final class LiteralUnit {
    /**
     * The field for what follows the form before the first slash, as it was spelt: the source tags of a bilingual unit.
     */
    static final String SOURCE_TAGS = "sourceTags";

    private final String text;
    private final Place place;
    private final StringBuilder lemma = new StringBuilder();
    private final StringBuilder tag = new StringBuilder();
    private final List<String> tags = new ArrayList<>();
    private int at;

    private LiteralUnit(String text, Place place) {
        this.text = text;
        this.place = place;
    }

    static Word parse(String text, Place place) {
        return new LiteralUnit(text, place).word();
    }

    private Word word() {
        readUntil("/<", lemma);
        String form = lemma.toString();
        Limits.checkToken(form.length(), place);
        Map<String, String> fields = at == text.length() ? Map.of(SOURCE_TAGS, "") : Map.of();
        if (sees('<')) {
            int start = at;
            List<String> own = readReading().parts().get(0).tags();
            String spelt = text.substring(start, at);
            fields = own.isEmpty()
                    ? Map.of(SOURCE_TAGS, spelt)
                    : Map.of(SOURCE_TAGS, spelt, Fields.COHORT_TAGS, String.join(" ", own));
        }
        List<Reading> readings = new ArrayList<>();
        while (sees('/')) {
            at++;
            readings.add(readReading());
            Limits.checkReadings(readings.size(), place);
        }
        return new Word(form, readings, Boundary.INNER, Blank.NONE, null, Link.NONE, fields);
    }

    /** Reads up to a slash. All text outside tags joins the lemma, and any plus there starts another part. */
    private Reading readReading() {
        Reading previous = null;
        for (int parts = 1; ; parts++) {
            String stops = parts < Limits.MAX_PARTS ? "/<+" : "/<";
            lemma.setLength(0);
            tags.clear();
            readUntil(stops, lemma);
            while (sees('<')) {
                readTag();
                readUntil(stops, lemma);
            }
            previous = new Reading(lemma.toString(), tags, null, previous);
            if (!sees('+')) {
                return previous;
            }
            at++;
        }
    }

    /** Reads a tag. One that is not closed joins the lemma. */
    private void readTag() {
        tag.setLength(0);
        at++;
        readUntil("/>", tag);
        if (!sees('>')) {
            lemma.append(tag);
            return;
        }
        at++;
        if (!tag.isEmpty()) {
            tags.add(tag.toString());
        }
    }

    /** Reads up to one of the characters, and undoes the escapes. A backslash protects any but a plus. */
    private void readUntil(String stops, StringBuilder out) {
        while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
            at += sees('\\') && at + 1 < text.length() ? 1 : 0;
            if (sees('+') && stops.endsWith("+")) {
                return;
            }
            out.append(text.charAt(at++));
        }
    }

    private boolean sees(char c) {
        return at < text.length() && text.charAt(at) == c;
    }
}
