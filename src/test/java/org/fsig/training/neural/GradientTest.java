package org.fsig.training.neural;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.fsig.tagger.neural.BiLstm;
import org.fsig.tagger.neural.LinkWeights;
import org.fsig.tagger.neural.Matrix;
import org.fsig.tagger.neural.kernel.LinkLayer;
import org.fsig.training.neural.Example.Target;
import org.junit.jupiter.api.Test;

/** Compares backpropagation with finite differences. */
class GradientTest {
    private static final int SIZE = 4;

    private static void assertGradient(float[][] values, float[][] found, DoubleSupplier loss, float nudge) {
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values[i].length; j++) {
                values[i][j] += nudge;
                double above = loss.getAsDouble();
                values[i][j] -= 2 * nudge;
                double slope = (above - loss.getAsDouble()) / (2 * nudge);
                values[i][j] += nudge;
                // The derivative used is that of tanh, which the activation only approximates.
                assertEquals(slope, found[i][j], 0.02 + 0.04 * Math.abs(slope), "row " + i + ", column " + j);
            }
        }
    }

    @Test
    void ofTheLstmOnSentencesOfSeveralLengths() {
        var random = new Random(1);
        BiLstm network = BiLstm.random(SIZE, SIZE, 2, SIZE, 0, random);
        BiLstm gradient = network.zeros(false);
        List<float[][]> sentences = IntStream.of(4, 2, 1)
                .mapToObj(length -> Matrix.random(length, SIZE, 1, random).rows)
                .toList();
        Batch batch = TrainingPasses.batchOf(sentences);
        BatchPass pass = TrainingPasses.passOver(network, gradient, sentences);
        float[][] direction = Matrix.random(batch.words(), SIZE, 1, random).rows;
        DoubleSupplier loss = () -> {
            pass.forward(batch, 0);
            return IntStream.range(0, batch.words() * SIZE)
                    .mapToDouble(at -> pass.outputs()[at / SIZE][at % SIZE] * direction[at / SIZE][at % SIZE])
                    .sum();
        };
        pass.forward(batch, 0);
        for (int word = 0; word < batch.words(); word++) {
            Matrix.add(pass.ofOutputs()[word], direction[word]);
        }
        pass.backward(batch, 0);
        for (int number = 0; number < network.matrices().size(); number++) {
            assertGradient(
                    network.matrices().get(number).rows, gradient.matrices().get(number).rows, loss, 0.01f);
        }
        assertGradient(Arrays.copyOf(pass.inputs, batch.words()), pass.ofInputs, loss, 0.01f);
    }

    @Test
    void ofHeadsAndRelations() {
        var random = new Random(2);
        BiLstm below = BiLstm.random(SIZE, SIZE, 1, SIZE, 0, random);
        LinkWeights links = LinkWeights.random(below, List.of(), List.of("root", "nsubj", "obj"), random);
        var none = new Matrix(0, 0);
        var weights = new Parameters(none, below, none, none, none, links.network, links.distances, links.classifier);
        Parameters transposed = weights.zeros(true);
        Matrix.transpose(links.classifier.rows, LinkLayer.SIZE, transposed.classifier().rows);
        var sentence = new Example(
                List.of(),
                IntStream.of(1, 0, 2)
                        .mapToObj(relation -> new Target(null, 0, 0, 0, 1, relation, null))
                        .toList());
        Matrix outputs = Matrix.random(3, LinkLayer.OUTPUTS, 0.4, random);
        Matrix ofOutputs = outputs.zeros(false);
        Parameters gradient = weights.zeros(false);
        new LinkLoss(links, transposed, gradient).add(sentence, 1, outputs.rows, ofOutputs.rows);
        var other = new LinkLoss(links, transposed, weights.zeros(false));
        DoubleSupplier loss = () -> other.add(sentence, 1, outputs.rows, outputs.zeros(false).rows);
        assertGradient(outputs.rows, ofOutputs.rows, loss, 0.0005f);
        assertGradient(links.classifier.rows, gradient.classifier().rows, loss, 0.0005f);
        assertGradient(links.distances.rows, gradient.distances().rows, loss, 0.0005f);
    }
}
