package org.fsig.tagger.neural;

import org.fsig.document.Word;
import org.fsig.tagger.morphology.Analysis;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.neural.kernel.ByteMatrix;

/** Does the work that depends on a word alone, and caches it for the commoner forms. Safe to share among threads. */
final class FormEncoder {
    private static final int MAX_CACHED_FORMS = 1 << 17;
    /** Roughly what a cached form takes: its embedding, features, tag sets and readings. */
    private static final int BYTES_PER_FORM = 1024;

    private final Analyzer analyzer;
    private final Weights weights;
    private final FormCache<Form> cache;

    /** The cache takes about {@code cacheBytes} at most. */
    FormEncoder(Analyzer analyzer, Weights weights, long cacheBytes) {
        this.analyzer = analyzer;
        this.weights = weights;
        cache = new FormCache<>((int) Math.min(MAX_CACHED_FORMS, cacheBytes / BYTES_PER_FORM));
    }

    /**
     * What morphology says of a word, and the network's input for it.
     *
     * @param unit the value that 1 stands for in the embedding
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Form(Analysis analysis, byte[] embedding, float unit) {}

    /** Encodes a word, by its readings if it has any. */
    Form encode(Word word) {
        if (!word.readings().isEmpty()) {
            return encode(analyzer.analyse(word.form(), word.readings()));
        }
        Form form = cache.get(word.form());
        if (form == null) {
            form = encode(analyzer.analyse(word.form()));
            cache.offer(word.form(), form);
        }
        return form;
    }

    private Form encode(Analysis analysis) {
        float[] values = weights.embed(analysis);
        float largest = Float.MIN_NORMAL * Byte.MAX_VALUE;
        for (float value : values) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        byte[] embedding = new byte[values.length];
        float factor = Byte.MAX_VALUE / largest;
        for (int j = 0; j < values.length; j++) {
            embedding[j] = ByteMatrix.round(values[j] * factor);
        }
        return new Form(analysis, embedding, largest / Byte.MAX_VALUE);
    }
}
