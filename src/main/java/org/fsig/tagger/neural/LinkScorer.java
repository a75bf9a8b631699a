package org.fsig.tagger.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.fsig.document.Word;
import org.fsig.tagger.neural.kernel.Activations;
import org.fsig.tagger.neural.kernel.Kernel;

/** Runs the network of {@link LinkWeights}. Safe to share among threads. */
public final class LinkScorer {
    private final LinkWeights weights;
    private final QuantizedLstm network;
    /** Where the top states start in a row of the ranking network. */
    private final int statesBelow;

    LinkScorer(LinkWeights weights, int hiddenBelow, int statesBelow) {
        this.weights = weights;
        this.statesBelow = statesBelow;
        network = new QuantizedLstm(weights.network, hiddenBelow, Kernel.chosen());
    }

    /**
     * Words whose links are to be scored.
     *
     * @param ranking the ranking of the piece's sentence
     * @param from the index of the first word in the ranking
     * @param chosen each word with its chosen reading and boundary first
     */
    public record Piece(Ranking ranking, int from, List<Word> chosen) {}

    /** The scores of each piece. The network reads the pieces in step. */
    public List<LinkScores> score(List<Piece> pieces) {
        int[] lengths = new int[pieces.size()];
        Arrays.setAll(lengths, piece -> pieces.get(piece).chosen().size());
        Activations batch = network.newBatch(lengths);
        Arrays.fill(batch.units, LinkWeights.CHOSEN);
        IntConsumer mark = place -> batch.rows[place]++;
        int row = 0;
        for (Piece piece : pieces) {
            for (int i = 0; i < piece.chosen().size(); i++, row++) {
                int start = row * batch.rowLength;
                weights.forEachChoice(piece.chosen(), i, start, mark);
                piece.ranking().copyStates(piece.from() + i, statesBelow, batch.rows, start + network.givenStates);
            }
        }
        network.run(batch);
        List<LinkScores> scores = new ArrayList<>(pieces.size());
        row = 0;
        for (int length : lengths) {
            scores.add(new LinkScores(weights, Kernel.chosen(), Arrays.copyOfRange(batch.outputs, row, row + length)));
            row += length;
        }
        return scores;
    }
}
