package org.fsig.spark;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fsig.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * What Spark knows of one of the {@link Documents}. If that is a file, it may hold documents of its own, such as the
 * rows of a table.
 *
 * @param id of any type
 * @param columns the other columns of its row
 */
record Origin(@Nullable Object id, Map<String, String> columns) {
    /** The id as text, or null if there is none. */
    @Nullable
    String name() {
        return id instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : id == null ? null : id.toString();
    }

    /** The columns, and then what the text itself says about a sentence, which wins where both have a name. */
    Map<String, String> metadataOf(Sentence sentence) {
        Map<String, String> all = new LinkedHashMap<>(columns);
        all.putAll(sentence.metadata());
        return all;
    }
}
