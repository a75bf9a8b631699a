package org.fsig.tagger.neural;

import org.fsig.document.ReadingSource.Choices;

/**
 * The costs of the readings that the analyser gives a batch's words. A reading costs what its tag set does, plus its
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
    private final boolean[] isWeighed;

    // The scores of one word's tag sets, and of one tag set's functions. A cost is the logSum less a score.
    private float[] ofTagSets = new float[USUAL_CANDIDATES];
    private final float[] ofFunctions;

    /** For each word, the {@link Softmax#logSum} of its tag sets. */
    private final float[] logSums;

    ReadingCosts(OutputLayer layer, Form[] forms, float[][] outputs) {
        this.forms = forms;
        this.outputs = outputs;
        this.layer = layer;
        bestCandidates = new int[forms.length];
        bestFunctions = new int[forms.length];
        leastCosts = new float[forms.length];
        rivalCosts = new float[forms.length];
        isWeighed = new boolean[forms.length];
        logSums = new float[forms.length];
        ofFunctions = new float[layer.functions.size()];
    }

    /** Offers the word's readings that cost at most the margin more than its best. */
    void offer(int word, float margin, Choices choices) {
        if (!isWeighed[word]) {
            isWeighed[word] = true;
            findBest(word);
        }
        float ceiling = leastCosts[word] + margin;
        if (rivalCosts[word] > ceiling) {
            add(word, bestCandidates[word], bestFunctions[word], leastCosts[word], choices);
            return;
        }
        int count = scoreTagSets(word);
        for (int candidate = 0; candidate < count; candidate++) {
            float cost = logSums[word] - ofTagSets[candidate];
            if (cost <= ceiling) {
                offerFunctions(word, candidate, cost, ceiling, choices);
            }
        }
    }

    private void offerFunctions(int word, int candidate, float ofTagSet, float ceiling, Choices choices) {
        TagSetProfile profile = forms[word].candidates.profiles[candidate];
        if (profile.offered().length == 0) {
            add(word, candidate, NO_FUNCTION, ofTagSet, choices);
        }
        float logSum = profile.scoreFunctions(outputs[word], ofFunctions);
        for (int i : profile.offered()) {
            float cost = ofTagSet + (logSum - ofFunctions[i]);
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
        int count = scoreTagSets(word);
        float[] scores = ofTagSets;
        int likeliest = 0;
        float best = scores[0];
        float second = Float.NEGATIVE_INFINITY;
        for (int candidate = 1; candidate < count; candidate++) {
            float score = scores[candidate];
            if (score > second) {
                likeliest = score > best ? candidate : likeliest;
                second = score > best ? best : score;
                best = scores[likeliest];
            }
        }
        float logSum = Softmax.isNegligible(best - second) ? best : Softmax.logSum(scores, count, best);
        logSums[word] = logSum;
        considerFunctions(word, likeliest, logSum - best);
        if (logSum - second >= leastCosts[word]) {
            rivalCosts[word] = logSum - second < rivalCosts[word] ? logSum - second : rivalCosts[word];
            return;
        }
        for (int candidate = 0; candidate < count; candidate++) {
            float cost = logSum - scores[candidate];
            if (candidate != likeliest && cost < rivalCosts[word]) {
                if (cost < leastCosts[word]) {
                    considerFunctions(word, candidate, cost);
                } else {
                    rivalCosts[word] = cost;
                }
            }
        }
    }

    private void considerFunctions(int word, int candidate, float ofTagSet) {
        TagSetProfile profile = forms[word].candidates.profiles[candidate];
        if (profile.offered().length == 0) {
            consider(word, candidate, NO_FUNCTION, ofTagSet);
        }
        float[] scores = ofFunctions;
        float logSum = profile.scoreFunctions(outputs[word], scores);
        float rival = rivalCosts[word];
        for (int i : profile.offered()) {
            float cost = ofTagSet + (logSum - scores[i]);
            if (cost < rival) {
                consider(word, candidate, profile.functions()[i], cost);
                rival = rivalCosts[word];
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

    /** Fills {@link #ofTagSets}, and returns the number of candidates. */
    private int scoreTagSets(int word) {
        CandidateSet candidates = forms[word].candidates;
        int count = candidates.profiles.length;
        ofTagSets = count <= ofTagSets.length ? ofTagSets : new float[2 * count];
        candidates.score(outputs[word], ofTagSets);
        return count;
    }
}
