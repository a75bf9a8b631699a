package org.fsig.document;

import org.jspecify.annotations.Nullable;

/**
 * A text that sentences belong to: a file, a record of a table, or a part that the input marks.
 *
 * @param id the document's name, or null if it is a whole input and needs none
 * @param isNumbered whether the input gave no name, so that the id is the document's number in it
 */
public record Document(@Nullable String id, boolean isNumbered, Metadata metadata, Content content) {
    /** The document that a whole input is. */
    public Document(Content content) {
        this(null, false, Metadata.NONE, content);
    }

    public Document withId(String newId) {
        return new Document(newId, false, metadata, content);
    }

    /** What the input provides. */
    public enum Content {
        /** Running text as it stands in its file, in which the segmenter found the words. */
        TEXT,
        /** Running text whose line breaks are not those of its file, such as the text of a page. */
        EXTRACTED_TEXT,
        /** Words, whose readings are candidates to choose from. */
        CANDIDATES,
        /** Words, whose readings are an earlier answer, as in a treebank. */
        ANSWER;

        public boolean isText() {
            return this == TEXT || this == EXTRACTED_TEXT;
        }
    }
}
