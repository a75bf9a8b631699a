package org.fsig.tagger.neural;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fsig.tagger.neural.kernel.Kernels;
import org.fsig.tagger.neural.kernel.SparseVector;
import org.fsig.training.neural.TrainingPasses;
import org.junit.jupiter.api.Test;

class ForwardPassTest {
    private static Activations inputsOf(TaggingNetwork network, float[][] sentence) {
        var activations = new Activations(sentence.length, 0, false);
        SparseVector[] words = Arrays.stream(sentence).map(SparseVector::of).toArray(SparseVector[]::new);
        System.arraycopy(network.project(Kernels.PLAIN, words), 0, activations.projections, 0, words.length);
        return activations;
    }

    @Test
    void taggingComputesWhatTrainingDoes() {
        var random = new Random(1);
        BiLstm weights = BiLstm.random(8, 12, 2, 4, 0.125f, random);
        List<float[][]> sentences = List.of(
                Matrix.random(6, 8, 2, random).rows,
                Matrix.random(3, 8, 2, random).rows,
                Matrix.random(1, 8, 2, random).rows);
        TaggingNetwork network = TaggingNetwork.rounded(weights);
        List<Activations> batch =
                sentences.stream().map(words -> inputsOf(network, words)).toList();
        new ForwardPass(network).run(Kernels.PLAIN, batch);
        float[][] expected = TrainingPasses.outputs(weights, sentences);
        int row = 0;
        for (Activations sentence : batch) {
            for (float[] outputs : sentence.outputs) {
                assertArrayEquals(expected[row++], outputs, 0.06f);
            }
        }
    }

    @Test
    void aSentenceGetsTheSameBitsAloneAndInAnyBatch() {
        var random = new Random(2);
        TaggingNetwork network = TaggingNetwork.rounded(BiLstm.random(8, 32, 2, 32, 0.125f, random));
        List<float[][]> sentences = random.ints(60, 0, 30)
                .mapToObj(length -> Matrix.random(length == 29 ? 450 : length, 8, 2, random).rows)
                .toList();
        List<Activations> batch =
                sentences.stream().map(words -> inputsOf(network, words)).toList();
        var pass = new ForwardPass(network);
        pass.run(Kernels.PLAIN, batch);
        for (int i = 0; i < batch.size(); i++) {
            Activations alone = inputsOf(network, sentences.get(i));
            pass.run(Kernels.PLAIN, List.of(alone));
            assertArrayEquals(alone.outputs, batch.get(i).outputs, "sentence " + i);
        }
    }
}
