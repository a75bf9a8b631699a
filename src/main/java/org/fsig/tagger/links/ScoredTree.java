package org.fsig.tagger.links;

import org.fsig.tagger.neural.LinkScores;

/** The best tree under the link scores, with the scores of the alternatives. Not thread-safe. */
final class ScoredTree {
    private static final String ROOT = "root";

    /** The head of each word. The root is its own head. */
    final int[] heads;

    final String[] relations;

    /** The arc scores, by dependent and head. */
    final float[][] arcs;

    /** The number of UD's relation for the root, or -1 if the treebank does not use it. */
    private final int root;

    ScoredTree(LinkScores scores) {
        root = scores.relations().indexOf(ROOT);
        arcs = new float[scores.length()][];
        for (int word = 0; word < arcs.length; word++) {
            arcs[word] = scores.ofHeads(word);
        }
        heads = SpanningTree.best(arcs);
        relations = new String[heads.length];
        float[][] candidates = scores.ofRelations(heads);
        for (int word = 0; word < heads.length; word++) {
            int best = SpanningTree.indexOfMaximum(
                    withRootRule(candidates[word], word == heads[word]),
                    scores.relations().size());
            relations[word] = scores.relations().get(best);
        }
    }

    /** The root, and only the root, has the relation {@code root}. */
    private float[] withRootRule(float[] values, boolean isRoot) {
        if (root >= 0) {
            values[root] = isRoot ? Float.MAX_VALUE : Float.NEGATIVE_INFINITY;
        }
        return values;
    }
}
