package org.fsig.format.common;

import java.util.Set;
import org.fsig.base.Characters;
import org.fsig.document.TextSegmenter;
import org.jspecify.annotations.Nullable;

/**
 * How input is cut into sentences and words.
 *
 * @param delimiters the words that end a sentence in a CG or Apertium stream, or null for the usual ones
 * @param tokenised whether only white space separates the words of raw text
 */
public record ReadingOptions(
        @Nullable Set<String> delimiters, LineBreaks lineBreaks, boolean tokenised, DocumentOptions documents) {
    public static final ReadingOptions DEFAULT = new ReadingOptions(null, LineBreaks.MAYBE, false);

    public ReadingOptions(@Nullable Set<String> delimiters, LineBreaks lineBreaks, boolean tokenised) {
        this(delimiters, lineBreaks, tokenised, DocumentOptions.DEFAULT);
    }

    public ReadingOptions with(DocumentOptions newDocuments) {
        return new ReadingOptions(delimiters, lineBreaks, tokenised, newDocuments);
    }

    public Set<String> delimitersOrDefault() {
        return delimiters != null ? delimiters : Set.of(".", "!", "?", "...", "…", "。", "！", "？", "؟", "।");
    }

    public TextSegmenter.Options forSegmenter() {
        return new TextSegmenter.Options(
                lineBreaks != LineBreaks.ONLY, lineBreaks == LineBreaks.MAYBE, tokenised, Limits.MAX_SENTENCE_LENGTH);
    }

    public boolean everyLineIsAParagraph() {
        return lineBreaks == LineBreaks.ONLY || lineBreaks == LineBreaks.ALWAYS;
    }

    /** Whether no sentence of running text goes on after this space. */
    public boolean endsParagraph(String space) {
        return !space.equals(" ") && Characters.lineBreaks(space) > (everyLineIsAParagraph() ? 0 : 1);
    }

    /** What a single line break in raw text means. A blank line always ends a sentence. */
    public enum LineBreaks {
        /** A line break ends a sentence, and nothing else does. */
        ONLY,
        /** A line break ends a sentence. */
        ALWAYS,
        /** A line break makes the end of a sentence more likely. */
        MAYBE,
        /** A line break is a space. */
        NEVER
    }
}
