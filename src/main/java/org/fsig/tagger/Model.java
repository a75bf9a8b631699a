package org.fsig.tagger;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.fsig.base.AtomicFile;
import org.fsig.base.Bundled;
import org.fsig.rules.RuleSet;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.neural.Weights;
import org.fsig.tagger.segment.LanguageLists;
import org.fsig.tagger.segment.Segmenter;
import org.fsig.training.neural.TrainingData;
import org.fsig.training.neural.WeightTrainer;
import org.fsig.training.treebank.Treebank;

/**
 * All that is known of a language. {@link ModelFile} describes its file.
 *
 * @param storedRules gives its {@link #rules}, which are not read until they are asked for
 */
public record Model(Segmenter segmenter, Analyzer analyzer, Weights weights, Supplier<RuleSet> storedRules) {
    /** By default, training reads about so many words, within the two limits on its epochs. */
    private static final long WORDS_TO_READ = 6_200_000;

    private static final int MIN_EPOCHS = 5;
    private static final int MAX_EPOCHS = 40;

    public Model {
        segmenter = segmenter.knowing(analyzer::knows);
    }

    public static int defaultEpochs(Treebank treebank) {
        int words = treebank.sentences().stream()
                .mapToInt(sentence -> sentence.words().size())
                .sum();
        return (int) Math.max(MIN_EPOCHS, Math.min(MAX_EPOCHS, WORDS_TO_READ / words));
    }

    /** The same arguments give the same model. The weights do not depend on the rules, which are only stored. */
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

    /** Those that tagging uses unless it is given others. */
    public RuleSet rules() {
        return storedRules.get();
    }

    public static Model load(Path file) {
        return ModelFile.read(AtomicFile.read(file), file.toString());
    }

    /** The name of the file is for messages. */
    public static Model read(byte[] bytes, String file) {
        return ModelFile.read(bytes, file);
    }

    /** One that is in the jar. */
    public static Model bundled(String name) {
        Model model = ModelFile.read(Bundled.read(name + ".model"), name);
        return new Model(model.segmenter.inLanguage(name), model.analyzer, model.weights, model.storedRules);
    }

    /** The same model with other word lists. They are not stored with it. */
    public Model withLists(LanguageLists lists) {
        return new Model(segmenter.with(lists), analyzer, weights, storedRules);
    }

    public byte[] toBytes() {
        return ModelFile.write(this);
    }

    /** Follows a run of training. */
    public interface Progress {
        void tell(String message);

        /** The model so far is valid only during this call, since training goes on changing its weights. */
        void afterEpoch(Supplier<Model> soFar);
    }
}
