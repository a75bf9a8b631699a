package org.fsig.tagger.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fsig.document.Reading;
import org.fsig.document.Word;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.morphology.TagSets;
import org.fsig.tagger.neural.kernel.Activations;
import org.fsig.tagger.neural.kernel.Kernel;
import org.jspecify.annotations.Nullable;

/** Gives costs to the readings and boundaries of a sentence. Safe to share among threads. */
public final class Ranker {
    private final Analyzer analyzer;
    private final Weights weights;
    private final TagSetProfile[] profiles;
    private final FormEncoder encoder;

    private final QuantizedLstm network;

    /** The link scorer, made when links are first asked for. */
    private @Nullable LinkScorer linkScorer;

    /** The cache of forms takes about {@code cacheBytes} at most. */
    public Ranker(Analyzer analyzer, Weights weights, long cacheBytes) {
        this.analyzer = analyzer;
        this.weights = weights;
        TagSets tagSets = analyzer.tagSets();
        profiles = IntStream.range(0, tagSets.count())
                .mapToObj(number -> TagSetProfile.of(
                        tagSets.tags(number),
                        weights.output.biases.rows[0][number],
                        function -> weights.output.allows(number, function),
                        weights.output))
                .toArray(TagSetProfile[]::new);
        network = new QuantizedLstm(weights.network, 0, Kernel.chosen());
        encoder = new FormEncoder(analyzer, weights, profiles, cacheBytes);
    }

    /** Whether the reading starts with a tag that the weights know. */
    public boolean understands(Reading reading) {
        return !reading.tags().isEmpty() && weights.output.knows(reading.tags().get(0));
    }

    /**
     * A ranking for each sentence. A word that has readings is judged on those, and any other is analysed. Sentences
     * are faster together than alone, and get the same costs.
     */
    public List<Ranking> rank(List<List<Word>> sentences) {
        int[] lengths = new int[sentences.size()];
        Arrays.setAll(lengths, sentence -> sentences.get(sentence).size());
        Activations batch = network.newBatch(lengths);
        Word[] words = new Word[Arrays.stream(lengths).sum()];
        for (int sentence = 0, row = 0; sentence < lengths.length; sentence++) {
            List<Word> own = sentences.get(sentence);
            for (int i = 0; i < lengths[sentence]; i++) {
                words[row++] = own.get(i);
            }
        }
        int[] inputs = new int[words.length];
        List<Form> distinct = encoder.encode(words, inputs);
        for (Form form : distinct) {
            batch.addInput(form.embedding, form.unit);
        }
        Form[] forms = new Form[words.length];
        for (int row = 0; row < forms.length; row++) {
            forms[row] = distinct.get(inputs[row]);
            batch.setInput(row, inputs[row]);
        }
        network.run(batch);
        var costs = new ReadingCosts(weights.output, forms, batch.outputs(0, forms.length));
        List<Ranking> rankings = new ArrayList<>(lengths.length);
        for (int sentence = 0, row = 0; sentence < lengths.length; row += lengths[sentence++]) {
            Word[] own = new Word[lengths[sentence]];
            System.arraycopy(words, row, own, 0, own.length);
            rankings.add(new Ranking(this, own, costs, batch, row));
        }
        return rankings;
    }

    /** Takes back the memory of all rankings that were made with this one. None of them may be used again. */
    public void recycle(Ranking ranking) {
        network.recycle(ranking.batch);
    }

    /** The readings that the model's analyser offers for a form, without functions. */
    public List<Reading> readingsOf(String form) {
        Form encoded = encoder.formsOf(List.of(form)).get(0);
        return IntStream.range(0, encoded.candidates.tagSets.length)
                .mapToObj(candidate -> encoded.reading(candidate).withFunction(null))
                .toList();
    }

    /** Whether the ranker has a {@link #linkScorer}. */
    public boolean hasLinks() {
        return weights.hasLinks();
    }

    public synchronized LinkScorer linkScorer() {
        if (linkScorer == null) {
            LinkWeights links = Objects.requireNonNull(weights.links, "these weights have no links");
            linkScorer = new LinkScorer(links, weights.network.hidden());
        }
        return linkScorer;
    }

    OutputLayer output() {
        return weights.output;
    }

    TagSetProfile profile(List<String> tags) {
        int number = analyzer.tagSets()
                .numberOf(tags.stream().filter(weights.output::knows).toList());
        return number != TagSets.UNKNOWN
                ? profiles[number]
                : TagSetProfile.of(tags, 0, function -> true, weights.output);
    }
}
