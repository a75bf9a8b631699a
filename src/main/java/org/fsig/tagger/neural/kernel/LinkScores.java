package org.fsig.tagger.neural.kernel;

/**
 * The scores of one sentence's links, as {@link LinkLayer} defines them.
 *
 * @param arcs by dependent and head, the score of the arc; on the diagonal, that of being the root
 * @param heads each word's likeliest head
 * @param relations the likeliest relation to that head, or -1 if the model has no relations
 */
@SuppressWarnings("ArrayRecordComponent")
public record LinkScores(float[][] arcs, int[] heads, int[] relations, RelationScorer scorer) {
    /** The score of an arc from a word that must be a leaf of the tree. */
    public static final float IMPOSSIBLE = -10_000;

    /** Rules out the arcs from the leaves, in the given table, and finds the likeliest links. */
    public static LinkScores of(float[][] arcs, boolean[] isLeaf, RelationScorer scorer) {
        int[] heads = new int[arcs.length];
        int[] relations = new int[arcs.length];
        for (int word = 0; word < arcs.length; word++) {
            for (int head = 0; head < arcs.length; head++) {
                if (isLeaf[head]) {
                    arcs[word][head] = IMPOSSIBLE;
                }
            }
            heads[word] = indexOfMaximum(arcs[word]);
            relations[word] = indexOfMaximum(scorer.score(word, heads[word]));
        }
        return new LinkScores(arcs, heads, relations, scorer);
    }

    /** The place of the first of the greatest values, or -1 if there are no values. */
    public static int indexOfMaximum(float[] values) {
        int best = values.length == 0 ? -1 : 0;
        float highest = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            if (values[i] > highest) {
                best = i;
                highest = values[i];
            }
        }
        return best;
    }

    /** Scores each relation of a word to any head. */
    public interface RelationScorer {
        float[] score(int word, int head);
    }
}
