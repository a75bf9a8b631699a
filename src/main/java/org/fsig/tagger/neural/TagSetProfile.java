package org.fsig.tagger.neural;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A list of tags as the output layer sees it.
 *
 * @param functions the functions of its part of speech, among which the probability is shared
 * @param offered the places in that array of the functions that it can have itself
 * @param affinities the affinity of each of those functions to the tags
 * @param firstFunction the output of function 0
 */
@SuppressWarnings("ArrayRecordComponent")
record TagSetProfile(int[] tags, float bias, int[] functions, int[] offered, float[] affinities, int firstFunction) {
    static TagSetProfile of(List<String> tags, float bias, IntPredicate canHave, OutputLayer output) {
        int[] numbers = output.numbersOf(tags);
        int[] functions = output.functionsOf(tags.isEmpty() ? "" : tags.get(0));
        float[] ofAll = output.affinitiesTo(numbers);
        float[] affinities = new float[functions.length];
        int[] offered = new int[functions.length];
        int count = 0;
        for (int i = 0; i < functions.length; i++) {
            affinities[i] = ofAll[functions[i]];
            if (canHave.test(functions[i])) {
                offered[count++] = i;
            }
        }
        return new TagSetProfile(
                numbers, bias, functions, Arrays.copyOf(offered, count), affinities, output.firstFunction());
    }

    /** The cost of each of the {@link #functions}, for a word with these outputs. */
    float[] costsOfFunctions(float[] outputs) {
        float[] costs = new float[functions.length];
        float logSum = scoreFunctions(outputs, costs);
        for (int i = 0; i < costs.length; i++) {
            costs[i] = logSum - costs[i];
        }
        return costs;
    }

    /** Puts the score of each of the {@link #functions} in the array, and returns their {@link Softmax#logSum}. */
    float scoreFunctions(float[] outputs, float[] scores) {
        int[] numbers = functions;
        float[] added = affinities;
        int first = firstFunction;
        float best = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < numbers.length; i++) {
            float score = outputs[first + numbers[i]] + added[i];
            scores[i] = score;
            best = score > best ? score : best;
        }
        return Softmax.logSum(scores, numbers.length, best);
    }
}
