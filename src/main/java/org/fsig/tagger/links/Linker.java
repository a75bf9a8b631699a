package org.fsig.tagger.links;

import java.util.ArrayList;
import java.util.List;
import org.fsig.document.Link;
import org.fsig.document.Word;
import org.fsig.tagger.neural.LinkScorer;
import org.fsig.tagger.neural.Ranking;
import org.fsig.tagger.neural.kernel.LinkScores;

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
        var relations = new Relations(scorer.relations());
        List<Part> firstParts = new ArrayList<>(sentences.size());
        List<LinkScorer.Piece> pieces = new ArrayList<>(sentences.size());
        for (int i = 0; i < sentences.size(); i++) {
            firstParts.add(new Part(0, sentences.get(i), rankings.get(i), relations));
            pieces.add(firstParts.get(i).piece);
        }
        List<List<Word>> linked = new ArrayList<>(sentences.size());
        scorer.score(pieces, (scores, i) -> {
            List<Word> words = new ArrayList<>(sentences.get(i).size());
            int root = firstParts.get(i).addLinked(scores, NO_HEAD, words);
            while (words.size() < sentences.get(i).size()) {
                var later = new Part(words.size(), sentences.get(i), rankings.get(i), relations);
                scorer.score(List.of(later.piece), (ofLater, unused) -> later.addLinked(ofLater, root, words));
            }
            linked.add(words);
        });
        return linked;
    }

    /** A piece of a sentence, with the constraints on its tree. */
    private static final class Part {
        final LinkScorer.Piece piece;
        private final Word[] words;
        private final Relations relations;
        private final Guidelines guidelines;

        Part(int from, List<Word> sentence, Ranking ranking, Relations relations) {
            this.relations = relations;
            List<Word> chosen = sentence.size() <= MAX_PIECE_LENGTH
                    ? sentence
                    : sentence.subList(from, Math.min(sentence.size(), from + MAX_PIECE_LENGTH));
            words = chosen.toArray(new Word[0]);
            guidelines = new Guidelines(words, relations);
            piece = new LinkScorer.Piece(ranking, from, chosen, guidelines.isMark);
        }

        /** Returns the index of the piece's root, which gets the given head. */
        int addLinked(LinkScores scores, int headOfRoot, List<Word> linked) {
            TreeSearch.Tree tree = TreeSearch.best(scores, relations, guidelines);
            int root = NO_HEAD;
            for (int i = 0; i < words.length; i++) {
                int head = piece.from() + tree.heads()[i];
                String relation = tree.relations()[i];
                if (tree.heads()[i] == i) {
                    root = head;
                    head = headOfRoot;
                    relation = headOfRoot == NO_HEAD ? relation : BETWEEN_PIECES;
                }
                linked.add(words[i].withLink(new Link(head + 1, relation)));
            }
            return root;
        }
    }
}
