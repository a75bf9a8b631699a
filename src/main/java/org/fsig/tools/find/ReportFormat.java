package org.fsig.tools.find;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.base.Json;
import org.fsig.base.Utf8Builder;
import org.fsig.format.common.Escapes;
import org.fsig.format.table.Cells;
import org.jspecify.annotations.Nullable;

/** The ways to print a {@link Report}. */
public enum ReportFormat {
    TEXT,
    JSONL,
    CSV,
    TSV;

    @Nullable
    Cells cells() {
        return this == CSV ? Cells.CSV : this == TSV ? Cells.TSV : null;
    }

    /** Prints rows of strings and numbers. Only a table has a header, and plain text escapes tabs and line breaks. */
    void write(List<String> columns, Stream<List<Object>> rows, Appendable out) throws IOException {
        Cells cells = cells();
        var text = new Utf8Builder();
        if (cells != null) {
            cells.write(columns, text);
        }
        out.append(text.toString());
        for (Iterator<List<Object>> each = rows.iterator(); each.hasNext(); ) {
            List<Object> row = each.next();
            List<String> values = row.stream().map(String::valueOf).toList();
            text.clear();
            if (cells != null) {
                cells.write(values, text);
            } else if (this == TEXT) {
                text.append(values.stream().map(Escapes::line).collect(Collectors.joining("\t", "", "\n")));
            } else {
                ObjectNode json = Json.object();
                IntStream.range(0, row.size()).forEach(i -> json.putPOJO(columns.get(i), row.get(i)));
                text.append(json.toString()).append('\n');
            }
            out.append(text.toString());
        }
    }

    /** A number as a report shows it. */
    static BigDecimal rounded(double value) {
        return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP);
    }
}
