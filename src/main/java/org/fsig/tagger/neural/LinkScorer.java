package org.fsig.tagger.neural;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.fsig.document.Word;
import org.fsig.tagger.neural.kernel.Activations;
import org.fsig.tagger.neural.kernel.Kernel;

/** Runs the network of {@link LinkWeights}. Safe to share among threads. */
public final class LinkScorer {
    private final LinkWeights weights;
    private final QuantizedLstm network;
    private final int choiceCount;

    LinkScorer(LinkWeights weights, int hiddenBelow) {
        this.weights = weights;
        network = new QuantizedLstm(weights.network, hiddenBelow, Kernel.chosen());
        choiceCount = weights.network.inputs() - 2 * hiddenBelow;
    }

    /**
     * Words whose links are to be scored.
     *
     * @param ranking the ranking of the piece's sentence
     * @param from the index of the first word in the ranking
     * @param chosen each word with its chosen reading and boundary first
     */
    public record Piece(Ranking ranking, int from, List<Word> chosen) {}

    public List<String> relations() {
        return weights.relations;
    }

    /** Hands over the scores of each piece in turn, with its index. They can be used only until the action returns. */
    public void score(List<Piece> pieces, ObjIntConsumer<LinkScores> action) {
        int[] lengths = new int[pieces.size()];
        Arrays.setAll(lengths, piece -> pieces.get(piece).chosen().size());
        Activations batch = network.newBatch(lengths);
        var inputs = new Inputs(batch);
        int row = 0;
        for (Piece piece : pieces) {
            Ranking ranking = piece.ranking();
            batch.setGiven(
                    row,
                    ranking.batch,
                    ranking.firstRow + piece.from(),
                    piece.chosen().size());
            for (int i = 0; i < piece.chosen().size(); i++) {
                batch.setInput(row++, inputs.numberOf(piece.chosen(), i));
            }
        }
        network.run(batch);
        row = 0;
        for (int piece = 0; piece < lengths.length; row += lengths[piece++]) {
            action.accept(new LinkScores(weights, Kernel.chosen(), batch.outputs(row, lengths[piece])), piece);
        }
        network.recycle(batch);
    }

    /** Gives a batch one input for all the words with the same choices. */
    private final class Inputs implements IntConsumer {
        private final Activations batch;
        private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

        /** The places of a word's choices, of which there are at most four. Each has 16 bits, and counts from 1. */
        private long key;

        Inputs(Activations batch) {
            this.batch = batch;
        }

        @Override
        public void accept(int place) {
            key = key << Character.SIZE | (place + 1);
        }

        int numberOf(List<Word> words, int index) {
            key = 0;
            weights.forEachChoice(words, index, 0, this);
            int number = numbers.getOrDefault(key, -1);
            if (number < 0) {
                byte[] choices = new byte[choiceCount];
                weights.forEachChoice(words, index, 0, place -> choices[place]++);
                number = batch.addInput(choices, LinkWeights.CHOSEN);
                numbers.put(key, number);
            }
            return number;
        }
    }
}
