package org.fsig.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.octet_length;

import java.util.Arrays;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;

/**
 * Documents in the one shape that tasks read.
 *
 * @param rows the id, the bytes and their number. Strings are bytes too, since Spark would fix a malformed one unseen.
 *     The bytes may be null where there are more than {@link #MAX_BYTES}
 */
record Documents(Dataset<Row> rows, Encoding encoding) {
    static final int ID = 0;
    static final int BYTES = 1;
    static final int SIZE = 2;

    /** A document's words are held until its last is tagged, so a larger one could exhaust an executor's memory. */
    static final int MAX_BYTES = 4 << 20;

    /** @throws IllegalArgumentException if a column is missing, or the text is neither a string nor binary */
    static Documents of(Dataset<?> table, String id, String text) {
        Dataset<Row> rows = select(table, id, text);
        DataType type = rows.schema().apply(BYTES).dataType();
        if (!(type instanceof StringType || type instanceof BinaryType)) {
            throw new IllegalArgumentException(
                    "the column '" + text + "' is " + type.simpleString() + ", and must be string or binary");
        }
        return new Documents(
                rows.select(
                        col("id"),
                        col("text").cast("binary"),
                        octet_length(col("text")).cast("long")),
                type instanceof StringType ? Encoding.UTF_8 : Encoding.GUESSED);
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
        return new Documents(rows.repartition(partitions), encoding);
    }
}
