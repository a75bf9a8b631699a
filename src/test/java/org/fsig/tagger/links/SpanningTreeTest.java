package org.fsig.tagger.links;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpanningTreeTest {
    /** Few distinct scores, so that there are many ties. */
    static float[][] randomArcs(int words, Random random) {
        float[][] arcs = new float[words][words];
        for (float[] row : arcs) {
            for (int head = 0; head < words; head++) {
                row[head] = random.nextInt(12) - 6;
            }
        }
        return arcs;
    }

    static boolean isTreeByDefinition(int[] heads) {
        return IntStream.range(0, heads.length)
                        .map(word -> IntStream.range(0, heads.length).reduce(word, (at, step) -> heads[at]))
                        .map(top -> heads[top] == top ? top : -1)
                        .distinct()
                        .reduce((a, b) -> -1)
                        .orElseThrow()
                >= 0;
    }

    private static double score(float[][] arcs, int[] heads) {
        return IntStream.range(0, heads.length)
                .mapToDouble(word -> arcs[word][heads[word]])
                .sum();
    }

    private static double bestByEnumeration(float[][] arcs, int[] heads, int word) {
        if (word == heads.length) {
            assertEquals(isTreeByDefinition(heads), SpanningTree.isTree(heads));
            return isTreeByDefinition(heads) ? score(arcs, heads) : Double.NEGATIVE_INFINITY;
        }
        double best = Double.NEGATIVE_INFINITY;
        for (heads[word] = 0; heads[word] < heads.length; heads[word]++) {
            best = Math.max(best, bestByEnumeration(arcs, heads, word + 1));
        }
        return best;
    }

    @Test
    void findsTheBestOfAllTreesWithOneRoot() {
        for (int seed = 0; seed < 300; seed++) {
            float[][] arcs = randomArcs(seed % 100 == 0 ? 6 : 1 + seed % 5, new Random(seed));
            int[] heads = SpanningTree.best(arcs);
            assertTrue(isTreeByDefinition(heads), "seed " + seed);
            assertEquals(bestByEnumeration(arcs, new int[arcs.length], 0), score(arcs, heads), "seed " + seed);
        }
    }

    @Test
    void givesATreeToTheLongestPieceEvenIfAllScoresAreEqual() {
        int words = Linker.MAX_PIECE_LENGTH;
        assertTrue(isTreeByDefinition(SpanningTree.best(new float[words][words])));
        assertTrue(isTreeByDefinition(SpanningTree.best(randomArcs(words, new Random(1)))));
    }
}
