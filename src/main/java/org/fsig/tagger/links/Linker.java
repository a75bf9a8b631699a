package org.fsig.tagger.links;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.document.Link;
import org.fsig.document.Word;
import org.fsig.tagger.neural.LinkScorer;
import org.fsig.tagger.neural.LinkScores;
import org.fsig.tagger.neural.Ranking;

/** Gives the words of a tagged sentence one tree, which obeys the {@link Guidelines}. */
public final class Linker {
    /** Time and memory grow with the square of the length, so a longer sentence is linked in pieces of this size. */
    static final int MAX_PIECE_LENGTH = 1000;

    /** The relation of the root of a later piece to that of the first. It is UD's unspecified dependency. */
    private static final String BETWEEN_PIECES = "dep";

    private static final int NO_HEAD = -1;

    private Linker() {}

    /**
     * Returns the words of each sentence with their links.
     *
     * @param sentences each word with its chosen reading and boundary first
     * @param rankings those of the same words, made for links
     */
    public static List<List<Word>> link(LinkScorer scorer, List<List<Word>> sentences, List<Ranking> rankings) {
        List<LinkScorer.Piece> firstPieces = new ArrayList<>(sentences.size());
        for (int i = 0; i < sentences.size(); i++) {
            firstPieces.add(pieceAt(0, sentences.get(i), rankings.get(i)));
        }
        var relations = new Relations(scorer.relations());
        List<List<Word>> linked = new ArrayList<>(sentences.size());
        scorer.score(firstPieces, (scores, i) -> {
            List<Word> words = new ArrayList<>(sentences.get(i).size());
            int root = addLinked(firstPieces.get(i), scores, relations, NO_HEAD, words);
            while (words.size() < sentences.get(i).size()) {
                LinkScorer.Piece later = pieceAt(words.size(), sentences.get(i), rankings.get(i));
                scorer.score(List.of(later), (ofLater, unused) -> addLinked(later, ofLater, relations, root, words));
            }
            linked.add(words);
        });
        return linked;
    }

    private static LinkScorer.Piece pieceAt(int from, List<Word> words, Ranking ranking) {
        return new LinkScorer.Piece(
                ranking, from, words.subList(from, Math.min(words.size(), from + MAX_PIECE_LENGTH)));
    }

    /** Returns the index of the piece's root, which gets the given head. */
    private static int addLinked(
            LinkScorer.Piece piece, LinkScores scores, Relations relations, int headOfRoot, List<Word> linked) {
        TreeSearch.Tree tree = bestTree(piece.chosen(), scores, relations);
        int root = NO_HEAD;
        for (int i = 0; i < piece.chosen().size(); i++) {
            Word word = piece.chosen().get(i);
            if (tree.heads()[i] != i) {
                linked.add(withLink(word, piece.from() + tree.heads()[i], tree.relations()[i]));
            } else {
                linked.add(withLink(word, headOfRoot, headOfRoot == NO_HEAD ? tree.relations()[i] : BETWEEN_PIECES));
                root = piece.from() + i;
            }
        }
        return root;
    }

    private static TreeSearch.Tree bestTree(List<Word> words, LinkScores scores, Relations relations) {
        float[][] arcs = new float[words.size()][];
        int[] likeliest = new int[arcs.length];
        for (int word = 0; word < arcs.length; word++) {
            arcs[word] = scores.ofHeads(word);
            likeliest[word] = SpanningTree.indexOfMaximum(arcs[word], arcs.length);
        }
        // Most words keep their likeliest head, and those links are scored together.
        float[][] ofLikeliest = scores.ofRelations(likeliest);
        Map<Integer, float[]> ofOthers = new HashMap<>();
        TreeSearch.RelationScorer scorer = (word, head) -> head == likeliest[word]
                ? ofLikeliest[word]
                : ofOthers.computeIfAbsent(word * arcs.length + head, unused -> scores.ofRelations(word, head));
        return TreeSearch.best(arcs, scorer, relations, new Guidelines(words, relations));
    }

    private static Word withLink(Word word, int head, String relation) {
        return word.withLink(new Link(head + 1, relation));
    }
}
