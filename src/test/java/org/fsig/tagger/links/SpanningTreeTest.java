package org.fsig.tagger.links;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.fsig.tagger.neural.kernel.LinkScores;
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

    static int[] best(float[][] arcs) {
        return SpanningTree.best(
                arcs, Arrays.stream(arcs).mapToInt(LinkScores::indexOfMaximum).toArray());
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
            int[] heads = best(arcs);
            assertTrue(isTreeByDefinition(heads), "seed " + seed);
            assertEquals(bestByEnumeration(arcs, new int[arcs.length], 0), score(arcs, heads), "seed " + seed);
        }
    }

    /** By dynamic programming: for each set of words, the best tree over it under each of them. */
    private static float bestBySubsets(float[][] arcs) {
        int all = (1 << arcs.length) - 1;
        float[][] best = new float[all + 1][arcs.length];
        for (int set = 1; set <= all; set++) {
            for (int top = 0; top < arcs.length; top++) {
                int below = set & ~(1 << top);
                best[set][top] = set == 1 << top ? 0 : Float.NEGATIVE_INFINITY;
                for (int part = below; part > 0 && below != set; part = (part - 1) & below) {
                    for (int child = 0; child < arcs.length; child++) {
                        best[set][top] =
                                Math.max(best[set][top], best[set ^ part][top] + best[part][child] + arcs[child][top]);
                    }
                }
            }
        }
        return (float) IntStream.range(0, arcs.length)
                .mapToDouble(top -> best[all][top] + arcs[top][top])
                .max()
                .orElseThrow();
    }

    @Test
    void findsTheBestTreeAmongNestedCyclesAndRivalRoots() {
        for (int seed = 0; seed < 400; seed++) {
            var random = new Random(seed * 7919L);
            float[][] arcs = randomArcs(6 + seed % 4, random);
            for (int word = 0; word < arcs.length; word++) {
                for (int head = 0; head < arcs.length; head++) {
                    // Words prefer the others of their pair, and then those of their four.
                    arcs[word][head] +=
                            head == word ? random.nextInt(30) : (word ^ head) < 2 ? 16 : (word ^ head) < 4 ? 8 : 0;
                }
            }
            int[] heads = best(arcs);
            assertTrue(isTreeByDefinition(heads), "seed " + seed);
            assertEquals(bestBySubsets(arcs), score(arcs, heads), "seed " + seed);
        }
    }

    @Test
    void givesATreeEvenIfScoresAreNoNumbers() {
        float[] odd = {Float.NaN, Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY};
        for (int seed = 0; seed < 300; seed++) {
            var random = new Random(seed * 7919L);
            float[][] arcs = randomArcs(1 + seed % 9, random);
            for (int i = 0; i < seed % 40; i++) {
                arcs[random.nextInt(arcs.length)][random.nextInt(arcs.length)] = odd[random.nextInt(odd.length)];
            }
            assertTrue(isTreeByDefinition(best(arcs)), "seed " + seed);
        }
    }

    @Test
    void givesATreeToTheLongestPieceEvenIfAllScoresAreEqual() {
        int words = Linker.MAX_PIECE_LENGTH;
        assertTrue(isTreeByDefinition(best(new float[words][words])));
        assertTrue(isTreeByDefinition(best(randomArcs(words, new Random(1)))));
    }
}
