package org.fsig.format.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.base.Setting;
import org.fsig.format.common.DocumentOptions;

/**
 * The roles of the columns of a table of texts, or of the members of a JSON object. Names match in any letter case.
 *
 * @param text the index of the text
 * @param id the index of the id, or {@link #NONE}
 * @param names the name of each column as metadata; empty for the text, the id and a column without a name
 */
public record Columns(int text, int id, List<String> names) {
    public static final int NONE = -1;

    private static final String ADVICE = "; name the right one with %s";

    /** Finds the columns that the options name. One that is missing is an error. */
    public static Columns of(List<String> header, DocumentOptions options, Setting.Names settings, Place place) {
        int text = require(header, options.textColumn(), settings.advice(Setting.TEXT_COLUMN, ADVICE), place);
        int id = options.idColumn() == null
                ? indexOf(header, "id")
                : require(header, options.idColumn(), settings.advice(Setting.ID_COLUMN, ADVICE), place);
        // A header in other capitals than those asked for gives the same metadata as the usual one.
        boolean isRecased = !header.get(text).strip().equals(options.textColumn());
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < header.size(); i++) {
            String written = header.get(i).strip();
            String name = i == text || i == id ? "" : isRecased ? written.toLowerCase(Locale.ROOT) : written;
            names.add(name.isEmpty() || seen.add(name) ? name : name + "_" + (i + 1));
        }
        return new Columns(text, id, names);
    }

    private static int require(List<String> header, String name, String advice, Place place) {
        int index = indexOf(header, name);
        if (index == NONE) {
            List<String> names = header.stream()
                    .map(String::strip)
                    .filter(each -> !each.isEmpty())
                    .limit(50)
                    .toList();
            throw new InputException(
                    place,
                    "there is no column '" + name + "', but only "
                            + (names.isEmpty()
                                    ? "unnamed ones"
                                    : names.stream().map(Columns::quoted).collect(Collectors.joining(", ")))
                            + advice);
        }
        return index;
    }

    private static String quoted(String name) {
        return "'" + (name.length() > 40 ? name.substring(0, 40) + "…" : name) + "'";
    }

    /** The index of the column with just this name, or else with the name in other capitals, or else {@link #NONE}. */
    public static int indexOf(List<String> header, String name) {
        int index = header.indexOf(name);
        for (int i = 0; i < header.size() && index == NONE; i++) {
            index = header.get(i).strip().equalsIgnoreCase(name) ? i : NONE;
        }
        return index;
    }
}
