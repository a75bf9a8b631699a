package org.fsig.tagger.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fsig.document.Word;
import org.fsig.tagger.neural.LinearMap.Projection;
import org.fsig.tagger.neural.kernel.Kernel;
import org.fsig.tagger.neural.kernel.Kernels;
import org.fsig.tagger.neural.kernel.SparseVector;

/** Runs the network of {@link LinkWeights}. Safe to share among threads. */
public final class LinkScorer {
    /** A word's inputs are the two states of the ranking network, and its choices. */
    private static final int CHOICES = 2;

    private final LinkWeights weights;
    private final Projection[] biases;

    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<ForwardPass> passes;

    LinkScorer(LinkWeights weights, int hiddenBelow) {
        this.weights = weights;
        TaggingNetwork network = TaggingNetwork.above(weights.network, hiddenBelow);
        biases = network.projectNothing();
        passes = ThreadLocal.withInitial(() -> new ForwardPass(network));
    }

    /**
     * Words whose links are to be scored.
     *
     * @param ranking a ranking that was made for links
     * @param from the index of the first word in the ranking
     * @param chosen each word with its chosen reading and boundary first
     */
    public record Piece(Ranking ranking, int from, List<Word> chosen) {}

    /** The scores of each piece. The network reads the pieces in step. */
    public List<LinkScores> score(List<Piece> pieces) {
        List<Activations> batch = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            batch.add(inputsOf(piece));
        }
        Kernel kernel = Kernels.forTagging(0);
        passes.get().run(kernel, batch);
        List<LinkScores> scores = new ArrayList<>(pieces.size());
        for (Activations piece : batch) {
            scores.add(new LinkScores(weights, kernel, piece.outputs));
        }
        return scores;
    }

    private Activations inputsOf(Piece piece) {
        int length = piece.chosen().size();
        var activations = new Activations(length, CHOICES + 1, false);
        Arrays.fill(activations.projections, biases);
        for (int direction = 0; direction < CHOICES; direction++) {
            System.arraycopy(piece.ranking().states(direction), piece.from(), activations.inputs[direction], 0, length);
        }
        for (int i = 0; i < length; i++) {
            var choices = new SparseVector(LinkWeights.MAX_CHOICES);
            weights.forEachChoice(piece.chosen(), i, 0, at -> choices.append(at, LinkWeights.CHOSEN));
            activations.inputs[CHOICES][i] = choices;
        }
        return activations;
    }
}
