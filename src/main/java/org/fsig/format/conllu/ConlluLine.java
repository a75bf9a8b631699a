package org.fsig.format.conllu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Fields;
import org.fsig.document.Link;
import org.fsig.document.Reading;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.fsig.format.cg.CgReadings;
import org.fsig.format.cg.CgSyntax;
import org.fsig.format.common.Escapes;
import org.fsig.format.common.Limits;

/** The ten columns of a word or a range, with the MISC items that fsig understands taken out. */
final class ConlluLine {
    static final String EMPTY = "_";
    static final String NO_SPACE = "SpaceAfter=No";
    static final String SPACES_AFTER = "SpacesAfter=";
    static final String SPACES_BEFORE = "SpacesBefore=";
    static final String FUNCTION = "Syn=";
    static final String OTHER_FUNCTIONS = "AltSyn=";
    static final String BOUNDARY = "Bound=";
    static final String OTHER_BOUNDARIES = "AltBound=";

    static final String CONFIDENCE = "Conf=";

    /** Tags that are neither the part of speech nor features. */
    static final String TAGS = "Tags=";

    /** All readings as CG lines. The item is written only if the columns cannot hold them. */
    static final String READINGS = "Readings=";

    /** A form with a space at an edge, which its column cannot have. */
    static final String EXACT_FORM = "ExactForm=";

    static final String MARKUP = "Markup=";

    /** The fields that are columns, with their indexes. */
    private static final Map<String, Integer> COLUMN_FIELDS = Map.of(Fields.XPOS, 4, Fields.DEPS, 8);

    private static final Set<String> KNOWN = Set.of(
            SPACES_AFTER,
            SPACES_BEFORE,
            FUNCTION,
            OTHER_FUNCTIONS,
            BOUNDARY,
            OTHER_BOUNDARIES,
            TAGS,
            READINGS,
            EXACT_FORM,
            CONFIDENCE);

    private final String[] columns;
    private final Place place;
    private final Map<String, String> known = new HashMap<>();
    private final List<String> markup = new ArrayList<>();
    private final List<String> rest = new ArrayList<>();

    ConlluLine(String[] columns, Place place) {
        this.columns = columns;
        this.place = place;
        for (String item : items(columns[9])) {
            String key = item.substring(0, item.indexOf('=') + 1);
            if (item.equals(NO_SPACE)) {
                known.putIfAbsent(SPACES_AFTER, "");
            } else if (key.equals(MARKUP)) {
                markup.add(Escapes.undo(item.substring(key.length())));
            } else if (KNOWN.contains(key) && isOwn(key, item.substring(key.length()))) {
                known.put(key, Escapes.undo(item.substring(key.length())));
            } else {
                rest.add(item);
            }
        }
    }

    /** Other tools use some of the same keys. An item whose value fsig could not have written is theirs. */
    private static boolean isOwn(String key, String value) {
        return switch (key) {
            case READINGS -> value.startsWith("\\t\"");
            case FUNCTION, OTHER_FUNCTIONS -> value.startsWith("@");
            case BOUNDARY, OTHER_BOUNDARIES -> Boundary.of(value.split(",", 2)[0]) != null;
            case CONFIDENCE -> Word.isConfidence(value);
            default -> true;
        };
    }

    /** ASCII white space around a column's value is a slip, unless the value is all white space. */
    static String unpadded(String value) {
        if (value.isBlank()) {
            return value;
        }
        int start = 0;
        int end = value.length();
        while (isPadding(value.charAt(start))) {
            start++;
        }
        while (isPadding(value.charAt(end - 1))) {
            end--;
        }
        return value.substring(start, end);
    }

    /** Other control characters, which {@link String#trim} would remove too, can be part of a token. */
    private static boolean isPadding(char c) {
        return c <= ' ' && Character.isWhitespace(c);
    }

    static List<String> items(String column) {
        return column.equals(EMPTY) ? List.of() : Arrays.asList(column.split("\\|", -1));
    }

    String spaceAfter() {
        return known.getOrDefault(SPACES_AFTER, " ");
    }

    String spaceBefore() {
        return known.getOrDefault(SPACES_BEFORE, "");
    }

    Word word(String space) {
        Map<String, String> fields = new HashMap<>();
        COLUMN_FIELDS.forEach((field, column) -> {
            if (!columns[column].equals(EMPTY)) {
                fields.put(field, columns[column]);
            }
        });
        var link = Link.parse(columns[6], columns[7].equals(EMPTY) ? "" : columns[7]);
        if (!link.hasHead() && !columns[6].equals(EMPTY)) {
            fields.put(Fields.HEAD, columns[6]);
        }
        if (known.containsKey(CONFIDENCE)) {
            fields.put(Fields.CONFIDENCE, known.get(CONFIDENCE));
        }
        if (!rest.isEmpty()) {
            fields.put(Fields.MISC, String.join("|", rest));
        }
        String listed = known.getOrDefault(BOUNDARY, "") + " " + known.getOrDefault(OTHER_BOUNDARIES, "");
        List<Boundary> boundaries = CgSyntax.boundaries(listed.strip(), "[ ,]");
        Blank after = markup.isEmpty() ? Blank.of(space) : new Blank(space, markup, Verbatim.NONE);
        return new Word(
                known.getOrDefault(EXACT_FORM, columns[1]),
                readings(),
                boundaries.isEmpty() ? Boundary.INNER : boundaries,
                after,
                null,
                link,
                fields);
    }

    /** Marks the word as the first of a range. This line must be the range's own. */
    Word startRange(Word first, int length) {
        Word word = first.withRange(new Word.Range(columns[1], length));
        String others = String.join("\t", Arrays.copyOfRange(columns, 2, 9)) + "\t"
                + (rest.isEmpty() ? EMPTY : String.join("|", rest));
        return others.matches("[_\t]*") ? word : word.with(Fields.RANGE_COLUMNS, others);
    }

    private List<Reading> readings() {
        String cohort = known.get(READINGS);
        if (cohort != null) {
            var readings = new CgReadings(false);
            cohort.lines().filter(CgReadings::isReading).forEach(line -> readings.add(line, place));
            return readings.finish(place);
        }
        List<String> tags = new ArrayList<>(columns[3].equals(EMPTY) ? List.of() : List.of(columns[3]));
        tags.addAll(items(columns[5]));
        for (String key : List.of(TAGS, FUNCTION, OTHER_FUNCTIONS)) {
            tags.addAll(Arrays.asList(known.getOrDefault(key, "").split(",", -1)));
        }
        tags.removeIf(String::isEmpty);
        if (tags.stream().anyMatch(tag -> Boundary.of(tag) != null)) {
            throw new InputException(place, "a boundary cannot be a tag");
        }
        Limits.checkReadings(tags.size(), place);
        return tags.isEmpty() && columns[2].equals(EMPTY) ? List.of() : Reading.forEachFunction(columns[2], tags, null);
    }
}
