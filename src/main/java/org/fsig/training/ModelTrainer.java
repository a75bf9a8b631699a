package org.fsig.training;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fsig.document.Sentence;
import org.fsig.rules.RuleSet;
import org.fsig.tagger.Model;
import org.fsig.tagger.lexical.CountedDictionary;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.morphology.XposTable;
import org.fsig.tagger.neural.Weights;
import org.fsig.tagger.segment.Segmenter;
import org.fsig.training.neural.TrainingData;
import org.fsig.training.neural.WeightTrainer;
import org.fsig.training.treebank.Treebank;

/** Trains each part of a model in turn, deterministically. Only the network takes long. */
public final class ModelTrainer {
    /** The number of words that training reads by default, within the two limits on its epochs. */
    private static final long WORDS_TO_READ = 6_200_000;

    private static final int MIN_EPOCHS = 5;
    private static final int MAX_EPOCHS = 40;

    private final Segmenter segmenter;
    private final Analyzer analyzer;
    private final XposTable xpos;
    private final CountedDictionary dictionary;
    private final List<Sentence> dev;
    private final RuleSet rules;
    private final Consumer<String> messages;

    /**
     * Learns all parts but the network and the calibration.
     *
     * @param dev held-out sentences, which are scored and calibrate the confidence; there may be none
     * @param rules are stored in the model. The weights do not depend on them
     */
    public ModelTrainer(Treebank treebank, List<Sentence> dev, RuleSet rules, Consumer<String> messages) {
        this.dev = dev;
        this.rules = rules;
        this.messages = messages;
        messages.accept("learning tokens and sentence ends");
        segmenter = Segmenter.train(treebank.withUnknownWords());
        messages.accept("learning the lexicon");
        analyzer = Analyzer.train(treebank.sentences());
        dictionary = CountedDictionary.count(treebank.sentences(), analyzer);
        xpos = XposTable.learn(treebank.sentences());
    }

    public static int defaultEpochs(Treebank treebank) {
        int words = treebank.sentences().stream()
                .mapToInt(sentence -> sentence.words().size())
                .sum();
        return (int) Math.max(MIN_EPOCHS, Math.min(MAX_EPOCHS, WORDS_TO_READ / words));
    }

    public Analyzer analyzer() {
        return analyzer;
    }

    /**
     * Trains the network, and returns the whole model.
     *
     * @param afterEpoch is offered the model so far, which is valid only during the call, since training goes on
     */
    public Model train(TrainingData data, int epochs, long seed, Consumer<Supplier<Model>> afterEpoch) {
        var trainer = new WeightTrainer(data, analyzer, seed);
        long start = System.nanoTime();
        for (int done = 1; ; done++) {
            double loss = trainer.trainEpoch(done - 1, epochs);
            Duration left = Duration.ofNanos((System.nanoTime() - start) / done).multipliedBy(epochs - done);
            messages.accept(String.format(Locale.ROOT, "epoch %d of %d: loss %.4f a word", done, epochs, loss)
                    + (done < epochs ? "; about " + spell(left) + " left" : ""));
            Model scored = dev.isEmpty() ? null : modelAround(trainer.weights());
            Supplier<Model> model = () -> scored != null ? scored : modelAround(trainer.weights());
            afterEpoch.accept(model);
            if (done == epochs) {
                return model.get();
            }
        }
    }

    private static String spell(Duration time) {
        return time.toMinutes() >= 2 ? time.toMinutes() + " min" : time.toSeconds() + 1 + " s";
    }

    /** The model with this network, which must have the analyser's tag sets. Any held-out sentences are scored. */
    public Model modelAround(Weights weights) {
        var model = new Model(segmenter, analyzer, weights, xpos, null, dictionary, () -> rules);
        if (dev.isEmpty()) {
            return model;
        }
        var heldOut = new HeldOut(model, dev);
        messages.accept("dev: " + heldOut.figures());
        return new Model(segmenter, analyzer, weights, xpos, heldOut.calibration(), dictionary, () -> rules);
    }
}
