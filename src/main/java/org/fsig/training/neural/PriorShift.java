package org.fsig.training.neural;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.tagger.morphology.TagSets;
import org.fsig.training.neural.Example.Target;

/**
 * Extra data has its own mix of parts of speech: it may have few names, for one. Adding the log of the ratio to the
 * scores while it is learnt explains that away, so the weights keep the treebank's mix (logit adjustment; Menon and
 * others 2021).
 */
final class PriorShift {
    /** The limit on the shift, for a part of speech that one side all but lacks. */
    private static final double MAX_SHIFT = 1;

    private PriorShift() {}

    /** For each tag set, the log of how much commoner its part of speech is in the extra data. */
    static float[] between(List<Example> gold, List<Example> extra, TagSets tagSets) {
        Map<String, Double> inGold = shares(gold, tagSets);
        Map<String, Double> inExtra = shares(extra, tagSets);
        float[] shifts = new float[tagSets.count()];
        for (int tagSet = 0; tagSet < shifts.length; tagSet++) {
            String part = tagSets.partOfSpeech(tagSet);
            double shift = Math.log(inExtra.getOrDefault(part, 0.0) / inGold.getOrDefault(part, 1.0));
            shifts[tagSet] = (float) Math.max(-MAX_SHIFT, Math.min(MAX_SHIFT, shift));
        }
        return shifts;
    }

    private static Map<String, Double> shares(List<Example> examples, TagSets tagSets) {
        Map<String, Double> shares = new HashMap<>();
        double share = 1.0 / examples.stream().mapToLong(Example::length).sum();
        for (Example example : examples) {
            for (Target word : example.targets()) {
                if (word.tagSet() != Example.NONE) {
                    shares.merge(tagSets.partOfSpeech(word.tagSet()), share, Double::sum);
                }
            }
        }
        return shares;
    }
}
