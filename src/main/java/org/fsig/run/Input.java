package org.fsig.run;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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
    private final Supplier<SentenceReader> readers;
    private final SentenceReader sentences;

    /**
     * The caller closes the lines.
     *
     * @param given the format, or null for the one that the input's name or first lines show
     * @param pipeline its model splits running text, and is not loaded for any other format
     */
    public Input(LineReader lines, @Nullable Format given, ReadingOptions options, Pipeline pipeline) {
        this(
                lines,
                given != null ? given : Format.guess(lines),
                format -> format.reader(lines, options, pipeline::segmenter));
    }

    private Input(LineReader lines, Format format, Function<Format, SentenceReader> reader) {
        this.lines = lines;
        this.format = format;
        readers = () -> reader.apply(format);
        sentences = readers.get();
    }

    /** The same input, read through a further step. Nothing may have been read yet. */
    Input through(UnaryOperator<SentenceReader> step) {
        return new Input(lines, format, unused -> step.apply(readers.get()));
    }

    /** A new reader of what is left of the input. */
    SentenceReader anew() {
        return readers.get();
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
