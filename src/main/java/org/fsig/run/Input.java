package org.fsig.run;

import org.fsig.base.LineReader;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/** The sentences of one file, stream or string. Every front end reads through this, so all take a file alike. */
public final class Input implements SentenceReader {
    private final LineReader lines;
    private final Format format;
    private final SentenceReader sentences;

    /**
     * The caller closes the lines.
     *
     * @param given the format, or null for the one that the input's name or first lines show
     * @param pipeline its model splits running text, and is not loaded for any other format
     */
    public Input(LineReader lines, @Nullable Format given, ReadingOptions options, Pipeline pipeline) {
        this.lines = lines;
        format = given != null ? given : Format.guess(lines);
        sentences = format.reader(lines, options, pipeline::segmenter);
    }

    /** Whether the name or the first lines show some format other than plain text. It consumes nothing. */
    public static boolean hasStructure(LineReader lines) {
        return Format.guess(lines) != Format.TEXT;
    }

    public Format format() {
        return format;
    }

    /** Whether more can be read without waiting for the other end of a pipe. */
    public boolean ready() {
        return lines.ready();
    }

    @Override
    public @Nullable Sentence read() {
        return sentences.read();
    }
}
