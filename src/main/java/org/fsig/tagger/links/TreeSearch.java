package org.fsig.tagger.links;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.fsig.tagger.links.Guidelines.Ban;
import org.fsig.tagger.links.Guidelines.Conflict;

/**
 * Finds the best tree that obeys the {@link Guidelines}, by best-first branch and bound. A link scores its arc, less
 * what its relation loses against the best relation of that arc. Where the best tree has a conflict, the search tries
 * each of the two bans that resolve it. Once the budget is spent, the remaining conflicts are resolved by changing
 * relations alone. Not thread-safe.
 */
final class TreeSearch {
    /** The budget, in spanning trees and in the cells of their tables of arcs. */
    private static final int MAX_TREES = 200;

    private static final int MAX_CELLS = 1_000_000;

    /** The penalty of a link that may have none of the model's relations, and of one that must not be made. */
    private static final float UNSPECIFIED = 100;

    private static final float IMPOSSIBLE = 10_000;

    private final float[][] arcs;
    private final RelationScorer scorer;
    private final Relations relations;
    private final Guidelines guidelines;

    /** Whether each word is left to {@link PunctuationLinks}. In a sentence of marks, the first is the root instead. */
    private final boolean[] isMark;

    private int treesLeft;

    /** Scores the relations of a word to a head. The search asks about a link many times. */
    interface RelationScorer {
        float[] score(int word, int head);
    }

    /** The head and relation of each word. The root is its own head. */
    @SuppressWarnings("ArrayRecordComponent")
    record Tree(int[] heads, String[] relations) {}

    private TreeSearch(float[][] arcs, RelationScorer scorer, Relations relations, Guidelines guidelines) {
        this.arcs = arcs;
        this.scorer = scorer;
        this.relations = relations;
        this.guidelines = guidelines;
        isMark = new boolean[arcs.length];
        boolean hasWords = false;
        for (int word = 0; word < arcs.length; word++) {
            isMark[word] = guidelines.isPunctuation(word);
            hasWords |= !isMark[word];
        }
        isMark[0] &= hasWords;
        treesLeft = Math.min(MAX_TREES, MAX_CELLS / arcs.length / arcs.length);
    }

    /**
     * Returns the best valid tree.
     *
     * @param arcs by dependent and head, the score of the arc; on the diagonal, that of being the root. It is changed
     */
    static Tree best(float[][] arcs, RelationScorer scorer, Relations relations, Guidelines guidelines) {
        var search = new TreeSearch(arcs, scorer, relations, guidelines);
        return search.withPunctuation(search.search(search.new Node(search.withoutMarks(), List.of())));
    }

    /** The arcs, with no word under a mark, and with every mark parked under the first word. */
    private float[][] withoutMarks() {
        float[] parked = new float[arcs.length];
        Arrays.fill(parked, -IMPOSSIBLE);
        int first = 0;
        while (isMark[first]) {
            first++;
        }
        parked[first] = 0;
        float[][] bounds = arcs.clone();
        for (int mark = 0; mark < arcs.length; mark++) {
            if (isMark[mark]) {
                bounds[mark] = parked;
                for (float[] row : arcs) {
                    row[mark] = -IMPOSSIBLE;
                }
            }
        }
        return bounds;
    }

    private Node search(Node start) {
        Node best = start;
        PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(node -> -node.score));
        for (List<Conflict> conflicts = best.conflicts(); !conflicts.isEmpty(); conflicts = best.conflicts()) {
            if (treesLeft-- > 0) {
                open.add(best.with(List.of(conflicts.get(0).first())));
                open.add(best.with(List.of(conflicts.get(0).second())));
                best = open.remove();
            } else {
                best = best.with(conflicts.stream().map(Conflict::first).toList());
            }
        }
        return best;
    }

    private Tree withPunctuation(Node node) {
        String[] names = new String[arcs.length];
        for (int word = 0; word < names.length; word++) {
            names[word] = isMark[word] ? "punct" : relations.name(node.labels[word]);
            node.heads[word] = isMark[word] ? PunctuationLinks.UNATTACHED : node.heads[word];
        }
        for (int word = 0; word < names.length; word++) {
            if (isMark[word]) {
                PunctuationLinks.attach(word, arcs[word], node.heads, head -> isMark[head]);
            }
        }
        return new Tree(node.heads, names);
    }

    /** The best tree under some bans. */
    private final class Node {
        /** Upper bounds on the links' scores, lowered when a tree has a link. Rows are shared until they change. */
        final float[][] bounds;

        final List<Ban> bans;
        final int[] labels = new int[arcs.length];
        int[] heads;
        double score;

        Node(float[][] bounds, List<Ban> bans) {
            this(bounds, bans, SpanningTree.best(bounds));
        }

        /** Starts from the given heads, which are the best under the bounds. */
        Node(float[][] bounds, List<Ban> bans, int[] heads) {
            this.bounds = bounds;
            this.bans = bans;
            this.heads = heads;
            while (labelLowersBounds() && treesLeft > 0) {
                treesLeft--;
                this.heads = SpanningTree.best(bounds);
            }
        }

        Node with(List<Ban> more) {
            List<Ban> all = new ArrayList<>(bans);
            all.addAll(more);
            return new Node(bounds.clone(), all, heads);
        }

        List<Conflict> conflicts() {
            long[] bits = new long[labels.length];
            Arrays.setAll(bits, word -> isMark[word] ? 0 : relations.bit(labels[word]));
            return guidelines.conflicts(heads, bits);
        }

        /** Chooses the relations and sums the score, and returns whether any link scored below its bound. */
        private boolean labelLowersBounds() {
            boolean lowered = false;
            score = 0;
            for (int word = 0; word < heads.length; word++) {
                if (!isMark[word]) {
                    float value = arcs[word][heads[word]] - label(word, heads[word]);
                    if (value < bounds[word][heads[word]]) {
                        bounds[word] = bounds[word].clone();
                        bounds[word][heads[word]] = value;
                        lowered = true;
                    }
                    score += value;
                }
            }
            return lowered;
        }

        /** Chooses the best relation that the link may have, and returns its penalty. */
        private float label(int word, int head) {
            float[] scores = scorer.score(word, head);
            int free = relations.best(scores, Relations.ROOT);
            if (head == word) {
                labels[word] = relations.ofRoot(free);
                return 0;
            }
            long excluded = guidelines.excluded(word, head);
            for (Ban ban : bans) {
                excluded |=
                        ban.word() == word && (ban.head() == head || ban.head() == Ban.ANY_HEAD) ? ban.relations() : 0;
            }
            if ((relations.bit(free) & excluded) == 0) {
                labels[word] = free;
                return 0;
            }
            labels[word] = relations.best(scores, excluded | Relations.ROOT);
            return labels[word] == Relations.UNSPECIFIED ? UNSPECIFIED : scores[free] - scores[labels[word]];
        }
    }
}
