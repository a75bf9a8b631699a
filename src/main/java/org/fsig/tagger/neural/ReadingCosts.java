package org.fsig.tagger.neural;

import org.fsig.document.ReadingSource.Choices;
import org.fsig.tagger.morphology.Analysis;
import org.fsig.tagger.neural.Ranker.Profile;
import org.jspecify.annotations.Nullable;

/**
 * The costs of the readings that the analyser gives one word. A reading costs what its tag set does, plus its function.
 * Most tag sets are too expensive on their own, so their functions are never weighed. Not thread-safe.
 */
final class ReadingCosts {
    private final Ranker ranker;
    private final Analysis analysis;
    private final float[] outputs;

    // The costs of each candidate's tag set and functions.
    private final float[] ofTagSets;
    private final float[] @Nullable [] ofFunctions;

    /** The cost of the best reading. */
    private float least = Float.POSITIVE_INFINITY;

    ReadingCosts(Ranker ranker, Analysis analysis, float[] outputs) {
        this.ranker = ranker;
        this.analysis = analysis;
        this.outputs = outputs;
        ofTagSets = new float[analysis.candidateCount()];
        ofFunctions = new float[ofTagSets.length][];
        int likeliest = 0;
        for (int i = 0; i < ofTagSets.length; i++) {
            Profile profile = profileOf(i);
            ofTagSets[i] = OutputLayer.score(profile.tags(), profile.bias(), outputs);
            likeliest = ofTagSets[i] > ofTagSets[likeliest] ? i : likeliest;
        }
        Softmax.toCosts(ofTagSets, ofTagSets.length);
        lowerLeast(likeliest);
        for (int i = 0; i < ofTagSets.length; i++) {
            if (i != likeliest && ofTagSets[i] < least) {
                lowerLeast(i);
            }
        }
    }

    /** Offers the readings that cost at most the margin more than the best. */
    void offer(float margin, Choices choices) {
        float ceiling = least + margin;
        for (int i = 0; i < ofTagSets.length; i++) {
            if (ofTagSets[i] <= ceiling) {
                offerFunctions(i, ceiling, choices);
            }
        }
    }

    private void offerFunctions(int candidate, float ceiling, Choices choices) {
        Profile profile = profileOf(candidate);
        if (profile.offered().length == 0) {
            choices.addReading(analysis.interned(candidate), null, ofTagSets[candidate]);
            return;
        }
        float[] costs = weighFunctions(candidate);
        for (int i : profile.offered()) {
            float cost = ofTagSets[candidate] + costs[i];
            if (cost <= ceiling) {
                String function = ranker.output().functions.get(profile.functions()[i]);
                choices.addReading(analysis.interned(candidate), function, cost);
            }
        }
    }

    private void lowerLeast(int candidate) {
        int[] offered = profileOf(candidate).offered();
        if (offered.length == 0) {
            least = Math.min(least, ofTagSets[candidate]);
            return;
        }
        float[] costs = weighFunctions(candidate);
        for (int i : offered) {
            float cost = ofTagSets[candidate] + costs[i];
            least = cost < least ? cost : least;
        }
    }

    private float[] weighFunctions(int candidate) {
        float[] costs = ofFunctions[candidate];
        if (costs == null) {
            costs = profileOf(candidate).costsOfFunctions(ranker.output(), outputs);
            ofFunctions[candidate] = costs;
        }
        return costs;
    }

    private Profile profileOf(int candidate) {
        return ranker.profile(analysis.tagSet(candidate));
    }
}
