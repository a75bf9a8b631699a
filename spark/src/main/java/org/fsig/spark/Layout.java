package org.fsig.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.fsig.Sentence;

/**
 * How tagged documents become rows.
 *
 * @param <S> what is held of a sentence until its whole document is known to be good
 */
interface Layout<S> extends Serializable {
    /** Every layout has this column, which is null but in the row of a bad document. */
    String ERROR = "error";

    StructType schema(DataType id);

    /** The number counts the sentences of the origin, from 1. */
    S keep(Origin origin, int number, Sentence sentence);

    Iterator<Row> rows(Origin origin, List<S> sentences);

    Row error(Origin origin, String message);
}
