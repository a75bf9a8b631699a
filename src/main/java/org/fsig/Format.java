package org.fsig;

/** A way to write sentences down. */
public enum Format {
    /** Running text, with no analysis. */
    TEXT,
    /** The stream of CG-3. */
    CG,
    /** The stream of Apertium. */
    APERTIUM,
    /** CoNLL-U, with the function and the boundary in the last column. */
    CONLLU,
    /** A JSON object on each line: a sentence, or in input also a document with a text. */
    JSONL,
    /** A web page, with no analysis. Its text is tagged, and its markup is not. */
    HTML,
    /** Markdown, with no analysis. Its prose is tagged, and its syntax and code are not. */
    MARKDOWN,
    /** A table for spreadsheets. As input it has a row for each document, and as output a row for each word. */
    CSV,
    /** The same table with tabs, for programs. */
    TSV;

    org.fsig.format.Format implementation() {
        return org.fsig.format.Format.valueOf(name());
    }
}
