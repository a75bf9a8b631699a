package org.fsig.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A word with the readings that it may have: a cohort. After tagging, the best reading and boundary come first.
 *
 * @param boundaries the boundaries that may follow the word, unless it is the last
 * @param range the token that this word starts, if that token holds several words
 * @param fields what a format knows about the word and fsig only passes on; see {@link Fields}
 */
public record Word(
        String form,
        List<Reading> readings,
        List<Boundary> boundaries,
        Blank after,
        @Nullable Range range,
        Link link,
        Map<String, String> fields) {
    private static final Pattern PROBABILITY = Pattern.compile("0(\\.[0-9]{1,20})?|1(\\.0{1,20})?");

    public Word {
        readings = List.copyOf(readings);
        boundaries = List.copyOf(boundaries);
        fields = Map.copyOf(fields);
    }

    /** A word that is not yet analysed. */
    public Word(String form, Blank after) {
        this(form, List.of(), Boundary.INNER, after, null, Link.NONE, Map.of());
    }

    /** The form of the token that the word starts, as it stood in the text. */
    public String surface() {
        return range != null ? range.form() : fields.containsKey(Fields.ADDED) ? "" : form;
    }

    /** The number of words in the token that the word starts. */
    public int tokenLength() {
        return range == null ? 1 : range.length();
    }

    public Word withReadings(List<Reading> newReadings) {
        return withAnalysis(newReadings, boundaries);
    }

    public Word withAnalysis(List<Reading> newReadings, List<Boundary> newBoundaries) {
        return new Word(form, newReadings, newBoundaries, after, range, link, fields);
    }

    public Word withLink(Link newLink) {
        return new Word(form, readings, boundaries, after, range, newLink, fields);
    }

    public Word withAfter(Blank blank) {
        return new Word(form, readings, boundaries, blank, range, link, fields);
    }

    public Word withRange(@Nullable Range newRange) {
        return new Word(form, readings, boundaries, after, newRange, link, fields);
    }

    public Word withFields(Map<String, String> newFields) {
        return new Word(form, readings, boundaries, after, range, link, newFields);
    }

    /** The probability that the part of speech and the function of the first reading are right, if it is known. */
    public OptionalDouble confidence() {
        String value = fields.get(Fields.CONFIDENCE);
        return value != null && isConfidence(value)
                ? OptionalDouble.of(Double.parseDouble(value))
                : OptionalDouble.empty();
    }

    /** Whether the text is a plain decimal number from 0 to 1. */
    public static boolean isConfidence(String text) {
        return PROBABILITY.matcher(text).matches();
    }

    /** The word with a {@link #confidence}, rounded to three decimals, but never to 0 or 1. */
    public Word withConfidence(double probability) {
        long thousandths = Math.max(1, Math.min(999, Math.round(1000 * probability)));
        return with(Fields.CONFIDENCE, "0." + Long.toString(1000 + thousandths).substring(1));
    }

    /** The word without a field. */
    public Word without(String field) {
        if (!fields.containsKey(field)) {
            return this;
        }
        Map<String, String> fewer = new HashMap<>(fields);
        fewer.remove(field);
        return withFields(fewer);
    }

    /** The word with one more field. */
    public Word with(String field, String value) {
        Map<String, String> more = new HashMap<>(fields);
        more.put(field, value);
        return withFields(more);
    }

    /** A multiword token, such as Spanish "del" for "de el". The blank after it is stored with its last word. */
    public record Range(String form, int length) {}
}
