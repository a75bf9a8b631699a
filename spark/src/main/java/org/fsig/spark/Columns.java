package org.fsig.spark;

import java.io.Serializable;
import org.fsig.Tagger;
import org.jspecify.annotations.Nullable;

/**
 * Where a file that is a table, or JSON Lines, has the text and the id of each record.
 *
 * @param id null for {@code id} if there is such a column, and else the record's number
 */
record Columns(String text, @Nullable String id) implements Serializable {
    static final Columns USUAL = new Columns("text", null);

    Tagger applyTo(Tagger tagger) {
        return equals(USUAL) ? tagger : tagger.withColumns(text, id);
    }
}
