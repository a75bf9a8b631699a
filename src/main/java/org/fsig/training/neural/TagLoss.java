package org.fsig.training.neural;

import static org.fsig.training.neural.Example.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fsig.tagger.morphology.TagSets;
import org.fsig.tagger.neural.OutputLayer;
import org.fsig.tagger.neural.Softmax;
import org.fsig.training.neural.Example.Target;

/** The cross-entropy of tag sets, functions and boundaries under the {@link OutputLayer}. Not thread-safe. */
final class TagLoss {
    /** Few boundaries are those of clauses, so their loss counts more. */
    private static final float BOUNDARY_WEIGHT = 2;

    private final OutputLayer layer;
    private final Parameters gradient;
    private final int[] allTagSets;

    // By tag set.
    private final int[][] tags;
    private final int[][] functions;

    TagLoss(OutputLayer layer, TagSets tagSets, Parameters gradient) {
        this.layer = layer;
        this.gradient = gradient;
        allTagSets = IntStream.range(0, tagSets.count()).toArray();
        tags = IntStream.of(allTagSets)
                .mapToObj(number -> layer.numbersOf(tagSets.tags(number)))
                .toArray(int[][]::new);
        functions = IntStream.of(allTagSets)
                .mapToObj(number -> layer.functionsOf(tagSets.partOfSpeech(number)))
                .toArray(int[][]::new);
    }

    /**
     * Adds the weighted gradient of one word's loss, and returns that loss.
     *
     * @param row the word's row in the outputs
     * @param open whether every tag set is a rival, and not only those that the analyser offers
     * @param shifts by tag set, what is added to its score
     */
    double add(
            Target word, int row, boolean open, float weight, float[] shifts, float[][] outputs, float[][] ofOutputs) {
        double loss = 0;
        if (word.tagSet() != NONE) {
            loss += addTagSet(word, open, weight, shifts, outputs[row], ofOutputs[row]);
            loss += addFunction(word, weight, outputs[row], ofOutputs[row]);
        }
        if (word.boundary() != NONE) {
            float[] scores = layer.scoreBoundaries(outputs[row], outputs[row + 1]);
            loss += Softmax.toGradient(scores, scores.length, word.boundary(), BOUNDARY_WEIGHT * weight);
            for (int i = 0; i < scores.length; i++) {
                ofOutputs[row][layer.firstBoundaryAfter() + i] += scores[i];
                ofOutputs[row + 1][layer.firstBoundaryBefore() + i] += scores[i];
            }
        }
        return loss;
    }

    private double addTagSet(
            Target word, boolean open, float weight, float[] shifts, float[] outputs, float[] ofOutputs) {
        int[] offered = word.input().candidates();
        int[] rivals = open || Arrays.binarySearch(offered, word.tagSet()) < 0 ? allTagSets : offered;
        float[] scores = new float[rivals.length];
        for (int i = 0; i < scores.length; i++) {
            scores[i] =
                    OutputLayer.score(tags[rivals[i]], layer.biases.rows[0][rivals[i]] + shifts[rivals[i]], outputs);
        }
        double loss = Softmax.toGradient(scores, scores.length, Arrays.binarySearch(rivals, word.tagSet()), weight);
        for (int i = 0; i < scores.length; i++) {
            if (scores[i] != 0) {
                gradient.biases().rows[0][rivals[i]] += scores[i];
                for (int tag : tags[rivals[i]]) {
                    ofOutputs[tag] += scores[i];
                }
            }
        }
        return loss;
    }

    private double addFunction(Target word, float weight, float[] outputs, float[] ofOutputs) {
        int[] rivals = functions[word.tagSet()];
        int right = Arrays.binarySearch(rivals, word.function());
        if (right < 0) {
            return 0;
        }
        float[] scores = layer.scoreFunctions(rivals, layer.affinitiesTo(tags[word.tagSet()]), outputs);
        double loss = Softmax.toGradient(scores, scores.length, right, weight);
        for (int i = 0; i < scores.length; i++) {
            ofOutputs[layer.firstFunction() + rivals[i]] += scores[i];
            for (int tag : tags[word.tagSet()]) {
                gradient.affinities().rows[tag][rivals[i]] += scores[i];
            }
        }
        return loss;
    }
}
