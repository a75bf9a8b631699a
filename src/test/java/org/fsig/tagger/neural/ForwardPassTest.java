package org.fsig.tagger.neural;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fsig.base.BinaryFormat;
import org.fsig.base.InputException;
import org.fsig.tagger.neural.kernel.Activations;
import org.fsig.tagger.neural.kernel.Kernel;
import org.fsig.training.neural.TrainingPasses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForwardPassTest {
    private static final int INPUTS = 18;

    /** Inputs from -1 to 1 that a byte holds exactly. */
    private static float[][] sentence(int length, Random random) {
        float[][] words = new float[length][INPUTS];
        for (float[] word : words) {
            for (int j = 0; j < INPUTS; j++) {
                word[j] = (random.nextInt(255) - 127) / 127f;
            }
        }
        return words;
    }

    private static float[][] outputs(QuantizedLstm network, int given, List<float[][]> sentences) {
        Activations batch = network.newBatch(
                sentences.stream().mapToInt(words -> words.length).toArray());
        Arrays.fill(batch.units, 1 / 127f);
        int start = 0;
        for (float[] word : sentences.stream().flatMap(Arrays::stream).toList()) {
            for (int j = 0; j < INPUTS; j++) {
                int place = j < 2 * given
                        ? network.givenStates + j / given * Kernel.padded(given) + j % given
                        : j - 2 * given;
                batch.rows[start + place] = (byte) Math.round(word[j] * 127);
            }
            start += batch.rowLength;
        }
        network.run(batch);
        return batch.outputs;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5})
    void taggingComputesWhatTrainingDoes(int given) {
        var random = new Random(1);
        BiLstm weights = BiLstm.random(INPUTS, 12, 2, 4, 0, random);
        List<float[][]> sentences = List.of(sentence(6, random), sentence(3, random), sentence(1, random));
        float[][] expected = TrainingPasses.outputs(weights, sentences);
        float[][] outputs = outputs(new QuantizedLstm(weights, given, Kernel.chosen()), given, sentences);
        for (int word = 0; word < outputs.length; word++) {
            assertArrayEquals(expected[word], Arrays.copyOf(outputs[word], 4), 0.006f);
        }
    }

    @Test
    void aSentenceGetsTheSameBitsAloneAndInAnyBatch() {
        var random = new Random(2);
        var network = new QuantizedLstm(BiLstm.random(INPUTS, 32, 2, 32, 0.125f, random), 0, Kernel.chosen());
        List<float[][]> sentences = random.ints(60, 0, 30)
                .mapToObj(length -> sentence(length == 29 ? 450 : length, random))
                .toList();
        float[][] alone = sentences.stream()
                .flatMap(words -> Arrays.stream(outputs(network, 0, List.<float[][]>of(words))))
                .toArray(float[][]::new);
        assertArrayEquals(alone, outputs(network, 0, sentences));
    }

    @Test
    void aStoredNetworkWithAShortRowIsDamaged() {
        var format = new BinaryFormat("model", "T", 1);
        for (int matrix : new int[] {0, 1, 3, 9, 10, 16, 18}) {
            BiLstm weights = BiLstm.random(8, 12, 2, 4, 0, new Random(1));
            weights.matrices().get(matrix).rows[0] = new float[3];
            byte[] bytes = format.write(weights::write);
            var error = assertThrows(InputException.class, () -> format.read(bytes, "m", BiLstm::read));
            assertTrue(error.getMessage().contains("damaged"), error.getMessage());
        }
    }
}
