package org.fsig.tools.filter.lists;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.fsig.base.LineReader;
import org.jspecify.annotations.Nullable;

/**
 * The rows of an n-best list that is a table, with tabs, commas or semicolons. A header says which column is which.
 * Without one the id is first, the words are the last column that is not a number, and all numbers are scores.
 */
final class ListTable {
    private static final Pattern ID_HEADING =
            Pattern.compile("(?i)(utt(erance)?|segment|audio)?[ _-]?(id|key|name)|utt(erance)?|segment|file");
    private static final Pattern WORDS_HEADING =
            Pattern.compile("(?i)text|words|hyp(othesis)?|transcript(ion)?|sentence|translation");
    private static final Pattern SCORE_HEADING =
            Pattern.compile("(?i)[\\w -]{0,16}(score|cost|prob|probability|likelihood|conf|confidence|weight)s?");

    /** A first cell without spaces, and the separator after it. */
    private static final Pattern CSV_START = Pattern.compile("\\s*+(?:\"[^\"]*+\"|[^\\s,;\"]++)\\s*+([,;])");

    private final LineReader lines;
    private @Nullable Header header;
    private @Nullable String headerLine;
    private boolean hasRows;

    ListTable(LineReader lines) {
        this.lines = lines;
    }

    /** Takes note of a line if it is a header, and says whether it was. After the first row, only a repeat is one. */
    boolean readHeader(String line) {
        if (hasRows) {
            return line.equals(headerLine);
        }
        String separator = separatorOf(line);
        List<String> cells = separator.isEmpty() ? List.of() : cellsOf(line, separator);
        int[] scores = columnsNamed(SCORE_HEADING, cells).toArray();
        OptionalInt words = columnsNamed(WORDS_HEADING, cells).findFirst();
        OptionalInt id = columnsNamed(ID_HEADING, cells).findFirst();
        if (cells.stream().anyMatch(ScoreText::isNumber) || (scores.length == 0 && (words.isEmpty() || id.isEmpty()))) {
            return false;
        }
        if (words.isPresent() && id.isPresent()) {
            header = new Header(separator, cells.size(), id.getAsInt(), words.getAsInt(), IntList.of(scores));
        }
        boolean isHeader = header != null || (cells.size() > 2 && !cells.get(0).matches(".*[0-9].*"));
        headerLine = isHeader ? line : headerLine;
        return isHeader;
    }

    private static IntStream columnsNamed(Pattern heading, List<String> cells) {
        return IntStream.range(0, cells.size())
                .filter(i -> heading.matcher(cells.get(i).strip()).matches());
    }

    /** The row on a line, or null if the line has another form. */
    @Nullable
    Row rowOf(String line) {
        if (header != null) {
            hasRows = true;
            return named(cellsOf(line, header.separator), header);
        }
        String separator = separatorOf(line);
        List<String> cells = separator.isEmpty() ? List.of() : cellsOf(line, separator);
        boolean hasScore = cells.size() > 2 && cells.stream().skip(1).anyMatch(ScoreText::isNumber);
        // In prose a space follows the comma.
        boolean isRow = separator.equals("\t")
                ? cells.size() > 2
                : hasScore || (!cells.isEmpty() && !line.matches("[^,;]*+[,;]\\s.*"));
        if (!isRow) {
            return null;
        }
        hasRows = true;
        List<String> rest = new ArrayList<>(cells.subList(1, cells.size()));
        String words = rest.remove(wordColumn(rest));
        if (!separator.equals("\t") && rest.stream().anyMatch(cell -> !cell.isBlank() && !ScoreText.isNumber(cell))) {
            throw lines.error("this row has several columns that are no numbers; name the columns in a header such as"
                    + " id,score,text, and put quotes around text that has a comma");
        }
        return new Row(cells.get(0), words, rest);
    }

    private Row named(List<String> cells, Header columns) {
        if (cells.size() <= Math.max(columns.id, columns.words)
                || columns.scores.intStream().anyMatch(column -> column >= cells.size())
                || cells.stream().skip(columns.width).anyMatch(cell -> !cell.isBlank())) {
            throw lines.error("the header has " + columns.width + " columns, and this row has " + cells.size());
        }
        List<String> scores = columns.scores.intStream().mapToObj(cells::get).toList();
        for (String score : scores) {
            if (!ScoreText.isNumber(score)) {
                throw lines.error("expected a number for the score, found '" + score + "'");
            }
        }
        return new Row(cells.get(columns.id), cells.get(columns.words), scores);
    }

    /** The separator of a line's cells, or the empty string if it has none. */
    private static String separatorOf(String line) {
        Matcher start = CSV_START.matcher(line);
        return line.contains("|||") ? "" : line.contains("\t") ? "\t" : start.lookingAt() ? start.group(1) : "";
    }

    private List<String> cellsOf(String line, String separator) {
        if (separator.equals("\t")) {
            // Programs write a quotation mark as it is, and spreadsheets put quotes around the cell.
            return Stream.of(line.split("\t", -1))
                    .map(cell -> cell.matches("\"(?:[^\"]++|\"\")*+\"")
                            ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                            : cell)
                    .toList();
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.iterator().next().toList();
        } catch (IOException | UncheckedIOException e) {
            throw lines.error("the quotes of this row do not pair up");
        }
    }

    /** Finds the last column that is not a number. Failing that, someone said a number, or nothing. */
    private static int wordColumn(List<String> columns) {
        List<Predicate<String>> tests = List.of(
                column -> !column.isBlank()
                        && !ScoreText.isNumber(column)
                        && !column.strip().equalsIgnoreCase("nan"),
                column -> column.strip().matches("(?i)infinity|nan"),
                String::isBlank,
                column -> column.strip().matches("[0-9]+"));
        return tests.stream()
                .flatMapToInt(test -> IntStream.iterate(columns.size() - 1, i -> i >= 0, i -> i - 1)
                        .filter(i -> test.test(columns.get(i))))
                .findFirst()
                .orElse(columns.size() - 1);
    }

    /**
     * A row of the table.
     *
     * @param scores the other cells; those that are numbers add up to the score
     */
    record Row(String id, String words, List<String> scores) {}

    private record Header(String separator, int width, int id, int words, IntList scores) {}
}
