package org.fsig.training.neural;

import java.util.ArrayList;
import java.util.List;
import org.fsig.tagger.neural.BiLstm;
import org.fsig.tagger.neural.Matrix;

/**
 * The dense weights that training changes. Their gradients and their transposes have the same form.
 *
 * @param fromVectors projects a pretrained word vector into the network's input
 * @param sides the outputs of the auxiliary tasks, from the top layer
 * @param affinities of the {@link org.fsig.tagger.neural.OutputLayer}, as are the biases
 * @param links of the {@link org.fsig.tagger.neural.LinkWeights}, as are the distances and the classifier
 */
record Parameters(
        Matrix fromVectors,
        BiLstm network,
        Matrix sides,
        Matrix affinities,
        Matrix biases,
        BiLstm links,
        Matrix distances,
        Matrix classifier) {
    List<Matrix> matrices() {
        List<Matrix> all = new ArrayList<>(network.matrices());
        all.addAll(links.matrices());
        all.addAll(List.of(fromVectors, sides, affinities, biases, distances, classifier));
        return all;
    }

    Parameters zeros(boolean transposed) {
        return new Parameters(
                fromVectors.zeros(transposed),
                network.zeros(transposed),
                sides.zeros(transposed),
                affinities.zeros(transposed),
                biases.zeros(transposed),
                links.zeros(transposed),
                distances.zeros(transposed),
                classifier.zeros(transposed));
    }
}
