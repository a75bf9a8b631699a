package org.fsig.format.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVFormat;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.base.Setting;
import org.fsig.document.Document;
import org.fsig.document.Metadata;
import org.fsig.document.Sentence;
import org.fsig.document.TextSegmenter;
import org.fsig.format.common.DocumentOptions;
import org.fsig.format.common.MalformedRecordException;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceReader;
import org.fsig.format.text.Columns;
import org.fsig.format.text.RecordReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of texts as spreadsheets save it. The header is the first row that has the text column, and shows the
 * separator. Each row after it is a document.
 */
public final class TableReader implements SentenceReader {
    private static final String SEPARATORS = ",;\t|";

    /** Stands for the separator of a table with one column, in which no character separates. */
    private static final char NO_SEPARATOR = '\u001f';

    private static final int MAX_LINES_ABOVE_HEADER = 50;

    private final Rows rows;
    private final DocumentOptions options;
    private final Setting.Names settings;
    private final RecordReader records;
    private @Nullable Heading heading;

    public TableReader(LineReader lines, ReadingOptions options, Supplier<? extends TextSegmenter> segmenter) {
        rows = new Rows(lines);
        settings = lines.settings();
        this.options = options.documents();
        records = new RecordReader(lines, options, segmenter);
    }

    @Override
    public @Nullable Sentence read() {
        heading = heading == null ? readHeading() : heading;
        Sentence sentence = records.read();
        while (sentence == null && heading != null) {
            String line = rows.readLine();
            if (line == null) {
                break;
            }
            readRow(line, heading);
            sentence = records.read();
        }
        return sentence;
    }

    /** Null if the file is empty. */
    private @Nullable Heading readHeading() {
        List<String> widest = List.of();
        Place widestPlace = rows.place();
        String line;
        for (int i = 0; i <= MAX_LINES_ABOVE_HEADER && (line = rows.readLine()) != null; i++) {
            Place place = rows.place();
            for (char separator : separatorsOf(line)) {
                CSVFormat dialect = Rows.dialect(separator, separator != '\t' && line.contains(separator + " "));
                List<String> cells =
                        rows.rowFrom(line, dialect, row -> Columns.indexOf(row, options.textColumn()) != Columns.NONE);
                if (cells != null) {
                    return new Heading(cells, dialect, Columns.of(cells, options, settings, place));
                }
                cells = Objects.requireNonNullElse(Rows.parse(line, dialect), List.of());
                // The header of a table whose text column is missing is taken to be its first row of several cells.
                if (filled(widest) < 2 && filled(cells) > filled(widest)) {
                    widest = cells;
                    widestPlace = place;
                }
            }
        }
        return widest.isEmpty()
                ? null
                : new Heading(widest, CSVFormat.RFC4180, Columns.of(widest, options, settings, widestPlace));
    }

    /** The separators that the line holds, the commonest first. */
    private static List<Character> separatorsOf(String line) {
        List<Character> found = SEPARATORS
                .chars()
                .filter(separator -> line.indexOf(separator) >= 0)
                .mapToObj(separator -> (char) separator)
                .sorted(Comparator.comparingLong(
                        separator -> -line.chars().filter(c -> c == separator).count()))
                .toList();
        return found.isEmpty() ? List.of(NO_SEPARATOR) : found;
    }

    private static long filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isBlank()).count();
    }

    private void readRow(String line, Heading header) {
        Place place = rows.place();
        List<String> cells = rows.rowFrom(line, header.dialect(), header::fits);
        if (cells == null && header.dialect().getDelimiterString().matches("[\t" + NO_SEPARATOR + "]")) {
            // Programs write TSV without quoting, so a quote that breaks the rules is a part of the text.
            cells = List.of(line.split("\t", -1));
            cells = header.fits(cells) ? cells : null;
        }
        if (cells == null) {
            throw new MalformedRecordException(new InputException(place, header.faultOf(line)), "");
        }
        if (filled(cells) == 0 || cells.equals(header.cells())) {
            return;
        }
        Columns columns = header.columns();
        Map<String, String> metadata = new LinkedHashMap<>();
        for (int i = 0; i < columns.names().size(); i++) {
            if (!columns.names().get(i).isEmpty()) {
                metadata.put(columns.names().get(i), cell(cells, i));
            }
        }
        records.start(
                cells.get(columns.text()),
                place.line(),
                cell(cells, columns.id()),
                Metadata.of(metadata),
                Document.Content.TEXT,
                "");
    }

    private static String cell(List<String> cells, int index) {
        return index >= 0 && index < cells.size() ? cells.get(index).strip() : "";
    }

    /** The header row, and what it shows about the table. */
    private record Heading(List<String> cells, CSVFormat dialect, Columns columns) {
        /** Spreadsheets may drop or add empty cells at the end of a row. */
        boolean fits(List<String> row) {
            return filled(row) == 0 || (row.size() > columns.text() && width(row) <= width(cells));
        }

        private static int width(List<String> row) {
            int width = row.size();
            while (width > 0 && row.get(width - 1).isBlank()) {
                width--;
            }
            return width;
        }

        String faultOf(String line) {
            List<String> row = Rows.parse(line, dialect);
            return row == null
                    ? "a quoted cell of this row is not closed, or has a quote in it that is not doubled"
                    : "this row has " + row.size() + (row.size() == 1 ? " cell" : " cells") + ", and the header has "
                            + width(cells) + "; a text that holds the separator or a line break needs quotes around it";
        }
    }
}
