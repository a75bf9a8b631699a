package org.fsig.tagger.neural;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fsig.document.Word;
import org.fsig.tagger.morphology.Analysis;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.neural.Ranker.Profile;
import org.fsig.tagger.neural.kernel.ByteMatrix;
import org.fsig.tagger.neural.kernel.ByteNetwork;

/** Does the work that depends on a word alone, and caches it for the commoner forms. Safe to share among threads. */
final class FormEncoder {
    private static final int MAX_CACHED_FORMS = 1 << 17;
    /** Roughly what a cached form takes: its embedding, features, tag sets and readings. */
    private static final int BYTES_PER_FORM = 1024;
    /** A million words of English have a few thousand sets of candidates. */
    private static final int MAX_SHARED_SETS = 1 << 12;

    private final Analyzer analyzer;
    private final Weights weights;
    private final Profile[] profiles;
    private final FormCache<Form> cache;
    private final Map<IntList, CandidateSet> candidateSets = new ConcurrentHashMap<>();

    /** Takes the profile of each tag set. The cache takes about {@code cacheBytes} at most. */
    FormEncoder(Analyzer analyzer, Weights weights, Profile[] profiles, long cacheBytes) {
        this.profiles = profiles;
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
    record Form(Analysis analysis, CandidateSet candidates, byte[] embedding, float unit) {}

    /** Adds the distinct forms of some sentences to a list, and returns the place of each word's form there. */
    int[] encode(List<List<Word>> sentences, List<Form> distinct) {
        int count = 0;
        for (List<Word> sentence : sentences) {
            count += sentence.size();
        }
        int[] places = new int[count];
        var seen = new Object2IntOpenHashMap<String>(count);
        seen.defaultReturnValue(-1);
        count = 0;
        for (List<Word> sentence : sentences) {
            for (int i = 0; i < sentence.size(); i++) {
                Word word = sentence.get(i);
                int place = word.readings().isEmpty() ? seen.putIfAbsent(word.form(), distinct.size()) : -1;
                places[count++] = place < 0 ? distinct.size() : place;
                if (place < 0) {
                    distinct.add(encode(word));
                }
            }
        }
        return places;
    }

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
        float largest = Float.MIN_NORMAL * ByteNetwork.LARGEST;
        for (float value : values) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        byte[] embedding = new byte[values.length];
        float factor = ByteNetwork.LARGEST / largest;
        for (int j = 0; j < values.length; j++) {
            embedding[j] = ByteMatrix.round(values[j] * factor);
        }
        return new Form(analysis, candidatesOf(analysis), embedding, largest / ByteNetwork.LARGEST);
    }

    private CandidateSet candidatesOf(Analysis analysis) {
        int[] tagSets = new int[analysis.candidateCount()];
        for (int i = 0; i < tagSets.length; i++) {
            tagSets[i] = analysis.tagSet(i);
        }
        IntList key = IntArrayList.wrap(tagSets);
        CandidateSet set = candidateSets.get(key);
        if (set == null) {
            Profile[] own = new Profile[tagSets.length];
            Arrays.setAll(own, i -> profiles[tagSets[i]]);
            set = new CandidateSet(own);
            if (candidateSets.size() < MAX_SHARED_SETS) {
                candidateSets.put(key, set);
            }
        }
        return set;
    }
}
