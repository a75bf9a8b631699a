package org.fsig.document;

import org.jspecify.annotations.Nullable;

/**
 * Where a sentence stands in its corpus.
 *
 * @param id the name that the input gives the sentence, or null
 * @param number the sentence's number, from 1, which serves as its id where one is needed; 0 if it is to get none
 */
public record Header(
        Document document,
        boolean startsDocument,
        boolean startsParagraph,
        @Nullable String id,
        long number) {
    public static final Header NONE = new Header(new Document(Document.Content.CANDIDATES), false, false, null, 0);

    public Header withNumber(long newNumber) {
        return new Header(document, startsDocument, startsParagraph, id, newNumber);
    }
}
