package org.fsig.tagger.neural;

import java.util.List;
import org.fsig.document.Boundary;
import org.fsig.document.Reading;
import org.fsig.document.ReadingSource.Choices;
import org.fsig.document.Word;
import org.fsig.tagger.neural.kernel.Activations;

/** The costs of one sentence's choices. The rankings of one batch must be used by one thread. */
public final class Ranking {
    /** The cost of a given function that the weights never saw with that part of speech. */
    private static final float STRANGE_FUNCTION = 8;

    /** The weights miss twice as many clause boundaries as they invent. Taking this off the plain one evens that. */
    private static final float PLAIN_BOUNDARY_BIAS = 0.5f;

    private final Ranker ranker;
    private final OutputLayer layer;
    private final Word[] words;
    private final float[][] outputs;

    /** The batch that the sentence was ranked in, and the sentence's first row there. */
    final Activations batch;

    final int firstRow;

    /** Those of the whole batch. */
    private final ReadingCosts readingCosts;

    /** The scores of the boundaries after one word. */
    private final float[] ofBoundaries = new float[OutputLayer.BOUNDARIES];

    Ranking(Ranker ranker, Word[] words, ReadingCosts readingCosts, Activations batch, int firstRow) {
        this.batch = batch;
        this.firstRow = firstRow;
        this.ranker = ranker;
        this.words = words;
        outputs = batch.outputs(firstRow, words.length);
        layer = ranker.output();
        this.readingCosts = readingCosts;
    }

    /**
     * Offers a word's readings and the boundaries after it. Choices that exceed the cheapest by more than the margin
     * are left out, unless they were given. Some always remain.
     */
    public void offer(int index, float margin, Choices choices) {
        if (words[index].readings().isEmpty()) {
            readingCosts.offer(firstRow + index, margin, choices);
        } else {
            offerGiven(index, words[index].readings(), margin, false, choices);
        }
        if (index + 1 < words.length) {
            offerBoundaries(index, margin, choices);
        }
    }

    /** As {@link #offer}, with these readings in place of the analyser's. There must be at least one. */
    public void offerAmong(int index, List<Reading> readings, float margin, Choices choices) {
        offerGiven(index, readings, margin, true, choices);
        if (index + 1 < words.length) {
            offerBoundaries(index, margin, choices);
        }
    }

    private void offerGiven(int index, List<Reading> readings, float margin, boolean isNarrowed, Choices choices) {
        List<TagSetProfile> profiles =
                readings.stream().map(reading -> ranker.profile(reading.tags())).toList();
        float[] costs = new float[readings.size()];
        for (int i = 0; i < costs.length; i++) {
            costs[i] = OutputLayer.score(profiles.get(i).tags(), profiles.get(i).bias(), outputs[index]);
        }
        int likeliest = Softmax.toCosts(costs, costs.length);
        for (int i = 0; i < costs.length; i++) {
            costs[i] += readings.get(i).weight();
        }
        // A function only adds to a cost, so the likeliest tags with their best function bound what is needed.
        float ceiling = isNarrowed
                ? costs[likeliest] + leastOfFunctions(index, profiles.get(likeliest)) + margin
                : Float.POSITIVE_INFINITY;
        for (int i = 0; i < costs.length; i++) {
            if (costs[i] > ceiling) {
                continue;
            }
            Reading reading = readings.get(i);
            if (reading.function() == null) {
                offerFunctions(index, reading, profiles.get(i), costs[i], margin, choices);
            } else {
                float cost = costs[i] + costOfFunction(index, profiles.get(i), reading.function());
                choices.addReading(reading, isNarrowed ? cost - excessOfMapped(index, reading, readings) : cost);
            }
        }
    }

    /**
     * How much more the best function that was mapped to a reading's tags costs than the best of all. It is not
     * charged, or the weights would evade an unlikely mapping by choosing other tags.
     */
    private float excessOfMapped(int index, Reading reading, List<Reading> readings) {
        TagSetProfile profile = ranker.profile(reading.tags());
        float least = Float.POSITIVE_INFINITY;
        for (Reading other : readings) {
            if (other.function() != null && other.tags().equals(reading.tags())) {
                least = Math.min(least, costOfFunction(index, profile, other.function()));
            }
        }
        return least - leastOfFunctions(index, profile);
    }

    private float leastOfFunctions(int index, TagSetProfile profile) {
        return leastOffered(profile, profile.costsOfFunctions(outputs[index]));
    }

    /** It is 0 if the tags can have no function. */
    private static float leastOffered(TagSetProfile profile, float[] functionCosts) {
        float least = profile.offered().length == 0 ? 0 : Float.POSITIVE_INFINITY;
        for (int i : profile.offered()) {
            least = functionCosts[i] < least ? functionCosts[i] : least;
        }
        return least;
    }

    private void offerFunctions(
            int index, Reading reading, TagSetProfile profile, float cost, float margin, Choices choices) {
        int[] functions = profile.functions();
        if (profile.offered().length == 0) {
            choices.addReading(reading, cost);
            return;
        }
        float[] functionCosts = profile.costsOfFunctions(outputs[index]);
        float allowance = leastOffered(profile, functionCosts) + margin;
        for (int i : profile.offered()) {
            if (functionCosts[i] <= allowance) {
                choices.addReading(reading.withFunction(layer.functions.get(functions[i])), cost + functionCosts[i]);
            }
        }
    }

    private float costOfFunction(int index, TagSetProfile profile, String function) {
        float[] functionCosts = profile.costsOfFunctions(outputs[index]);
        for (int i = 0; i < profile.functions().length; i++) {
            if (layer.functions.get(profile.functions()[i]).equals(function)) {
                return functionCosts[i];
            }
        }
        return STRANGE_FUNCTION;
    }

    private void offerBoundaries(int index, float margin, Choices choices) {
        List<Boundary> given = words[index].boundaries();
        boolean free = given.size() == OutputLayer.BOUNDARIES;
        if (free && layer.functions.isEmpty()) {
            choices.addBoundary(Boundary.SAME_CLAUSE, 0);
            return;
        }
        float[] scores = ofBoundaries;
        layer.scoreBoundaries(outputs[index], outputs[index + 1], scores);
        scores[0] -= PLAIN_BOUNDARY_BIAS;
        float best = scores[0];
        for (float score : scores) {
            best = score > best ? score : best;
        }
        float logSum = Softmax.logSum(scores, scores.length, best);
        float ceiling = logSum - best + margin;
        for (int i = 0; i < scores.length; i++) {
            if (free ? logSum - scores[i] <= ceiling : given.contains(Boundary.INNER.get(i))) {
                choices.addBoundary(Boundary.INNER.get(i), logSum - scores[i]);
            }
        }
    }
}
