package org.fsig.tagger.neural;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.document.Word;
import org.fsig.tagger.morphology.Analysis;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.neural.LinearMap.Projection;
import org.fsig.tagger.neural.kernel.Kernel;
import org.fsig.tagger.neural.kernel.SparseVector;
import org.jspecify.annotations.Nullable;

/** Does the work that depends on a word alone, and caches it for the commoner forms. Safe to share among threads. */
final class FormEncoder {
    private static final int MAX_CACHED_FORMS = 1 << 17;

    /** Roughly what a cached form takes besides its projections: its features, tag sets and readings. */
    private static final int BYTES_OF_ANALYSIS = 1024;

    private final Analyzer analyzer;
    private final Weights weights;
    private final TaggingNetwork network;
    private final FormCache<Form> cache;

    /** The cache takes about {@code cacheBytes} at most. */
    FormEncoder(Analyzer analyzer, Weights weights, TaggingNetwork network, long cacheBytes) {
        this.analyzer = analyzer;
        this.weights = weights;
        this.network = network;
        long affordable = cacheBytes / (network.bytesOfProjections() + BYTES_OF_ANALYSIS);
        cache = new FormCache<>((int) Math.min(MAX_CACHED_FORMS, affordable));
    }

    /** What morphology says of a word, and its projection for each block of the network. */
    @SuppressWarnings("ArrayRecordComponent")
    record Form(Analysis analysis, Projection[] projections) {}

    /** Encodes each word, by its readings if it has any. The forms that are not cached are projected together. */
    Form[] encode(Kernel kernel, List<Word> words) {
        Form[] forms = new Form[words.size()];
        int[] missOfWord = new int[forms.length];
        Map<String, Integer> missOfForm = new HashMap<>();
        List<Word> missed = new ArrayList<>();
        for (int i = 0; i < forms.length; i++) {
            Word word = words.get(i);
            Form cached = word.readings().isEmpty() ? cache.get(word.form()) : null;
            if (cached != null) {
                forms[i] = cached;
            } else {
                missOfWord[i] = addMiss(word, missOfForm, missed);
            }
        }
        Form[] made = make(kernel, missed);
        for (int i = 0; i < forms.length; i++) {
            forms[i] = forms[i] != null ? forms[i] : made[missOfWord[i]];
        }
        return forms;
    }

    private static int addMiss(Word word, Map<String, Integer> missOfForm, List<Word> missed) {
        @Nullable
        Integer earlier = word.readings().isEmpty() ? missOfForm.putIfAbsent(word.form(), missed.size()) : null;
        if (earlier != null) {
            return earlier;
        }
        missed.add(word);
        return missed.size() - 1;
    }

    private Form[] make(Kernel kernel, List<Word> words) {
        Analysis[] analyses = new Analysis[words.size()];
        SparseVector[] vectors = new SparseVector[analyses.length];
        for (int i = 0; i < analyses.length; i++) {
            analyses[i] = analyzer.analyse(words.get(i).form(), words.get(i).readings());
            vectors[i] = SparseVector.of(weights.embed(kernel, analyses[i]));
        }
        Projection[][] projections = network.project(kernel, vectors);
        Form[] forms = new Form[analyses.length];
        for (int i = 0; i < forms.length; i++) {
            forms[i] = new Form(analyses[i], projections[i]);
            if (words.get(i).readings().isEmpty()) {
                cache.offer(words.get(i).form(), forms[i]);
            }
        }
        return forms;
    }
}
