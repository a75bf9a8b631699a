package org.fsig.tagger.links;

import java.util.Arrays;

/**
 * Finds the best dependency tree with exactly one root, by the Chu-Liu-Edmonds algorithm in Tarjan's form for dense
 * graphs: O(n²) time and memory. The tree need not be projective. A root arc is taken only once all words have been
 * contracted into one node, which is the same as giving every root arc a prohibitive cost (Gabow and Tarjan 1984).
 */
final class SpanningTree {
    private static final int NONE = -1;

    private final int words;

    /** By node and word: the best score of an arc from that word into the node, less those of the arcs it displaces. */
    private final float[][] scores;

    /** By node and word: the dependent of that arc. A last column, here and in the scores, is for the root. */
    private final int[][] dependents;

    /** By node: the cycle that it was contracted into. Nodes are the words, and then the cycles. */
    private final int[] parents;

    /** By node: the word that its chosen arc comes from. */
    private final int[] sources;

    /** By word: the outermost node that holds it. */
    private final int[] outermost;

    private int nodes;

    private SpanningTree(float[][] arcs) {
        words = arcs.length;
        scores = new float[2 * words][];
        dependents = new int[2 * words][];
        parents = new int[2 * words];
        sources = new int[2 * words];
        outermost = new int[words];
        Arrays.fill(parents, NONE);
        Arrays.fill(sources, NONE);
        for (; nodes < words; nodes++) {
            scores[nodes] = Arrays.copyOf(arcs[nodes], words + 1);
            scores[nodes][words] = arcs[nodes][nodes];
            dependents[nodes] = new int[words + 1];
            Arrays.fill(dependents[nodes], nodes);
            outermost[nodes] = nodes;
        }
    }

    /**
     * Returns each word's head. The root is its own head.
     *
     * @param arcs by dependent and head, the score of the arc; on the diagonal, that of being the root
     */
    static int[] best(float[][] arcs) {
        int[] heads = new int[arcs.length];
        for (int word = 0; word < heads.length; word++) {
            heads[word] = indexOfMaximum(arcs[word], arcs.length);
        }
        // Most sentences need no search.
        return isTree(heads) ? heads : new SpanningTree(arcs).search();
    }

    static int indexOfMaximum(float[] values, int count) {
        int best = 0;
        float highest = values[0];
        for (int i = 1; i < count; i++) {
            if (values[i] > highest) {
                best = i;
                highest = values[i];
            }
        }
        return best;
    }

    /** Whether there is one root and no cycle. */
    static boolean isTree(int[] heads) {
        // By word: one more than the first word whose chain of heads reached it.
        int[] reachedFrom = new int[heads.length];
        int roots = 0;
        for (int start = 0; start < heads.length; start++) {
            roots += heads[start] == start ? 1 : 0;
            int word = start;
            for (; reachedFrom[word] == 0; word = heads[word]) {
                reachedFrom[word] = start + 1;
            }
            if (reachedFrom[word] == start + 1 && heads[word] != word) {
                return false;
            }
        }
        return roots == 1;
    }

    /** Follows best arcs backwards from the first word, and contracts each cycle that this closes. */
    private int[] search() {
        int node = 0;
        while (chooseArc(node)) {
            int from = outermost[sources[node]];
            node = sources[from] == NONE ? from : contract(from);
        }
        return expand();
    }

    /** Chooses the best arc from a word outside the node. If there is none, it takes the root's and returns false. */
    private boolean chooseArc(int node) {
        int best = words;
        for (int word = 0; word < words; word++) {
            if (outermost[word] != node && (best == words || scores[node][word] > scores[node][best])) {
                best = word;
            }
        }
        sources[node] = best;
        return best < words;
    }

    private int contract(int first) {
        int cycle = nodes++;
        scores[cycle] = new float[words + 1];
        dependents[cycle] = new int[words + 1];
        for (int member = first; parents[member] == NONE; member = outermost[sources[member]]) {
            parents[member] = cycle;
            float displaced = scores[member][sources[member]];
            for (int word = 0; word <= words; word++) {
                if (member == first || scores[member][word] - displaced > scores[cycle][word]) {
                    scores[cycle][word] = scores[member][word] - displaced;
                    dependents[cycle][word] = dependents[member][word];
                }
            }
        }
        for (int word = 0; word < words; word++) {
            outermost[word] = parents[outermost[word]] == cycle ? cycle : outermost[word];
        }
        return cycle;
    }

    /** From the outermost node inwards, each keeps its arc unless the arc of a cycle around it enters through it. */
    private int[] expand() {
        int[] heads = new int[words];
        boolean[] entered = new boolean[nodes];
        for (int node = nodes - 1; node >= 0; node--) {
            if (!entered[node]) {
                int dependent = dependents[node][sources[node]];
                heads[dependent] = sources[node] == words ? dependent : sources[node];
                for (int inner = dependent; inner != node; inner = parents[inner]) {
                    entered[inner] = true;
                }
            }
        }
        return heads;
    }
}
