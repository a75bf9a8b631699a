package org.fsig.format.common;

import org.jspecify.annotations.Nullable;

/**
 * How the documents of an input, and their text, are found.
 *
 * @param textColumn the column of a table, or the member of a JSON object, that holds the text
 * @param idColumn the column that holds the id; null for {@code id}, if there is such a column
 * @param separator the line that separates the documents of plain text, or empty for none
 * @param selector the CSS selector of the elements of a page that are read, or null for the whole page
 */
public record DocumentOptions(
        String textColumn,
        @Nullable String idColumn,
        String separator,
        @Nullable String selector) {
    public static final DocumentOptions DEFAULT = new DocumentOptions("text", null, "%", null);
}
