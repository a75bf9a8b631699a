package org.fsig.tagger.links;

import java.util.Arrays;

/**
 * Finds the best dependency tree with exactly one root, by the Chu-Liu-Edmonds algorithm for dense graphs: O(n²) time
 * and memory at worst. The tree need not be projective.
 *
 * <p>Each node takes its best arc from a word, except that the node that gains most by it takes the root's. No tree
 * with one root scores more than those arcs. So they are the answer unless they have a cycle, which is contracted into
 * one node (compare Gabow and Tarjan 1984). Only the rows of the words in cycles, and of would-be roots, are read.
 */
final class SpanningTree {
    private static final int NONE = -1;

    private final int words;

    // The nodes are the words, and then the cycles.

    /** By node and word: the best score of an arc from that word into the node, less those of the arcs it displaces. */
    private final float[][] scores;

    /** By node: the word that its best arc comes from. */
    private final int[] sources;

    /** By node: the word in it that would best be the root, and the score of that, less what it displaces. */
    private final int[] roots;

    private final float[] rootScores;

    /** By node: how much more the root's arc scores than the best arc from a word. */
    private final float[] gains;

    // By node: the cycle that it was contracted into, the next member of that cycle, and a member of its own.
    private final int[] parents;
    private final int[] nextMembers;
    private final int[] firstMembers;

    /** By word: the outermost node that holds it. */
    private final int[] outermost;

    private int nodes;

    /** The outermost node that takes the root's arc. */
    private int top;

    private SpanningTree(float[][] arcs, int[] likeliest) {
        words = arcs.length;
        scores = Arrays.copyOf(arcs, 2 * words);
        sources = Arrays.copyOf(likeliest, 2 * words);
        roots = new int[2 * words];
        rootScores = new float[2 * words];
        gains = new float[2 * words];
        parents = new int[2 * words];
        nextMembers = new int[2 * words];
        firstMembers = new int[2 * words];
        outermost = new int[words];
        Arrays.fill(parents, NONE);
        for (int word = 0; word < words; word++) {
            outermost[word] = word;
        }
        for (; nodes < words; nodes++) {
            roots[nodes] = nodes;
            rootScores[nodes] = arcs[nodes][nodes];
            setSource(nodes, likeliest[nodes] == nodes ? bestSource(nodes) : likeliest[nodes]);
        }
    }

    /**
     * Returns each word's head. The root is its own head.
     *
     * @param arcs by dependent and head, the score of the arc; on the diagonal, that of being the root
     * @param likeliest the place of the greatest score in each row
     */
    static int[] best(float[][] arcs, int[] likeliest) {
        // Most sentences need no search.
        return isTree(likeliest)
                ? Arrays.copyOf(likeliest, likeliest.length)
                : new SpanningTree(arcs, likeliest).search();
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

    /**
     * Follows the arcs back from each node, and contracts each cycle that this closes. A new node gains at least as
     * much as its members, so it may take the root from a node that was passed. Then the search starts again.
     */
    private int[] search() {
        // By node: the last walk that reached it. The walks from the first that still counts have reached the top.
        int[] walks = new int[2 * words];
        int walk = 0;
        int firstWalk = 1;
        for (int start = 0; start < words; start++) {
            int node = outermost[start];
            walk++;
            while (node != top && (walks[node] < firstWalk || walks[node] == walk)) {
                if (walks[node] == walk) {
                    node = contract(node);
                    if (node == top) {
                        firstWalk = walk + 1;
                        start = -1;
                    }
                } else {
                    walks[node] = walk;
                    node = outermost[sources[node]];
                }
            }
        }
        return expand();
    }

    /** The word outside the node that has the best arc into it. */
    private int bestSource(int node) {
        float[] row = scores[node];
        int best = NONE;
        float highest = 0;
        for (int word = 0; word < words; word++) {
            if ((row[word] > highest || best == NONE) && outermost[word] != node) {
                best = word;
                highest = row[word];
            }
        }
        return best;
    }

    private void setSource(int node, int source) {
        sources[node] = source;
        gains[node] = rootScores[node] - scores[node][source];
        top = gains[node] > gains[top] ? node : top;
    }

    private int contract(int first) {
        int cycle = nodes++;
        float[] row = new float[words];
        Arrays.fill(row, Float.NEGATIVE_INFINITY);
        scores[cycle] = row;
        firstMembers[cycle] = first;
        for (int member = first; parents[member] == NONE; member = nextMembers[member]) {
            parents[member] = cycle;
            nextMembers[member] = outermost[sources[member]];
            raise(row, scores[member], scores[member][sources[member]]);
            if (member == first || gains[member] > rootScores[cycle]) {
                rootScores[cycle] = gains[member];
                roots[cycle] = roots[member];
            }
        }
        for (int word = 0; word < words; word++) {
            if (parents[outermost[word]] == cycle) {
                outermost[word] = cycle;
            }
        }
        setSource(cycle, bestSource(cycle));
        return cycle;
    }

    private static void raise(float[] row, float[] ofMember, float displaced) {
        for (int word = 0; word < row.length; word++) {
            float score = ofMember[word] - displaced;
            if (score > row[word]) {
                row[word] = score;
            }
        }
    }

    /** From the outermost node inwards, each keeps its arc unless the arc of a cycle around it enters through it. */
    private int[] expand() {
        int[] heads = new int[words];
        boolean[] entered = new boolean[nodes];
        for (int node = nodes - 1; node >= 0; node--) {
            if (!entered[node]) {
                int dependent = node == top ? roots[node] : dependentOf(node, sources[node]);
                heads[dependent] = node == top ? dependent : sources[node];
                for (int inner = dependent; inner != node; inner = parents[inner]) {
                    entered[inner] = true;
                }
            }
        }
        return heads;
    }

    /** The word in a node that the best arc from the source goes to. */
    private int dependentOf(int node, int source) {
        int inner = node;
        while (inner >= words) {
            int first = firstMembers[inner];
            inner = first;
            for (int member = nextMembers[first]; member != first; member = nextMembers[member]) {
                inner = scoreInCycle(member, source) > scoreInCycle(inner, source) ? member : inner;
            }
        }
        return inner;
    }

    private float scoreInCycle(int member, int source) {
        return scores[member][source] - scores[member][sources[member]];
    }
}
