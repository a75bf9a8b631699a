package org.fsig.format;

import java.util.ArrayList;
import java.util.List;
import org.fsig.base.LineReader;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Sentence;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceReader;
import org.fsig.run.Quiet;
import org.fsig.tagger.Bundle;

/** Reads and writes sentences in memory. */
public final class Streams {
    private Streams() {}

    public static List<Sentence> read(Format format, String text) {
        return read(format, Quiet.FILES.open(text, "in"), ReadingOptions.DEFAULT);
    }

    public static List<Sentence> read(Format format, LineReader lines, ReadingOptions options) {
        SentenceReader reader = format.reader(lines, options, () -> Bundle.MODEL.segmenter());
        List<Sentence> sentences = new ArrayList<>();
        for (Sentence sentence = reader.read(); sentence != null; sentence = reader.read()) {
            sentences.add(sentence);
        }
        return sentences;
    }

    /** Writes from the words, as after tagging, and not from the copy of the input that a sentence keeps. */
    public static String write(Format format, List<Sentence> sentences) {
        var out = new Utf8Builder();
        sentences.forEach(sentence -> format.write(sentence.withWords(sentence.words()), out));
        return out.toString();
    }

    public static String convert(Format from, Format to, String text) {
        return write(to, read(from, text));
    }
}
