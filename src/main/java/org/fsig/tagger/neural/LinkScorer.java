package org.fsig.tagger.neural;

import static org.fsig.tagger.neural.LinkWeights.CHOICES;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.fsig.document.Word;
import org.fsig.tagger.neural.kernel.Activations;
import org.fsig.tagger.neural.kernel.Kernel;
import org.fsig.tagger.neural.kernel.LinkScores;

/** Runs the network of {@link LinkWeights}. Safe to share among threads. */
public final class LinkScorer {
    private static final int EXPECTED_INPUTS = 256;

    private final LinkWeights weights;
    private final QuantizedLstm network;
    private final Kernel.LinkPass layer;
    private final int choiceCount;

    LinkScorer(LinkWeights weights, int hiddenBelow) {
        this.weights = weights;
        network = new QuantizedLstm(weights.network, hiddenBelow, Kernel.chosen());
        layer = Kernel.chosen().prepare(weights.layer);
        choiceCount = weights.network.inputs() - 2 * hiddenBelow;
    }

    /**
     * Words whose links are to be scored.
     *
     * @param ranking the ranking of the piece's sentence
     * @param from the index of the first word in the ranking
     * @param chosen each word with its chosen reading and boundary first
     * @param isLeaf whether each word cannot be a head
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Piece(Ranking ranking, int from, List<Word> chosen, boolean[] isLeaf) {}

    public List<String> relations() {
        return weights.relations;
    }

    /** Hands over the scores of each piece in turn, with its index. They can be used only until the action returns. */
    public void score(List<Piece> pieces, ObjIntConsumer<LinkScores> action) {
        int[] lengths = new int[pieces.size()];
        Arrays.setAll(lengths, piece -> pieces.get(piece).chosen().size());
        Activations batch = network.newBatch(lengths);
        var inputs = new Long2IntOpenHashMap(EXPECTED_INPUTS);
        inputs.defaultReturnValue(-1);
        int row = 0;
        for (Piece piece : pieces) {
            Ranking ranking = piece.ranking();
            batch.setGiven(
                    row,
                    ranking.batch,
                    ranking.firstRow + piece.from(),
                    piece.chosen().size());
            int[] places = weights.placesOfChoices(piece.chosen());
            for (int at = 0; at < places.length; at += CHOICES) {
                batch.setInput(row++, inputFor(places, at, inputs, batch));
            }
        }
        network.runForLinks(batch);
        row = 0;
        for (int piece = 0; piece < lengths.length; row += lengths[piece++]) {
            action.accept(layer.score(batch, row, pieces.get(piece).isLeaf()), piece);
        }
        network.recycle(batch);
    }

    /** The number of the input for one word's choices. All words of a batch with the same choices share one. */
    private int inputFor(int[] places, int from, Long2IntOpenHashMap inputs, Activations batch) {
        long key = 0;
        for (int at = from; at < from + CHOICES; at++) {
            key = key << Character.SIZE | (char) places[at];
        }
        int number = inputs.get(key);
        if (number < 0) {
            byte[] choices = new byte[choiceCount];
            for (int at = from; at < from + CHOICES; at++) {
                if (places[at] != LinkWeights.NO_PLACE) {
                    choices[places[at]]++;
                }
            }
            number = batch.addInput(choices, LinkWeights.CHOSEN);
            inputs.put(key, number);
        }
        return number;
    }
}
