package org.fsig.format.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.format.common.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of a table one at a time, and can go on after a broken one. The lines of a row are gathered here, so
 * that a quote which is never closed costs one line and not the rest of the file.
 */
final class Rows {
    private final LineReader lines;

    /** Lines that were read and given back, with the last of them just before the reader's next. */
    private final Deque<String> returned = new ArrayDeque<>();

    private int line;

    Rows(LineReader lines) {
        this.lines = lines;
    }

    /** The dialect of a table, in which a quote inside a cell is doubled. */
    static CSVFormat dialect(char separator, boolean isSpaced) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(isSpaced)
                .get();
    }

    /** The cells of one row, or null if its quotes are wrong. */
    static @Nullable List<String> parse(String row, CSVFormat dialect) {
        try (CSVParser parser = CSVParser.parse(row, dialect)) {
            List<CSVRecord> records = parser.getRecords();
            return records.size() > 1
                    ? null
                    : records.isEmpty() ? List.of() : records.get(0).toList();
        } catch (IOException | UncheckedIOException e) {
            return null;
        }
    }

    /** The place of the line that was read last. */
    Place place() {
        return new Place(lines.name(), line);
    }

    @Nullable
    String readLine() {
        String next = returned.isEmpty() ? lines.readLine() : returned.remove();
        line = lines.line() - returned.size();
        return next;
    }

    void giveBack(List<String> read) {
        for (int i = read.size() - 1; i >= 0; i--) {
            returned.push(read.get(i));
        }
        line -= read.size();
    }

    /** The cells of the row that starts with the line that was read last, or null if no sound row does. */
    @Nullable
    List<String> rowFrom(String first, CSVFormat dialect, Predicate<List<String>> isSound) {
        List<String> cells = parse(first, dialect);
        List<String> more = new ArrayList<>();
        if (cells == null && hasOddQuotes(first)) {
            var row = new StringBuilder(first);
            String next;
            while (row.length() <= Limits.MAX_RECORD_LENGTH && (next = readLine()) != null) {
                more.add(next);
                row.append('\n').append(next);
                if (hasOddQuotes(next)) {
                    cells = parse(row.toString(), dialect);
                    break;
                }
            }
        }
        if (cells == null || !isSound.test(cells)) {
            giveBack(more);
            return null;
        }
        return cells;
    }

    private static boolean hasOddQuotes(String text) {
        return text.chars().filter(c -> c == '"').count() % 2 == 1;
    }
}
