package org.fsig.tagger.neural;

/** The tag sets that a form may have, laid out for scoring. Many forms share one instance. Immutable. */
final class CandidateSet {
    /** The number of any output fits these bits, since a layer has at most 2,048. */
    private static final int TAG_BITS = 11;

    // Each candidate's tag set and its profile.
    final int[] tagSets;
    final TagSetProfile[] profiles;

    private final float[] biases;
    /** The tags of all candidates, each as its candidate's number followed by the number of its output. */
    private final int[] tags;

    CandidateSet(int[] tagSets, TagSetProfile[] profiles) {
        this.tagSets = tagSets;
        this.profiles = profiles;
        biases = new float[profiles.length];
        int count = 0;
        for (TagSetProfile profile : profiles) {
            count += profile.tags().length;
        }
        tags = new int[count];
        count = 0;
        for (int candidate = 0; candidate < profiles.length; candidate++) {
            biases[candidate] = profiles[candidate].bias();
            for (int tag : profiles[candidate].tags()) {
                tags[count++] = candidate << TAG_BITS | tag;
            }
        }
    }

    /** Puts each candidate's {@linkplain OutputLayer#score score} at the start of the array, with no inner loop. */
    void score(float[] outputs, float[] scores) {
        System.arraycopy(biases, 0, scores, 0, biases.length);
        for (int tag : tags) {
            scores[tag >>> TAG_BITS] += outputs[tag & ((1 << TAG_BITS) - 1)];
        }
    }
}
