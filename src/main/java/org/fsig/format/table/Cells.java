package org.fsig.format.table;

import java.util.List;
import java.util.regex.Pattern;
import org.fsig.base.Utf8Builder;

/** How the cells of a row are written. A cell is quoted only if it holds a quote, the separator or a line break. */
public enum Cells {
    /** The cells hold their text as it is. */
    TSV('\t'),

    /** A cell that a spreadsheet would take for a formula gets an apostrophe before it, which makes it text. */
    CSV(',');

    private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";
    private static final Pattern NUMBER = Pattern.compile("-[0-9]++(\\.[0-9]++)?");

    private final char separator;

    Cells(char separator) {
        this.separator = separator;
    }

    char separator() {
        return separator;
    }

    /** Appends a row with its line ending. */
    public void write(List<String> row, Utf8Builder out) {
        for (int i = 0; i < row.size(); i++) {
            String cell = row.get(i).replace('\0', '\ufffd');
            cell = this == CSV && isFormula(cell) ? "'" + cell : cell;
            if (needsQuotes(cell)) {
                out.append('"').append(cell.replace("\"", "\"\"")).append('"');
            } else {
                out.append(cell);
            }
            out.append(i + 1 < row.size() ? separator : '\n');
        }
    }

    private static boolean isFormula(String cell) {
        int start = 0;
        while (start < cell.length() && cell.charAt(start) == ' ') {
            start++;
        }
        return start < cell.length()
                && FORMULA_STARTS.indexOf(cell.charAt(start)) >= 0
                && !NUMBER.matcher(cell).matches();
    }

    /** In CSV a semicolon is quoted too, since spreadsheets in many languages split at it. */
    private boolean needsQuotes(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == separator || c == '"' || c == '\n' || c == '\r' || c == '\t' || (c == ';' && this == CSV)) {
                return true;
            }
        }
        return false;
    }
}
