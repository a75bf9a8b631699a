package org.fsig.format.apertium;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Fields;
import org.fsig.document.Link;
import org.fsig.document.Reading;
import org.fsig.document.Word;
import org.fsig.format.common.Limits;

/**
 * Parses what stands between {@code ^} and {@code $}. A lemma's fixed tail is put right after it, wherever it was
 * written. Tags lose their angle brackets, except weights, which have them in a CG stream too.
 */
final class ApertiumUnit {
    /** The weight that {@code hfst-proc -W} writes after a reading. */
    private static final Pattern HFST_WEIGHT = Pattern.compile("~(-?[0-9]{1,9}(?:\\.[0-9]++)?)~");

    private static final Pattern BARE_AT = Pattern.compile("(?:\\\\.|<[^>]*+>|[^@])*+@");

    private final String text;
    private final Place place;
    private final boolean converted;

    private final List<Reading> readings = new ArrayList<>();
    private final List<Boundary> boundaries = new ArrayList<>();
    private final Map<String, String> fields = new HashMap<>();
    private int at;

    private ApertiumUnit(String text, Place place, boolean converted) {
        this.converted = converted;

        this.text = text;
        this.place = place;
    }

    /** A converted unit is one that fsig wrote from another format. */
    static Word parse(String text, Place place, boolean converted) {
        return new ApertiumUnit(text, place, converted).word();
    }

    private Word word() {
        String form = readUntil("/<");
        Limits.checkToken(form.length(), place);
        if (text.indexOf('@') >= 0 && BARE_AT.matcher(text).lookingAt()) {
            fields.put(Fields.BARE_AT, "");
        }
        if (sees('<')) {
            at = 0;
            fields.put(Fields.NO_SURFACE, "");
            readReading();
        }
        while (sees('/')) {
            at++;
            readReading();
        }
        return new Word(
                form,
                readings,
                boundaries.isEmpty() ? Boundary.INNER : boundaries,
                Blank.NONE,
                null,
                Link.NONE,
                fields);
    }

    private void readReading() {
        List<String> lemmas = new ArrayList<>();
        List<List<String>> tags = new ArrayList<>();
        while (true) {
            lemmas.add(readUntil("/<"));
            tags.add(readTags());
            Limits.checkParts(lemmas.size(), place);
            if (!sees('+') && !sees('/') && at < text.length()) {
                String tail = readUntil("/<+");
                fields.merge(Fields.TAIL_LAST, tail.lastIndexOf('#') > 0 ? tail + "/" : "", String::concat);
                lemmas.set(0, lemmas.get(0) + tail);
                tags.get(tags.size() - 1).addAll(readTags());
            }
            if (at == text.length() || sees('/')) {
                break;
            }
            at += sees('+') ? 1 : 0;
        }
        Reading previous = null;
        int last = lemmas.size() - 1;
        for (int i = 0; i < last; i++) {
            previous = new Reading(lemmas.get(i), tags.get(i), null, previous);
        }
        readings.addAll(Reading.forEachFunction(lemmas.get(last), tags.get(last), previous));
        Limits.checkReadings(readings.size(), place);
    }

    private List<String> readTags() {
        List<String> tags = new ArrayList<>();
        while (sees('<')) {
            at++;
            String tag = ApertiumTags.withBrackets(readUntil(">"), converted);
            Boundary boundary = Boundary.of(tag);
            if (!sees('>') || tag.isEmpty() || boundary == Boundary.SENTENCE) {
                throw new InputException(place, "a tag of the unit ^" + readable() + "$ is empty or not closed");
            }
            at++;
            if (boundary == null) {
                tags.add(Reading.isWeight("<" + tag + ">") ? "<" + tag + ">" : tag);
            } else if (!boundaries.contains(boundary)) {
                boundaries.add(boundary);
            }
        }
        Matcher weight = !sees('~') ? null : HFST_WEIGHT.matcher(text).region(at, text.length());
        if (weight != null && weight.lookingAt()) {
            tags.add("<W:" + weight.group(1) + ">");
            at = weight.end();
        }
        return tags;
    }

    private String readable() {
        return text.length() > 60 ? text.substring(0, 60) + "..." : text;
    }

    /** Reads up to one of the characters that no backslash protects, and undoes the escapes. */
    private String readUntil(String stops) {
        int start = at;
        while (at < text.length() && text.charAt(at) != '\\' && stops.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        if (!sees('\\')) {
            return text.substring(start, at);
        }
        var plain = new StringBuilder().append(text, start, at);
        while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
            at += sees('\\') && at + 1 < text.length() ? 1 : 0;
            plain.append(text.charAt(at++));
        }
        return plain.toString();
    }

    private boolean sees(char c) {
        return at < text.length() && text.charAt(at) == c;
    }
}
