package org.fsig.tagger.links;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fsig.document.Blank;
import org.fsig.document.Reading;
import org.fsig.document.Word;
import org.fsig.tagger.neural.kernel.LinkScores;
import org.junit.jupiter.api.Test;

class TreeSearchTest {
    private static final List<String> NAMES = List.of("nsubj", "obj", "aux", "conj", "obl", "root", "punct");

    /** The guidelines for the relations and parts of speech of this test, but for those on crossing. */
    private static boolean isValid(List<String> parts, int[] heads, String[] names) {
        for (int i = 0; i < heads.length; i++) {
            String name = names[i];
            String above = names[heads[i]];
            int head = heads[i];
            long twins = IntStream.range(0, heads.length)
                    .filter(other -> heads[other] == head && names[other].equals(name))
                    .count();
            if (name.equals("root") != (head == i)
                    || (List.of("nsubj", "obj").contains(name) && twins > 1)
                    || (name.equals("aux") && !parts.get(i).equals("AUX"))
                    || (name.equals("conj") && head > i)
                    || (head != i && name.equals("punct") != parts.get(i).equals("PUNCT"))
                    || above.equals("punct")
                    || (above.equals("aux") && !List.of("conj", "punct").contains(name))
                    || (name.equals("obl")
                            && parts.get(head).equals("NOUN")
                            && List.of("nsubj", "obj", "obl").contains(above))) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasCrossingMark(int[] heads, String[] names) {
        for (int mark = 0; mark < heads.length; mark++) {
            for (int word = 0; word < heads.length && names[mark].equals("punct"); word++) {
                int side = Integer.signum(word - mark) * Integer.signum(word - heads[mark]);
                int sideOfHead = Integer.signum(heads[word] - mark) * Integer.signum(heads[word] - heads[mark]);
                if (side * sideOfHead < 0 || (side < 0 && heads[word] == word)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A sentence with random scores. */
    private static final class Problem {
        final List<String> parts;
        final float[][] arcs;
        final long seed;

        Problem(int length, long seed, String... kinds) {
            var random = new Random(seed);
            parts = random.ints(length, 0, kinds.length).mapToObj(i -> kinds[i]).toList();
            arcs = SpanningTreeTest.randomArcs(length, random);
            this.seed = random.nextLong();
        }

        float[] relations(int word, int head) {
            var random = new SplittableRandom(seed + 1009L * word + head);
            float[] scores = new float[NAMES.size()];
            for (int i = 0; i < scores.length; i++) {
                scores[i] = random.nextInt(9) + (i == 0 ? 3 : 0);
            }
            return scores;
        }

        TreeSearch.Tree solve(List<String> names) {
            Word[] words = parts.stream()
                    .map(part ->
                            new Word("w", Blank.SPACE).withReadings(List.of(new Reading("w", List.of(part), null))))
                    .toArray(Word[]::new);
            var relations = new Relations(names);
            float[][] copy = Arrays.stream(arcs).map(float[]::clone).toArray(float[][]::new);
            var guidelines = new Guidelines(words, relations);
            return TreeSearch.best(LinkScores.of(copy, guidelines.isMark, this::relations), relations, guidelines);
        }

        double score(int[] heads, String[] names) {
            double sum = 0;
            for (int word = 0; word < heads.length; word++) {
                float[] scores = relations(word, heads[word]);
                scores[NAMES.indexOf("root")] = 0;
                double best = IntStream.range(0, scores.length)
                        .mapToDouble(i -> scores[i])
                        .max()
                        .orElseThrow();
                sum += arcs[word][heads[word]] + (heads[word] == word ? 0 : scores[NAMES.indexOf(names[word])] - best);
            }
            return sum;
        }

        double bestByEnumeration(int[] heads, String[] names, int at) {
            int length = heads.length;
            if (at == length && !SpanningTree.isTree(heads)) {
                return Double.NEGATIVE_INFINITY;
            }
            if (at == 2 * length) {
                return isValid(parts, heads, names) ? score(heads, names) : Double.NEGATIVE_INFINITY;
            }
            double best = Double.NEGATIVE_INFINITY;
            boolean isRoot = at >= length && heads[at - length] == at - length;
            for (int choice = 0; choice < (at < length ? length : isRoot ? 1 : NAMES.indexOf("root")); choice++) {
                if (at < length) {
                    heads[at] = choice;
                } else {
                    names[at - length] = isRoot ? "root" : NAMES.get(choice);
                }
                best = Math.max(best, bestByEnumeration(heads, names, at + 1));
            }
            return best;
        }
    }

    @Test
    void findsTheBestOfAllValidTrees() {
        for (int seed = 0; seed < 120; seed++) {
            int length = 1 + seed % 4;
            var problem = new Problem(length, seed * 7919L, "NOUN", "VERB", "AUX");
            TreeSearch.Tree tree = problem.solve(NAMES);
            assertTrue(isValid(problem.parts, tree.heads(), tree.relations()), "seed " + seed);
            assertEquals(
                    problem.bestByEnumeration(new int[length], new String[length], 0),
                    problem.score(tree.heads(), tree.relations()),
                    "seed " + seed);
        }
    }

    @Test
    void everyTreeIsValidThoughTheBudgetRunsOut() {
        for (int seed = 0; seed < 100; seed++) {
            int length = seed == 0 ? Linker.MAX_PIECE_LENGTH : 1 + seed % 25;
            var problem = new Problem(length, seed * 7919L, "NOUN", "VERB", "AUX", "PUNCT", "PUNCT");
            TreeSearch.Tree tree = problem.solve(NAMES);
            assertTrue(SpanningTreeTest.isTreeByDefinition(tree.heads()), "seed " + seed);
            assertTrue(isValid(problem.parts, tree.heads(), tree.relations()), "seed " + seed);
            assertFalse(hasCrossingMark(tree.heads(), tree.relations()), "seed " + seed);
        }
    }

    @Test
    void anotherSchemeOfRelationsIsNotConstrained() {
        var problem = new Problem(20, 1, "NOUN", "PUNCT");
        TreeSearch.Tree tree = problem.solve(List.of("subj", "obj", "aux", "conj", "mod", "root", "punct"));
        assertArrayEquals(SpanningTreeTest.best(problem.arcs), tree.heads());
    }
}
