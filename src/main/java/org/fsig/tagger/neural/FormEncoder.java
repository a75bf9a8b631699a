package org.fsig.tagger.neural;

import static org.fsig.tagger.neural.kernel.ByteNetwork.LARGEST;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fsig.document.Word;
import org.fsig.tagger.morphology.Analysis;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.neural.kernel.ByteMatrix;
import org.jspecify.annotations.Nullable;

/** Does the work that depends on a word alone, and caches it for the commoner forms. Safe to share among threads. */
final class FormEncoder {
    private static final int MAX_CACHED_FORMS = 1 << 17;
    /** Roughly what a cached form takes with its readings. */
    private static final int BYTES_PER_FORM = 768;
    /** A million words of English have a few thousand sets of candidates. */
    private static final int MAX_SHARED_SETS = 1 << 13;

    private final Analyzer analyzer;
    private final Weights weights;
    private final TagSetProfile[] profiles;
    private final FormCache cache;
    private final Map<BitSet, CandidateSet> candidateSets = new ConcurrentHashMap<>();

    /** Takes the profile of each tag set. The cache takes about {@code cacheBytes} at most. */
    FormEncoder(Analyzer analyzer, Weights weights, TagSetProfile[] profiles, long cacheBytes) {
        this.profiles = profiles;
        this.analyzer = analyzer;
        this.weights = weights;
        cache = new FormCache((int) Math.min(MAX_CACHED_FORMS, cacheBytes / BYTES_PER_FORM));
    }

    /**
     * Encodes words, by their readings if they have any. Returns the distinct forms, and puts the place of each word's
     * form among them in the array.
     */
    List<Form> encode(Word[] words, int[] places) {
        List<String> texts = new ArrayList<>();
        var seen = new Object2IntOpenHashMap<String>(places.length / 2);
        seen.defaultReturnValue(-1);
        for (int i = 0; i < places.length; i++) {
            Word word = words[i];
            places[i] = word.readings().isEmpty() ? seen.getInt(word.form()) : Integer.MAX_VALUE;
            if (places[i] < 0) {
                places[i] = texts.size();
                seen.put(word.form(), texts.size());
                texts.add(word.form());
            }
        }
        List<Form> forms = formsOf(texts);
        for (int i = 0; i < places.length; i++) {
            if (places[i] == Integer.MAX_VALUE) {
                places[i] = forms.size();
                forms.add(encode(words[i].form(), analyzer.analyse(words[i].form(), words[i].readings())));
            }
        }
        return forms;
    }

    /** The forms of words that have no readings. */
    List<Form> formsOf(List<String> texts) {
        @Nullable Form[] cached = cache.getAll(texts);
        List<Form> forms = new ArrayList<>(cached.length);
        for (int i = 0; i < cached.length; i++) {
            Form form = cached[i];
            if (form == null) {
                form = encode(texts.get(i), analyzer.analyse(texts.get(i)));
                cache.offer(form);
            }
            forms.add(form);
        }
        return forms;
    }

    private Form encode(String text, Analysis analysis) {
        float[] values = weights.embed(analysis);
        // Magnitudes are in the order of their bits.
        int bits = Float.floatToRawIntBits(Float.MIN_NORMAL * LARGEST);
        for (float value : values) {
            int magnitude = Float.floatToRawIntBits(value) & Integer.MAX_VALUE;
            bits = magnitude > bits ? magnitude : bits;
        }
        float largest = Float.intBitsToFloat(bits);
        byte[] embedding = new byte[values.length];
        float factor = LARGEST / largest;
        for (int j = 0; j < values.length; j++) {
            embedding[j] = ByteMatrix.round(values[j] * factor);
        }
        return new Form(text, candidatesOf(analysis), embedding, largest / LARGEST, analysis.readingOfTagSet());
    }

    private CandidateSet candidatesOf(Analysis analysis) {
        CandidateSet set = candidateSets.get(analysis.candidates());
        if (set == null) {
            int[] tagSets = analysis.candidates().stream().toArray();
            TagSetProfile[] own = new TagSetProfile[tagSets.length];
            Arrays.setAll(own, i -> profiles[tagSets[i]]);
            set = new CandidateSet(tagSets, own);
            if (candidateSets.size() < MAX_SHARED_SETS) {
                candidateSets.put(analysis.candidates(), set);
            }
        }
        return set;
    }
}
