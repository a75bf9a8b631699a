package org.fsig.tagger.neural;

import org.fsig.document.ReadingSource.Choices;
import org.fsig.tagger.neural.Ranker.Profile;

/**
 * The costs of the readings that the analyser gives a sentence's words. A reading costs what its tag set does, plus its
 * function. Most tag sets are too expensive on their own, so their functions are never weighed. Only each word's best
 * reading is kept, since most words are never asked for another. Not thread-safe.
 */
final class ReadingCosts {
    private static final int NO_FUNCTION = -1;
    private static final int USUAL_CANDIDATES = 64;

    private final OutputLayer layer;
    private final Form[] forms;
    private final float[][] outputs;

    // Each word's best reading and its cost, and a lower bound on the cost of any other reading.
    private final int[] bestCandidates;
    private final int[] bestFunctions;
    private final float[] leastCosts;
    private final float[] rivalCosts;
    /** How many words have been weighed, from the first. */
    private int weighed;

    // The costs of one word's tag sets, and of one tag set's functions.
    private float[] ofTagSets = new float[USUAL_CANDIDATES];
    private final float[] ofFunctions;

    ReadingCosts(OutputLayer layer, Form[] forms, float[][] outputs) {
        this.forms = forms;
        this.outputs = outputs;
        this.layer = layer;
        bestCandidates = new int[forms.length];
        bestFunctions = new int[forms.length];
        leastCosts = new float[forms.length];
        rivalCosts = new float[forms.length];
        ofFunctions = new float[layer.functions.size()];
    }

    /** Offers the word's readings that cost at most the margin more than its best. */
    void offer(int word, float margin, Choices choices) {
        while (weighed <= word) {
            findBest(weighed++);
        }
        float ceiling = leastCosts[word] + margin;
        if (rivalCosts[word] > ceiling) {
            add(word, bestCandidates[word], bestFunctions[word], leastCosts[word], choices);
            return;
        }
        weighTagSets(word);
        for (int candidate = 0, count = forms[word].candidates.profiles.length; candidate < count; candidate++) {
            if (ofTagSets[candidate] <= ceiling) {
                offerFunctions(word, candidate, ceiling, choices);
            }
        }
    }

    private void offerFunctions(int word, int candidate, float ceiling, Choices choices) {
        Profile profile = weighFunctions(word, candidate);
        if (profile.offered().length == 0) {
            add(word, candidate, NO_FUNCTION, ofTagSets[candidate], choices);
        }
        for (int i : profile.offered()) {
            float cost = ofTagSets[candidate] + ofFunctions[i];
            if (cost <= ceiling) {
                add(word, candidate, profile.functions()[i], cost, choices);
            }
        }
    }

    private void add(int word, int candidate, int function, float cost, Choices choices) {
        String name = function == NO_FUNCTION ? null : layer.functions.get(function);
        choices.addReading(forms[word].reading(candidate), name, cost);
    }

    private void findBest(int word) {
        leastCosts[word] = Float.POSITIVE_INFINITY;
        rivalCosts[word] = Float.POSITIVE_INFINITY;
        int likeliest = weighTagSets(word);
        considerFunctions(word, likeliest);
        float[] costs = ofTagSets;
        for (int candidate = 0, count = forms[word].candidates.profiles.length; candidate < count; candidate++) {
            if (candidate != likeliest && costs[candidate] < rivalCosts[word]) {
                if (costs[candidate] < leastCosts[word]) {
                    considerFunctions(word, candidate);
                } else {
                    rivalCosts[word] = costs[candidate];
                }
            }
        }
    }

    private void considerFunctions(int word, int candidate) {
        Profile profile = weighFunctions(word, candidate);
        if (profile.offered().length == 0) {
            consider(word, candidate, NO_FUNCTION, ofTagSets[candidate]);
        }
        for (int i : profile.offered()) {
            float cost = ofTagSets[candidate] + ofFunctions[i];
            if (cost < rivalCosts[word]) {
                consider(word, candidate, profile.functions()[i], cost);
            }
        }
    }

    /** Takes note of a reading that costs less than the rival. */
    private void consider(int word, int candidate, int function, float cost) {
        if (cost < leastCosts[word]) {
            rivalCosts[word] = leastCosts[word];
            leastCosts[word] = cost;
            bestCandidates[word] = candidate;
            bestFunctions[word] = function;
        } else {
            rivalCosts[word] = cost;
        }
    }

    /** Fills {@link #ofTagSets}, and returns the cheapest candidate. */
    private int weighTagSets(int word) {
        CandidateSet candidates = forms[word].candidates;
        int count = candidates.profiles.length;
        ofTagSets = count <= ofTagSets.length ? ofTagSets : new float[2 * count];
        candidates.score(outputs[word], ofTagSets);
        return Softmax.toCosts(ofTagSets, count);
    }

    /** Fills {@link #ofFunctions}, and returns the candidate's profile. */
    private Profile weighFunctions(int word, int candidate) {
        Profile profile = forms[word].candidates.profiles[candidate];
        profile.weighFunctions(layer, outputs[word], ofFunctions);
        return profile;
    }
}
