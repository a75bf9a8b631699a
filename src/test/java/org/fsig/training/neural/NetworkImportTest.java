package org.fsig.training.neural;

import static org.fsig.cli.Run.fsig;
import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fsig.base.Place;
import org.fsig.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plays the part of another program, which reads the examples and writes a network. */
class NetworkImportTest {
    private static final Path TINY = Path.of("corpus/tiny.conllu");
    private static final int WIDTH = 32;

    @TempDir
    Path folder;

    private Npz examples;
    private final Map<String, float[][]> matrices = new HashMap<>();

    @BeforeEach
    void makeANetworkOfZeros() throws IOException {
        Path file = folder.resolve("examples.npz");
        fsig("train", TINY, "--examples", "-o", file).output();
        examples = new Npz(Files.readAllBytes(file), new Place("examples"));
        List<String> tagSets = examples.lines("tag_sets");
        int tags = IntStream.of(examples.ints("tags")).max().orElseThrow() + 1;
        int functions = examples.lines("functions").size();
        long parts =
                tagSets.stream().map(set -> set.split("\t", -1)[0]).distinct().count();
        addNetwork("tagger", WIDTH, tags + functions + 8);
        addNetwork("links", (int) (2 * WIDTH + parts + functions + 8 + 31) / 32 * 32, 4 * 64 + 32);
        matrices.put("threshold", new float[1][1]);
        matrices.put("biases", new float[1][tagSets.size()]);
        matrices.put("affinities", new float[tags][functions]);
        matrices.put("distances", new float[32][64]);
        matrices.put("classifier", new float[64][examples.lines("relations").size()]);
        matrices.put("features", new float[examples.ints("feature_hashes").length][WIDTH]);
        matrices.put("words", new float[0][]);
    }

    private void addNetwork(String name, int inputs, int outputs) {
        for (int block = 0; block < 3; block++) {
            int width = block < 2 ? 3 * WIDTH : outputs;
            matrices.put(name + "." + block + ".bias", new float[1][width]);
            matrices.put(name + "." + block + ".from_word", new float[inputs][width]);
            matrices.put(name + "." + block + ".from_below", new float[block < 2 ? 0 : 2 * WIDTH][width]);
            matrices.put(name + "." + block + ".recurrent", new float[block < 2 ? WIDTH : 0][width]);
        }
    }

    private Path network() throws IOException {
        Path file = folder.resolve("network.npz");
        try (OutputStream stream = Files.newOutputStream(file)) {
            var out = new Npz.Writer(stream);
            for (String name : List.of("tag_sets", "functions", "relations")) {
                out.lines(name, examples.lines(name));
            }
            for (String name : List.of("feature_hashes", "word_keys")) {
                out.ints(name, examples.ints(name));
            }
            for (Map.Entry<String, float[][]> matrix : matrices.entrySet()) {
                out.floats(matrix.getKey(), matrix.getValue());
            }
            out.finish();
        }
        return file;
    }

    private Run train(Path treebank, Path network, String model) {
        return fsig("train", treebank, "--network", network, "-o", folder.resolve(model));
    }

    @Test
    void theExamplesHaveEveryWord() throws IOException {
        List<String> relations = examples.lines("relations");
        assertEquals(
                Files.readAllLines(TINY).stream()
                        .filter(line -> line.matches("[0-9]+\t.*"))
                        .map(line -> line.split("\t", -1)[7])
                        .toList(),
                IntStream.of(examples.ints("relation")).mapToObj(relations::get).toList());
        assertEquals(
                examples.ints("input").length,
                IntStream.of(examples.ints("lengths")).sum());
    }

    @Test
    void theModelHasTheWeightsAndCanLendThem() throws IOException {
        matrices.get("biases")[0][examples.lines("tag_sets").indexOf("NOUN\tNumber=Plur")] = 9;
        train(TINY, network(), "a.model").output();
        String tagged =
                piped("zzz", "tag", "--model", folder.resolve("a.model")).output();
        assertTrue(tagged.contains("NOUN Number=Plur"), tagged);
        train(TINY, folder.resolve("a.model"), "b.model").output();
        assertArrayEquals(Files.readAllBytes(folder.resolve("a.model")), Files.readAllBytes(folder.resolve("b.model")));
    }

    @Test
    void aNetworkThatDoesNotFitIsRefused() throws IOException {
        Path other = Files.writeString(
                folder.resolve("t.conllu"), Files.readString(TINY).replace("NOUN", "N"));
        train(other, network(), "a.model").assertFails(1, "network.npz: the network was trained on another treebank");
        Path cut = Files.write(folder.resolve("cut.npz"), Arrays.copyOf(Files.readAllBytes(network()), 9000));
        train(TINY, cut, "a.model").assertFails(1, "cut.npz: ");
        matrices.get("distances")[3][3] = Float.NaN;
        train(TINY, network(), "a.model").assertFails(1, "distances has a number that is not finite");
        matrices.put("tagger.1.recurrent", new float[WIDTH][WIDTH]);
        train(TINY, network(), "a.model").assertFails(1, "tagger.1.recurrent must have 32 rows of 96 numbers");
    }
}
