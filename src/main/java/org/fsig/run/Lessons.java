package org.fsig.run;

import java.util.List;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.base.Setting;
import org.fsig.document.Sentence;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.Weighting;
import org.fsig.tagger.lexical.CountedDictionary;
import org.fsig.tagger.lexical.LexicalWeights;
import org.fsig.training.fitting.Exercise;

/** Prepares a treebank for learning rules or their costs under a pipeline's weights. */
public final class Lessons {
    private Lessons() {}

    /**
     * Sentences that the model was trained on look easier than new ones. They are held out of its counts in turn,
     * which cannot be done for its network, so under that they are refused.
     *
     * @param gold sentences with functions and boundaries
     * @param treebank is named in messages
     */
    public static List<Exercise> of(List<Sentence> gold, Place treebank, Pipeline pipeline, RunContext run) {
        if (gold.isEmpty()) {
            throw new InputException(treebank, "the treebank has no trees, so it shows no syntax to learn");
        }
        Tagger analyser = pipeline.analyser();
        CountedDictionary dictionary = pipeline.model().dictionary();
        if (dictionary == null) {
            run.warn("this model does not record what it was trained on; the treebank must be other text than that");
            return Exercise.of(gold, analyser);
        }
        if (pipeline.weighting() == Weighting.NETWORK) {
            if (dictionary.hasCounted(gold)) {
                throw new InputException(
                        treebank,
                        "the network was trained on these sentences, so its errors on them are not those on new text;"
                                + " give a held-out treebank"
                                + run.settings().advice(Setting.WEIGHTS, ", or %s lexical"));
            }
            return Exercise.of(gold, analyser);
        }
        return Exercise.heldOut(gold, part -> {
            if (!dictionary.hasCounted(part)) {
                return analyser;
            }
            LexicalWeights weights = dictionary.weightsWithout(part);
            return analyser.with(pipeline.weighting() == Weighting.NONE ? weights.free() : weights);
        });
    }
}
