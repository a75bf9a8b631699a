package org.fsig.document;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A text that sentences belong to: a file, a record of a table, or a part that the input marks.
 *
 * @param id the name that the input gives the document, or null
 * @param metadata what the input says about the document, in the input's order
 */
public record Document(@Nullable String id, Map<String, String> metadata, Content content) {
    public Document(Content content) {
        this(null, Map.of(), content);
    }

    /** What the input provides. */
    public enum Content {
        /** Running text, in which the segmenter found the words. */
        TEXT,
        /** Words, whose readings are candidates to choose from. */
        CANDIDATES,
        /** Words, whose readings are an earlier answer, as in a treebank. */
        ANSWER
    }
}
