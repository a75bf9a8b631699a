package org.fsig.ranking;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fsig.morphology.TagSets;
import org.fsig.ranking.Lessons.Lesson;

/** The cost of the right choices under the {@link OutputLayer}, and its gradient. Not thread-safe. */
final class Loss {
    private static final float SIDE_WEIGHT = Float.parseFloat(System.getProperty("side", "0.5"));

    private final OutputLayer layer;
    private final Lessons lessons;
    private final Parameters gradient;

    // By tag set.
    private final int[][] tags;
    private final int[][] functions;

    private final float[] scores;

    Loss(OutputLayer layer, TagSets tagSets, Lessons lessons, Parameters gradient) {
        this.layer = layer;
        this.lessons = lessons;
        this.gradient = gradient;
        tags = IntStream.range(0, tagSets.count())
                .mapToObj(number -> layer.numbersOf(tagSets.tags(number)))
                .toArray(int[][]::new);
        functions = IntStream.range(0, tagSets.count())
                .mapToObj(number -> layer.functionsOf(tagSets.partOfSpeech(number)))
                .toArray(int[][]::new);
        scores = new float[tagSets.count() + layer.size() + gradient.sides().width()];
    }

    /** Adds to the gradient of the outputs, and returns the cost. */
    double add(Lesson[] sentence, float[][] outputs, float[][] ofOutputs) {
        double cost = 0;
        for (int i = 0; i < sentence.length; i++) {
            cost += addTagSet(sentence[i], outputs[i], ofOutputs[i]);
            if (sentence[i].function() != Lessons.NONE) {
                cost += addFunction(sentence[i], outputs[i], ofOutputs[i]);
            }
            if (sentence[i].boundary() != Lessons.NONE && i + 1 < sentence.length) {
                cost += addBoundary(sentence[i].boundary(), i, outputs, ofOutputs);
            }
        }
        return cost;
    }

    private float addTagSet(Lesson word, float[] outputs, float[] ofOutputs) {
        int[] candidates = word.tagSets();
        for (int i = 0; i < candidates.length; i++) {
            scores[i] = OutputLayer.score(tags[candidates[i]], layer.biases.rows[0][candidates[i]], outputs);
        }
        float cost = Softmax.toGradient(scores, candidates.length, 0);
        for (int i = 0; i < candidates.length; i++) {
            gradient.biases().rows[0][candidates[i]] += scores[i];
            for (int tag : tags[candidates[i]]) {
                ofOutputs[tag] += scores[i];
            }
        }
        return cost;
    }

    private float addFunction(Lesson word, float[] outputs, float[] ofOutputs) {
        int tagSet = word.tagSets()[0];
        int[] candidates = functions[tagSet];
        float[] affinities = layer.affinitiesTo(tags[tagSet]);
        for (int i = 0; i < candidates.length; i++) {
            scores[i] = outputs[layer.firstFunction() + candidates[i]] + affinities[candidates[i]];
        }
        float cost = Softmax.toGradient(scores, candidates.length, Arrays.binarySearch(candidates, word.function()));
        for (int i = 0; i < candidates.length; i++) {
            ofOutputs[layer.firstFunction() + candidates[i]] += scores[i];
            for (int tag : tags[tagSet]) {
                gradient.affinities().rows[tag][candidates[i]] += scores[i];
            }
        }
        return cost;
    }

    private float addBoundary(int right, int word, float[][] outputs, float[][] ofOutputs) {
        int after = layer.firstBoundaryAfter();
        int before = layer.firstBoundaryBefore();
        for (int i = 0; i < OutputLayer.BOUNDARIES; i++) {
            scores[i] = outputs[word][after + i] + outputs[word + 1][before + i];
        }
        float cost = Softmax.toGradient(scores, OutputLayer.BOUNDARIES, right);
        for (int i = 0; i < OutputLayer.BOUNDARIES; i++) {
            ofOutputs[word][after + i] += scores[i];
            ofOutputs[word + 1][before + i] += scores[i];
        }
        return cost;
    }

    /** Replaces the outputs of the side tasks, which lie end to end, by their gradient. */
    void toSideGradient(Lesson word, float[] outputs) {
        int start = 0;
        for (int task = 0; task < Lessons.SIDE_TASKS; task++) {
            int count = lessons.sideLabelCount(task);
            int right = word.sideLabels()[task];
            System.arraycopy(outputs, start, scores, 0, count);
            if (right != Lessons.NONE) {
                Softmax.toGradient(scores, count, right);
            }
            for (int i = 0; i < count; i++) {
                outputs[start++] = right == Lessons.NONE ? 0 : SIDE_WEIGHT * scores[i];
            }
        }
        Arrays.fill(outputs, start, outputs.length, 0);
    }
}
