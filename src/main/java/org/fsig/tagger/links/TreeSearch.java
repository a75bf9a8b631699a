package org.fsig.tagger.links;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.fsig.tagger.links.Guidelines.Ban;
import org.fsig.tagger.links.Guidelines.Conflict;
import org.fsig.tagger.neural.kernel.LinkScores;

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

    /** The penalty of a link that may have none of the model's relations. */
    private static final float UNSPECIFIED = 100;

    private final LinkScores scores;
    private final Relations relations;
    private final Guidelines guidelines;
    private final boolean[] isMark;
    private final int length;

    /** The scores of the relations of each link that has needed more than its likeliest, by word and head. */
    private final Int2ObjectOpenHashMap<float[]> relationScores = new Int2ObjectOpenHashMap<>(0);

    private int treesLeft;

    /** The head and relation of each word. The root is its own head. */
    @SuppressWarnings("ArrayRecordComponent")
    record Tree(int[] heads, String[] relations) {}

    private TreeSearch(LinkScores scores, Relations relations, Guidelines guidelines) {
        this.scores = scores;
        this.relations = relations;
        this.guidelines = guidelines;
        isMark = guidelines.isMark;
        length = isMark.length;
        treesLeft = Math.min(MAX_TREES, MAX_CELLS / length / length);
    }

    /** Returns the best valid tree. The scores must have the guidelines' marks as their leaves. */
    static Tree best(LinkScores scores, Relations relations, Guidelines guidelines) {
        var search = new TreeSearch(scores, relations, guidelines);
        return search.withPunctuation(search.search());
    }

    private Node search() {
        var best = new Node();
        PriorityQueue<Node> open = new PriorityQueue<>(2);
        for (List<Conflict> conflicts = best.conflicts(); !conflicts.isEmpty(); conflicts = best.conflicts()) {
            if (treesLeft-- > 0) {
                open.add(new Node(best, List.of(conflicts.get(0).first())));
                open.add(new Node(best, List.of(conflicts.get(0).second())));
                best = open.remove();
            } else {
                best = new Node(best, conflicts.stream().map(Conflict::first).toList());
            }
        }
        return best;
    }

    private Tree withPunctuation(Node node) {
        String[] names = new String[length];
        int[] heads = new int[length];
        for (int word = 0; word < length; word++) {
            names[word] = isMark[word] ? "punct" : relations.name(node.labels[word]);
            heads[word] = isMark[word] ? PunctuationLinks.UNATTACHED : node.heads[word];
        }
        for (int word = 0; word < length; word++) {
            if (isMark[word]) {
                PunctuationLinks.attach(word, scores.arcs()[word], scores.heads()[word], heads, isMark);
            }
        }
        return new Tree(heads, names);
    }

    private float[] scoresOfRelations(int word, int head) {
        float[] known = relationScores.get(word * length + head);
        if (known == null) {
            known = scores.scorer().score(word, head);
            relationScores.put(word * length + head, known);
        }
        return known;
    }

    /** The best tree under some bans. The marks are leaves of it, with no relation and no score. */
    private final class Node implements Comparable<Node> {
        /** Upper bounds on the links' scores, lowered when a tree has a link. Rows are shared until they change. */
        final float[][] bounds;

        /** Each word's best head under the bounds. */
        final int[] likeliest;

        final List<Ban> bans;

        // By word: the head, relation and score of its link. The array of heads is replaced, and never changed.
        int[] heads;
        final int[] labels;
        final float[] values;

        final double score;

        Node() {
            bounds = Arrays.copyOf(scores.arcs(), length);
            likeliest = Arrays.copyOf(scores.heads(), length);
            bans = List.of();
            heads = SpanningTree.best(bounds, likeliest);
            labels = new int[length];
            values = new float[length];
            boolean lowered = false;
            for (int word = 0; word < length; word++) {
                lowered |= labelLowersBound(word);
            }
            score = settle(lowered);
        }

        Node(Node parent, List<Ban> more) {
            bounds = Arrays.copyOf(parent.bounds, length);
            likeliest = Arrays.copyOf(parent.likeliest, length);
            bans = new ArrayList<>(parent.bans);
            bans.addAll(more);
            heads = parent.heads;
            labels = Arrays.copyOf(parent.labels, length);
            values = Arrays.copyOf(parent.values, length);
            boolean lowered = false;
            for (Ban ban : more) {
                lowered |= labelLowersBound(ban.word());
            }
            score = settle(lowered);
        }

        /** Takes the best tree under the bounds until its links meet them, and returns its score. */
        private double settle(boolean wereLowered) {
            for (boolean lowered = wereLowered; lowered && treesLeft > 0; treesLeft--) {
                int[] before = heads;
                heads = SpanningTree.best(bounds, likeliest);
                lowered = false;
                for (int word = 0; word < length; word++) {
                    lowered |= heads[word] != before[word] && labelLowersBound(word);
                }
            }
            double sum = 0;
            for (float value : values) {
                sum += value;
            }
            return sum;
        }

        List<Conflict> conflicts() {
            long[] bits = new long[length];
            for (int word = 0; word < length; word++) {
                bits[word] = isMark[word] ? 0 : relations.bit(labels[word]);
            }
            return guidelines.conflicts(heads, bits);
        }

        /** Chooses the relation of a word's link, and returns whether the link then scores below its bound. */
        private boolean labelLowersBound(int word) {
            if (isMark[word]) {
                return false;
            }
            int head = heads[word];
            values[word] = scores.arcs()[word][head] - label(word, head);
            if (values[word] < bounds[word][head]) {
                bounds[word] = Arrays.copyOf(bounds[word], length);
                bounds[word][head] = values[word];
                likeliest[word] = LinkScores.indexOfMaximum(bounds[word]);
                return true;
            }
            return false;
        }

        /** Chooses the best relation that the link may have, and returns its penalty. */
        private float label(int word, int head) {
            if (head == word && relations.root >= 0) {
                labels[word] = relations.root;
                return 0;
            }
            long excluded = Relations.ROOT | (head == word ? 0 : guidelines.excluded(word, head) | banned(word, head));
            labels[word] = scores.relations()[word];
            if (head == scores.heads()[word] && (relations.bit(labels[word]) & excluded) == 0) {
                return 0;
            }
            float[] ofRelations = scoresOfRelations(word, head);
            int free = relations.best(ofRelations, Relations.ROOT);
            labels[word] = (relations.bit(free) & excluded) == 0 ? free : relations.best(ofRelations, excluded);
            if (labels[word] == free) {
                return 0;
            }
            return labels[word] == Relations.UNSPECIFIED ? UNSPECIFIED : ofRelations[free] - ofRelations[labels[word]];
        }

        private long banned(int word, int head) {
            long banned = 0;
            for (int i = 0; i < bans.size(); i++) {
                Ban ban = bans.get(i);
                banned |=
                        ban.word() == word && (ban.head() == head || ban.head() == Ban.ANY_HEAD) ? ban.relations() : 0;
            }
            return banned;
        }

        /** The better tree comes first. */
        @Override
        public int compareTo(Node other) {
            return Double.compare(other.score, score);
        }
    }
}
