package org.fsig.tagger.neural;

import static org.fsig.tagger.neural.kernel.ByteNetwork.LARGEST;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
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
                word[j] = (random.nextInt(2 * LARGEST + 1) - LARGEST) / (float) LARGEST;
            }
        }
        return words;
    }

    private static Activations run(QuantizedLstm network, List<float[][]> sentences, Activations below) {
        Activations batch = network.newBatch(
                sentences.stream().mapToInt(words -> words.length).toArray());
        List<float[]> words = sentences.stream().flatMap(Arrays::stream).toList();
        for (int word = 0; word < words.size(); word++) {
            byte[] input = new byte[INPUTS];
            for (int j = 0; j < INPUTS; j++) {
                input[j] = (byte) Math.round(words.get(word)[j] * LARGEST);
            }
            batch.setInput(word, batch.addInput(input, 1f / LARGEST));
        }
        if (below != null) {
            batch.setGiven(0, below, 0, words.size());
        }
        network.run(batch);
        return batch;
    }

    /** The outputs, copied from a batch that is then recycled. */
    private static float[][] outputs(QuantizedLstm network, List<float[][]> sentences, Activations below) {
        Activations batch = run(network, sentences, below);
        int words = sentences.stream().mapToInt(sentence -> sentence.length).sum();
        float[][] outputs =
                Arrays.stream(batch.outputs(0, words)).map(float[]::clone).toArray(float[][]::new);
        network.recycle(batch);
        return outputs;
    }

    private static void assertClose(float[][] expected, float[][] outputs) {
        for (int word = 0; word < outputs.length; word++) {
            assertArrayEquals(expected[word], Arrays.copyOf(outputs[word], expected[word].length), 0.015f);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void taggingComputesWhatTrainingDoes(int layers) {
        var random = new Random(1);
        BiLstm weights = BiLstm.random(INPUTS, 12, layers, 4, 0, random);
        List<float[][]> sentences = List.of(sentence(6, random), sentence(3, random), sentence(1, random));
        assertClose(
                TrainingPasses.outputs(weights, sentences),
                outputs(new QuantizedLstm(weights, 0, Kernel.chosen()), sentences, null));
    }

    @Test
    void aNetworkReadsTheTopStatesOfAnother() {
        var random = new Random(1);
        int hidden = 5;
        BiLstm lower = BiLstm.random(INPUTS, hidden, 1, 2 * hidden, 0, random);
        // The lower network's outputs are made to be its states.
        BiLstm.Block last = lower.blocks().get(2);
        Arrays.stream(last.fromWord().rows).forEach(row -> Arrays.fill(row, 0));
        for (int at = 0; at < 4 * hidden * hidden; at++) {
            last.fromBelow().rows[at / (2 * hidden)][at % (2 * hidden)] = at % (2 * hidden + 1) == 0 ? 1 : 0;
        }
        List<float[][]> sentence = List.<float[][]>of(sentence(7, random));
        float[][] joined = Arrays.copyOf(TrainingPasses.outputs(lower, sentence), 7);
        for (int word = 0; word < joined.length; word++) {
            joined[word] = Arrays.copyOf(joined[word], 2 * hidden + INPUTS);
            System.arraycopy(sentence.get(0)[word], 0, joined[word], 2 * hidden, INPUTS);
        }
        BiLstm upper = BiLstm.random(2 * hidden + INPUTS, 12, 2, 4, 0, random);
        Activations below = run(new QuantizedLstm(lower, 0, Kernel.chosen()), sentence, null);
        assertClose(
                TrainingPasses.outputs(upper, List.<float[][]>of(joined)),
                outputs(new QuantizedLstm(upper, hidden, Kernel.chosen()), sentence, below));
    }

    @Test
    void aSentenceGetsTheSameBitsAloneAndInAnyBatch() {
        assertSameBitsAloneAndInABatch(Kernel.chosen());
        assertSameBitsAloneAndInABatch(Kernel.PLAIN);
    }

    private static void assertSameBitsAloneAndInABatch(Kernel kernel) {
        var random = new Random(2);
        var network = new QuantizedLstm(BiLstm.random(INPUTS, 32, 2, 32, 0.125f, random), 0, kernel);
        List<float[][]> sentences = random.ints(60, 0, 30)
                .mapToObj(length -> sentence(length == 29 ? 450 : length, random))
                .toList();
        float[][] alone = sentences.stream()
                .flatMap(words -> Arrays.stream(outputs(network, List.<float[][]>of(words), null)))
                .toArray(float[][]::new);
        assertArrayEquals(alone, outputs(network, sentences, null));
    }

    @Test
    void storedLinksOfTheWrongShapeAreDamaged() {
        var format = new BinaryFormat("model", "T", 1);
        BiLstm below = BiLstm.random(8, 12, 1, 4, 0, new Random(1));
        List<Consumer<LinkWeights>> faults = List.of(
                links -> links.distances.rows[3] = new float[3],
                links -> links.classifier.rows[5] = new float[1],
                links -> links.network
                        .blocks()
                        .set(
                                2,
                                BiLstm.random(links.network.inputs(), links.network.hidden(), 1, 32, 0, new Random(1))
                                        .blocks()
                                        .get(2)));
        for (Consumer<LinkWeights> fault : faults) {
            LinkWeights links = LinkWeights.random(below, List.of("NOUN"), List.of("root", "obj"), new Random(1));
            format.read(format.write(links::write), "m", LinkWeights::read);
            fault.accept(links);
            byte[] bytes = format.write(links::write);
            var error = assertThrows(InputException.class, () -> format.read(bytes, "m", LinkWeights::read));
            assertTrue(error.getMessage().contains("damaged"), error.getMessage());
        }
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
