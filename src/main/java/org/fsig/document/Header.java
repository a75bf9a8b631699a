package org.fsig.document;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a sentence stands in its corpus.
 *
 * @param id the name that the input gives the sentence, or null
 * @param metadata what the input says about this sentence alone
 * @param number the sentence's number, from 1, which serves as its id where one is needed; 0 if it is to get none
 * @param numberInDocument the sentence's number in its document, from 1
 */
public record Header(
        Document document,
        boolean startsDocument,
        boolean startsParagraph,
        @Nullable String id,
        Metadata metadata,
        long number,
        long numberInDocument) {
    public static final Header NONE =
            new Header(new Document(Document.Content.CANDIDATES), false, false, null, Metadata.NONE, 0, 1);

    public Header withNumber(long newNumber) {
        return new Header(document, startsDocument, startsParagraph, id, metadata, newNumber, numberInDocument);
    }

    public Header withDocument(Document newDocument, boolean startsIt) {
        return new Header(newDocument, startsIt, startsParagraph, id, metadata, number, numberInDocument);
    }

    public Header withParagraphStart(boolean starts) {
        return new Header(document, startsDocument, starts, id, metadata, number, numberInDocument);
    }

    public Header withId(@Nullable String newId, Metadata newMetadata) {
        return new Header(document, startsDocument, startsParagraph, newId, newMetadata, number, numberInDocument);
    }

    /** The metadata of the document, and then the sentence's own, which wins where both have a name. */
    public Map<String, String> allMetadata() {
        if (metadata.isEmpty()) {
            return document.metadata().values();
        }
        Map<String, String> all = new LinkedHashMap<>(document.metadata().values());
        all.putAll(metadata.values());
        return Collections.unmodifiableMap(all);
    }
}
