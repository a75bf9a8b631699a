package org.fsig.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the sentences and words of running text. Safe to share among threads. */
public interface TextSegmenter {
    /** A buffer that splits one stream of text. */
    Buffer newBuffer(Options options);

    /**
     * Takes running text chunk by chunk, and gives back each sentence as soon as its end is certain. A chunk is the
     * text between two spaces. The caller polls until it gets null before it adds more. Not thread-safe.
     */
    interface Buffer {
        /** Adds a chunk and the space after it. The number of its line is only passed on. */
        void add(String chunk, String space, int lineNumber);

        /** Adds text that is no word, such as indentation or a colour code, and the space after it. */
        void skip(String text, String space);

        /** Takes out the skipped text that no sentence has followed. */
        String takeSkipped();

        /** Ends the current sentence, so that all the text that was added can be polled. */
        void endParagraph();

        /** Whether every token has been given back. */
        boolean isEmpty();

        /** The next sentence, or null if more text is needed to find its end. */
        @Nullable
        Found poll();
    }

    /**
     * How to split.
     *
     * @param findsEnds false if only the end of a paragraph ends a sentence
     * @param readsLayout false if a line break is a space like any other
     * @param tokenised whether each chunk is one word
     * @param maxTokens the length at which a sentence is cut off
     */
    record Options(boolean findsEnds, boolean readsLayout, boolean tokenised, int maxTokens) {}

    /**
     * A sentence.
     *
     * @param before the skipped text before the first word
     * @param codePoints the length of the words' running text, with the space after each
     * @param alternatives other plausible ways to split the words
     * @param line the number of the line on which the sentence starts
     */
    record Found(
            String before,
            List<Word> words,
            int codePoints,
            List<Sentence.Alternative> alternatives,
            int line,
            boolean isCutOff) {}
}
