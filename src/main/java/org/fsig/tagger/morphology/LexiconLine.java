package org.fsig.tagger.morphology;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a line of a user's lexicon into its form, lemma and tags, as an editor or a spreadsheet saved it. */
final class LexiconLine {
    /** A lone quote is a word, and so is one that a space follows. */
    private static final String QUOTED = "\"(?! )(?:[^\"]|\"\"){1,500}+\"";

    private static final Pattern WITH_TABS = columns("[^\t]+?", " *\t[ \t]*");
    private static final Pattern WITH_SPACES = columns("[^ ]+", " +");

    /** Tags start with a letter, which tells "geese,goose,NOUN" from an entry for "1,000,000". */
    private static final Pattern WITH_COMMAS = columns("[^,; ]+", "[,;](?=.*[,;]\"?\\p{L}|\"?\\p{L})");

    private static final Pattern IN_CSV_FILE = columns("[^,;]+?", " *[,;] *");
    private static final Pattern QUOTED_CELL = Pattern.compile(QUOTED);

    private LexiconLine() {}

    private static Pattern columns(String plainCell, String separator) {
        String cell = "(" + QUOTED + "|" + plainCell + ")";
        return Pattern.compile(cell + separator + cell + separator + "(.+)", Pattern.DOTALL);
    }

    /** The form, the lemma and then each tag; or nothing if the line does not have all three. */
    static List<String> split(String line, boolean isCsvFile) {
        List<Pattern> layouts = line.contains("\t")
                ? List.of(WITH_TABS)
                : isCsvFile ? List.of(IN_CSV_FILE, WITH_SPACES) : List.of(WITH_COMMAS, WITH_SPACES, IN_CSV_FILE);
        for (Pattern layout : layouts) {
            Matcher cells = layout.matcher(line);
            if (cells.matches()) {
                return partsOf(cells, List.of(WITH_COMMAS, IN_CSV_FILE).contains(layout));
            }
        }
        return List.of();
    }

    private static List<String> partsOf(Matcher cells, boolean hasCommas) {
        List<String> parts = new ArrayList<>(List.of(unquote(cells.group(1)), unquote(cells.group(2))));
        // A comma before a plain value belongs to a feature, as in Case=Acc,Dat.
        String separators = hasCommas ? "[ \t|\";]+|,(?![A-Z][a-z]+(?:[ |\",]|$))" : "[ \t|]+";
        for (String cell : unquote(cells.group(3)).split("\t", -1)) {
            for (String tag : unquote(cell.strip()).split(separators, -1)) {
                if (!tag.isEmpty() && !tag.equals("_")) {
                    parts.add(tag);
                }
            }
        }
        return parts;
    }

    private static String unquote(String cell) {
        return QUOTED_CELL.matcher(cell).matches()
                ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                : cell;
    }
}
