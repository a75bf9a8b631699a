package org.fsig.spark;

import static org.apache.spark.sql.functions.octet_length;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;

/**
 * Documents in the one shape that tasks read.
 *
 * @param rows the id, the bytes and their number. Strings are bytes too, since Spark would fix a malformed one unseen.
 *     The bytes may be null where there are more than {@link #MAX_BYTES}. Any further columns are metadata, as strings
 *     under their names with {@link #METADATA} before them
 * @param columns those of a document that is itself a table
 */
record Documents(Dataset<Row> rows, Encoding encoding, Columns columns) {
    static final int ID = 0;
    static final int BYTES = 1;
    static final int SIZE = 2;

    /** A document's words are held until its last is tagged, so a larger one could exhaust an executor's memory. */
    static final int MAX_BYTES = 4 << 20;

    static final String TOO_LARGE = "the text is larger than " + (MAX_BYTES >> 20) + " MiB; split it into documents";

    private static final String METADATA = "meta::";

    /**
     * The rows of a table, with these of its columns as their metadata.
     *
     * @throws IllegalArgumentException if a column is missing, or the text is neither a string nor binary
     */
    static Documents of(Dataset<?> table, String id, String text, List<String> metadata) {
        Dataset<Row> rows = select(table, id, text);
        DataType type = rows.schema().apply(BYTES).dataType();
        if (!(type instanceof StringType || type instanceof BinaryType)) {
            throw new IllegalArgumentException(
                    "the column '" + text + "' is " + type.simpleString() + ", and must be string or binary");
        }
        List<Column> columns = new ArrayList<>(List.of(
                table.col(id).as("id"),
                table.col(text).cast("binary").as("text"),
                octet_length(table.col(text)).cast("long").as("size")));
        for (String name : metadata) {
            columns.add(table.col("`" + name.replace("`", "``") + "`")
                    .cast("string")
                    .as(METADATA + name));
        }
        return new Documents(
                table.select(columns.toArray(Column[]::new)),
                type instanceof StringType ? Encoding.UTF_8 : Encoding.GUESSED,
                Columns.USUAL);
    }

    /** The metadata of a document, without the columns that are null. */
    static Map<String, String> columnsOf(Row document) {
        Map<String, String> columns = new LinkedHashMap<>();
        for (int i = SIZE + 1; i < document.size(); i++) {
            if (!document.isNullAt(i)) {
                columns.put(document.schema().apply(i).name().substring(METADATA.length()), document.getString(i));
            }
        }
        return columns;
    }

    private static Dataset<Row> select(Dataset<?> table, String id, String text) {
        try {
            return table.select(table.col(id).as("id"), table.col(text).as("text"));
        } catch (Exception e) {
            // Scala declares no checked exceptions, so Java cannot catch this one by its name.
            if (e instanceof AnalysisException) {
                throw new IllegalArgumentException(
                        "documents need the columns '" + id + "' and '" + text + "', and these have "
                                + Arrays.toString(table.columns()),
                        e);
            }
            throw e;
        }
    }

    DataType idType() {
        return rows.schema().apply(ID).dataType();
    }

    Documents repartition(int partitions) {
        return new Documents(rows.repartition(partitions), encoding, columns);
    }
}
