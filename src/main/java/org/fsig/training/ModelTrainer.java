package org.fsig.training;

import java.util.Locale;
import java.util.function.Supplier;
import org.fsig.rules.RuleSet;
import org.fsig.tagger.Model;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.segment.Segmenter;
import org.fsig.training.neural.TrainingData;
import org.fsig.training.neural.WeightTrainer;
import org.fsig.training.treebank.Treebank;

/** Trains each part of a model in turn. */
public final class ModelTrainer {
    /** The number of words that training reads by default, within the two limits on its epochs. */
    private static final long WORDS_TO_READ = 6_200_000;

    private static final int MIN_EPOCHS = 5;
    private static final int MAX_EPOCHS = 40;

    private ModelTrainer() {}

    public static int defaultEpochs(Treebank treebank) {
        int words = treebank.sentences().stream()
                .mapToInt(sentence -> sentence.words().size())
                .sum();
        return (int) Math.max(MIN_EPOCHS, Math.min(MAX_EPOCHS, WORDS_TO_READ / words));
    }

    /** Trains a model, deterministically. The weights do not depend on the rules, which are only stored. */
    public static Model train(TrainingData data, RuleSet rules, int epochs, long seed, Progress progress) {
        progress.tell("learning tokens and sentence ends");
        Segmenter segmenter = Segmenter.train(data.treebank().sentences());
        progress.tell("learning the lexicon");
        Analyzer analyzer = Analyzer.train(data.treebank().sentences());
        var trainer = new WeightTrainer(data, analyzer, seed);
        Supplier<Model> model = () -> new Model(segmenter, analyzer, trainer.weights(), () -> rules);
        for (int epoch = 0; epoch < epochs; epoch++) {
            double loss = trainer.trainEpoch(epoch, epochs);
            progress.tell(String.format(Locale.ROOT, "epoch %d of %d: loss %.4f a word", epoch + 1, epochs, loss));
            progress.afterEpoch(model);
        }
        return model.get();
    }

    /** Follows a run of training. */
    public interface Progress {
        void tell(String message);

        /** Offers the model so far, which is valid only during this call, since training goes on. */
        void afterEpoch(Supplier<Model> soFar);
    }
}
