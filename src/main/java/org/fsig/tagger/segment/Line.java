package org.fsig.tagger.segment;

import org.fsig.base.Characters;

/** What {@link Layout} knows about a line of text. It grows as the line's chunks are read. */
final class Line {
    /** Justified text and typists put two spaces between words, but seldom more. */
    private static final int COLUMN_GAP = 3;

    /** The line's number among the lines that have text. */
    final int index;

    /** The number of {@code >} marks that quote the line. */
    final int quoteDepth;

    /** Whether a line of nothing but such marks precedes it. */
    final boolean followsBlank;

    /** The length in characters, with the indentation. */
    int length;

    int chunkCount;
    String first = "";
    String second = "";
    String last = "";

    /** Whether a word with a full stop has more text after it. Short ones may be abbreviations, and do not count. */
    boolean hasInnerStop;

    /** The offset of the second table column, after a wide gap or at a bar; 0 if there are no columns. */
    int secondColumn;

    private char lastCharacter;
    private boolean hasLowerCaseWord;
    private LineMarkers.Kind marker = LineMarkers.Kind.NONE;
    private int longWords;
    private int capitalisedLongWords;

    Line(int index, int quoteDepth, boolean followsBlank) {
        this.index = index;
        this.quoteDepth = quoteDepth;
        this.followsBlank = followsBlank;
    }

    /** Adds a chunk, which is given as one token. */
    void add(Token whole, int endColumn) {
        String chunk = whole.form();
        if (chunkCount == 0) {
            first = chunk;
            marker = LineMarkers.of(chunk);
        } else if (chunkCount == 1) {
            second = chunk;
            boolean isNumberedField = marker == LineMarkers.Kind.NONE
                    && Characters.isDigit(whole.first())
                    && chunk.endsWith(":")
                    && Forms.isCapitalised(first);
            marker = isNumberedField ? LineMarkers.Kind.FIELD : marker;
        }
        if (whole.length() > 3 && Characters.isLetter(whole.first())) {
            longWords++;
            capitalisedLongWords += Characters.isUpperCase(whole.first()) ? 1 : 0;
        }
        hasInnerStop |= chunkCount > 1 && lastCharacter == '.' && last.length() > 4;
        hasLowerCaseWord |= whole.length() > 1 && Characters.isLowerCase(whole.first());
        int start = endColumn - whole.length();
        if (secondColumn == 0 && chunkCount > 0 && (start - length >= COLUMN_GAP || whole.is('|'))) {
            secondColumn = start;
        }
        last = chunk;
        lastCharacter = whole.last();
        length = endColumn;
        chunkCount++;
    }

    /**
     * The marker that starts the line. A divider counts only if it is alone on the line, and any other only if it is
     * not.
     */
    LineMarkers.Kind marker() {
        if (marker == LineMarkers.Kind.HEADING && chunkCount == 1 && first.length() > 2) {
            return LineMarkers.Kind.RULE;
        }
        return (marker == LineMarkers.Kind.RULE) == (chunkCount == 1) ? marker : LineMarkers.Kind.NONE;
    }

    /** Whether it has several long words, all with a capital, and no sentence ends inside it. */
    boolean isHeadline() {
        return longWords >= 3 && capitalisedLongWords == longWords && !hasInnerStop;
    }

    boolean hasLowerCaseWord() {
        return hasLowerCaseWord;
    }

    char lastCharacter() {
        return lastCharacter;
    }
}
