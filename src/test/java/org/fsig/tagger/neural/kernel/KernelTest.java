package org.fsig.tagger.neural.kernel;

import static org.fsig.tagger.neural.kernel.LinkLayer.DISTANCES;
import static org.fsig.tagger.neural.kernel.LinkLayer.SIZE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fsig.cli.Main;
import org.fsig.cli.OutsideTool;
import org.fsig.tagger.neural.Matrix;
import org.fsig.tagger.neural.kernel.ByteNetwork.Block;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KernelTest {
    private static final int CASES = 12;

    @TempDir
    Path folder;

    private static float[][] random(int rows, int columns, Random random) {
        return Matrix.random(rows, columns, 1, random).rows;
    }

    /** A third of the matrices have only the largest weights, which would overflow any sum that is too narrow. */
    private static ByteMatrix matrix(int depth, int width, float unit, Random random) {
        float[][] weights = Matrix.random(depth, width, 0.2, random).rows;
        if (random.nextInt(3) == 0) {
            for (int at = 0; at < depth * width; at++) {
                weights[at / width][at % width] =
                        (at % width < 8 ? 1 : Math.signum(weights[at / width][at % width])) / 8;
            }
        }
        return new ByteMatrix(weights, width, unit);
    }

    /** One to three layers and the output, of random sizes. */
    private static ByteNetwork network(int given, int outputs, Random random) {
        int inputs = Kernel.PANEL * (1 + random.nextInt(4));
        int size = Kernel.PANEL * (1 + random.nextInt(3));
        int cells = 2 + 2 * random.nextInt(3);
        List<Block> blocks = new ArrayList<>();
        for (int number = 0; number <= cells; number++) {
            int width = number < cells ? 3 * size : outputs;
            int depth = given + (number < 2 ? 0 : 2 * size) + (number < cells ? size : 0);
            blocks.add(new Block(
                    random(1, width, random)[0],
                    matrix(inputs, width, 1, random),
                    matrix(depth, width, 1 / 63f, random)));
        }
        return new ByteNetwork(inputs, given, size, 0.125f, blocks);
    }

    private static ByteNetwork network(int seed) {
        return network(64 * (seed % 3), 128, new Random(seed));
    }

    /** A third of the arrays have only the largest value. */
    private static void fill(byte[] values, Random random) {
        boolean isFull = random.nextInt(3) == 0;
        for (int at = 0; at < values.length; at++) {
            values[at] = (byte) (isFull ? 63 : Math.max(-63, Math.min(63, random.nextInt(200) - 100)));
        }
    }

    private static Activations inputs(ByteNetwork network, long seed) {
        var random = new Random(seed);
        var batch = new Activations(network);
        batch.start(random.ints(2 * seed, 0, 9).toArray());
        fill(batch.given, random);
        for (int word = 0; word < batch.words; word++) {
            byte[] input = new byte[network.inputLength()];
            fill(input, random);
            boolean repeats = word > 0 && random.nextBoolean();
            batch.setInput(
                    word, repeats ? random.nextInt(batch.inputCount) : batch.addInput(input, random.nextFloat() / 50));
        }
        return batch;
    }

    private static Activations run(Kernel kernel, ByteNetwork network, long seed) {
        Activations batch = inputs(network, seed);
        kernel.prepare(network).run(batch);
        return batch;
    }

    private static List<Kernel> nativeKernels() {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        OutsideTool.require(!Kernel.chosen().name().equals("java"), "a C compiler for the native kernel");
        return NativeKernel.supported();
    }

    @Test
    void productsAreThoseOfTheDefinitionBitForBit() {
        for (int seed = 0; seed < 60; seed++) {
            var random = new Random(seed);
            int width = 1 + random.nextInt(100);
            int count = random.nextInt(10);
            int depth = random.nextInt(15);
            float[][] xs = random(count + 1, depth + 2, random);
            float[][] matrix = random(depth + 2, width, random);
            float[][] expected = random(count + 1, width, new Random(-seed));
            for (int at = 0; at < count * depth * width; at++) {
                int i = at / width / depth;
                int k = at / width % depth;
                expected[i][at % width] += xs[i][k] * matrix[k][at % width];
            }
            for (Kernel kernel : List.of(Kernel.PLAIN, Kernel.chosen())) {
                float[][] ys = random(count + 1, width, new Random(-seed));
                kernel.addProducts(xs, count, matrix, depth, ys);
                assertArrayEquals(expected, ys, kernel.name() + ", seed " + seed);
            }
        }
    }

    @Test
    void theActivationIsCloseToTanh() {
        for (float x = -8; x <= 8; x += 0.1f) {
            float[] gates = {x, x, x};
            Cell.step(gates, new float[1], new float[1], new float[1]);
            assertEquals(Math.tanh(x), gates[0], 0.0011);
        }
    }

    @Test
    void everyNativeKernelGivesTheBitsOfPlainJava() {
        for (int seed = 0; seed < CASES; seed++) {
            ByteNetwork network = network(seed);
            Activations expected = run(Kernel.PLAIN, network, seed);
            for (Kernel kernel : nativeKernels()) {
                Activations batch = run(kernel, network, seed);
                assertArrayEquals(expected.top, batch.top, kernel.name() + ", seed " + seed);
                assertArrayEquals(expected.outputRows(), batch.outputRows(), kernel.name() + ", seed " + seed);
            }
        }
    }

    @Test
    void theLargestDotProductsAreExact() {
        int length = ByteNetwork.MAX_LENGTH;
        int size = length / 2;
        List<Block> blocks = new ArrayList<>();
        for (int number = 0; number <= 2; number++) {
            int width = number < 2 ? 3 * size : Kernel.PANEL;
            // Cells that forget everything, and whose other gates are wide open, have the largest states.
            float[] bias = new float[width];
            Arrays.fill(bias, 0, number < 2 ? size : 0, -500_000);
            blocks.add(new Block(bias, ones(length, width), ones(length + (number < 2 ? size : length), width)));
        }
        var network = new ByteNetwork(length, length, size, 0, blocks);
        List<Kernel> kernels = new ArrayList<>(nativeKernels());
        kernels.add(Kernel.PLAIN);
        for (Kernel kernel : kernels) {
            var batch = new Activations(network);
            batch.start(new int[] {2});
            byte[] input = new byte[length];
            Arrays.fill(input, (byte) 63);
            Arrays.fill(batch.given, (byte) 63);
            batch.setInput(0, batch.addInput(input, 1));
            batch.setInput(1, 0);
            kernel.prepare(network).run(batch);
            assertEquals(3 * length * 63, batch.outputRows()[1][0], 0.1, kernel.name());
        }
    }

    private static ByteMatrix ones(int depth, int width) {
        float[][] rows = new float[depth][];
        float[] row = new float[width];
        Arrays.fill(row, 1);
        Arrays.fill(rows, row);
        return new ByteMatrix(rows, width, 1);
    }

    private static LinkLayer linkLayer(int relations, Random random) {
        return new LinkLayer(
                random(DISTANCES, SIZE, random), random(SIZE, relations + random.nextInt(3), random), relations);
    }

    private static boolean[] leaves(int length, Random random) {
        boolean[] isLeaf = new boolean[length];
        random.ints(length / 4, 0, length).forEach(word -> isLeaf[word] = true);
        return isLeaf;
    }

    /** The scores of a run of words from the middle of a batch. Only the seed decides the weights and the words. */
    private static LinkScores scoreLinks(Kernel kernel, int seed) {
        var random = new Random(seed);
        ByteNetwork network = network(64, LinkLayer.OUTPUTS, random);
        Activations batch = inputs(network, 2 + seed);
        kernel.prepare(network).runForLinks(batch);
        return kernel.prepare(linkLayer(7 * seed, random)).score(batch, 1, leaves(batch.words - 2, random));
    }

    @Test
    void everyNativeKernelScoresLinksAsPlainJavaDoes() {
        for (int seed = 0; seed < CASES; seed++) {
            LinkScores expected = scoreLinks(Kernel.PLAIN, seed);
            for (Kernel kernel : nativeKernels()) {
                LinkScores scores = scoreLinks(kernel, seed);
                String place = kernel.name() + ", seed " + seed;
                assertArrayEquals(expected.arcs(), scores.arcs(), place);
                assertArrayEquals(expected.heads(), scores.heads(), place);
                assertArrayEquals(expected.relations(), scores.relations(), place);
                for (int word = 0; word < scores.heads().length; word++) {
                    assertArrayEquals(
                            expected.scorer().score(word, word / 3),
                            scores.scorer().score(word, word / 3),
                            place);
                }
            }
        }
    }

    @Test
    void linksThatDoNotFitNeverReachANativeKernel() {
        var random = new Random(1);
        Kernel kernel = nativeKernels().get(0);
        Kernel.LinkPass pass = kernel.prepare(linkLayer(5, random));
        Activations batch = inputs(network(0, LinkLayer.OUTPUTS, random), 2);
        for (Runnable misfit : List.<Runnable>of(
                () -> new LinkLayer(random(DISTANCES - 1, SIZE, random), random(SIZE, 5, random), 5),
                () -> new LinkLayer(random(DISTANCES, SIZE - 1, random), random(SIZE, 5, random), 5),
                () -> new LinkLayer(random(DISTANCES, SIZE, random), random(SIZE + 1, 5, random), 5),
                () -> new LinkLayer(random(DISTANCES, SIZE, random), random(SIZE, 4, random), 5),
                () -> pass.score(inputs(network(1), 2), 0, new boolean[1]),
                () -> pass.score(batch, -1, new boolean[1]),
                () -> pass.score(batch, 1, new boolean[batch.words]),
                () -> pass.score(batch, 0, new boolean[2]).scorer().score(0, 2),
                () -> pass.score(batch, 0, new boolean[2]).scorer().score(-1, 0))) {
            assertThrows(IllegalArgumentException.class, misfit::run);
        }
    }

    @Test
    void sizesThatDoNotFitNeverReachAKernel() {
        ByteNetwork network = network(1);
        List<Block> blocks = network.blocks();
        int inputs = network.inputLength();
        int given = network.givenLength();
        int size = network.stateLength();
        Activations strange = inputs(network, 2);
        strange.setInput(0, strange.inputCount);
        for (Runnable misfit : List.<Runnable>of(
                () -> new ByteNetwork(inputs + 32, given, size, 0, blocks),
                () -> new ByteNetwork(inputs, given - 32, size, 0, blocks),
                () -> new ByteNetwork(inputs, given, size + 32, 0, blocks),
                () -> new ByteNetwork(inputs, given, size, 0, blocks.subList(0, 2)),
                () -> network(8, 128, new Random(1)),
                () -> network(ByteNetwork.MAX_LENGTH + 32, 128, new Random(1)),
                () -> new Activations(network).start(new int[] {3, -1}),
                () -> inputs(network, 2).addInput(new byte[inputs + 1], 1),
                () -> Kernel.chosen().prepare(network).run(strange),
                () -> Kernel.chosen().prepare(network).run(inputs(network(2), 2)))) {
            assertThrows(IllegalArgumentException.class, misfit::run);
        }
    }

    @Test
    void theLibraryLeavesNoFileAndAnUnusableFolderMeansPlainJava() throws IOException, InterruptedException {
        assertEquals(nativeKernels().get(0).name(), kernelWith("-Djava.io.tmpdir=" + folder));
        assertArrayEquals(new String[0], folder.toFile().list());
        assertEquals("java", kernelWith("-Djava.io.tmpdir=" + folder.resolve("missing")));
    }

    private static String kernelWith(String option) throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String version = OutsideTool.run(
                java, option, "-cp", System.getProperty("java.class.path"), Main.class.getName(), "--version");
        return version.substring(version.lastIndexOf("kernel: ") + "kernel: ".length())
                .strip();
    }

    @Test
    void theSanitizersFindNothing() throws IOException, InterruptedException {
        int kernels = nativeKernels().size();
        Path driver = folder.resolve("driver");
        String options = "KERNEL_CFLAGS=-O1 -Werror -fsanitize=address,undefined -fno-sanitize-recover=all";
        OutsideTool.run("env", options, "sh", "src/main/c/compile.sh", "cc", driver, "src/test/c/driver.c");
        for (int kernel = 0; kernel < kernels; kernel++) {
            assertGivesTheBitsOfPlainJava(driver + " " + kernel);
        }
    }

    @Test
    void theKernelForArmGivesTheBitsOfPlainJava() throws IOException, InterruptedException {
        nativeKernels();
        OutsideTool.run("qemu-aarch64", "--version");
        OutsideTool.run("aarch64-linux-gnu-gcc", "--version");
        Path driver = folder.resolve("driver");
        OutsideTool.run(
                "sh", "src/main/c/compile.sh", "aarch64-linux-gnu-gcc", driver, "-static", "src/test/c/driver.c");
        assertGivesTheBitsOfPlainJava("qemu-aarch64 -cpu max " + driver + " 0");
    }

    /** Gives the command the cases that {@code driver.c} reads. */
    private void assertGivesTheBitsOfPlainJava(String command) throws IOException, InterruptedException {
        ByteBuffer cases = ByteBuffer.allocate(1 << 23).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer expected = ByteBuffer.allocate(1 << 23).order(ByteOrder.LITTLE_ENDIAN);
        for (int seed = 0; seed < CASES; seed++) {
            var random = new Random(seed);
            ByteNetwork network = network(seed);
            ByteBuffer packed = PackedNetwork.of(network);
            Activations batch = inputs(network, seed);
            cases.putInt(packed.remaining()).put(packed);
            putArray(cases, batch.lengths, batch.lengths.length);
            putArray(cases, batch.inputOfWord, batch.words);
            putArray(cases, Arrays.copyOf(batch.units, batch.inputCount));
            putArray(cases, batch.inputs, batch.inputCount * network.inputLength());
            putArray(cases, batch.given, batch.words * network.givenLength());
            Kernel.PLAIN.prepare(network).run(batch);
            putRows(expected.put(batch.top, 0, batch.words * 2 * network.stateLength()), batch.outputs(0, batch.words));

            float[][] xs = random(seed, 7, random);
            float[][] matrix = random(7, 64, random);
            float[][] ys = random(seed, 64, random);
            cases.putInt(3 * Integer.BYTES).putInt(seed).putInt(7).putInt(64);
            List.of(xs, matrix, ys).forEach(rows -> putArray(cases, rows));
            Kernel.PLAIN.addProducts(xs, seed, matrix, 7, ys);
            putRows(expected, ys);

            putLinks(cases, expected, 1 + 9 * seed, linkLayer(7 * seed, random), random);
        }
        Path in = Files.write(folder.resolve("in"), Arrays.copyOf(cases.array(), cases.position()));
        Path out = folder.resolve("out");
        OutsideTool.run("sh", "-c", command + " <" + in + " >" + out);
        assertArrayEquals(Arrays.copyOf(expected.array(), expected.position()), Files.readAllBytes(out), command);
    }

    private static void putLinks(ByteBuffer cases, ByteBuffer expected, int length, LinkLayer layer, Random random) {
        float[][] outputs = random(length, LinkLayer.OUTPUTS, random);
        boolean[] isLeaf = leaves(length, random);
        ByteBuffer packed = PackedNetwork.of(layer);
        cases.putInt(packed.remaining()).put(packed);
        putArray(cases, outputs);
        cases.putInt(length);
        for (boolean flag : isLeaf) {
            cases.put((byte) (flag ? 1 : 0));
        }
        LinkScores scores = layer.score(outputs, isLeaf);
        putRows(expected, scores.arcs());
        Arrays.stream(scores.heads()).forEach(expected::putInt);
        Arrays.stream(scores.relations()).forEach(expected::putInt);
        putRows(expected, new float[][] {scores.scorer().score(length - 1, 0)});
    }

    private static void putArray(ByteBuffer out, int[] values, int count) {
        out.putInt(Integer.BYTES * count);
        Arrays.stream(values, 0, count).forEach(out::putInt);
    }

    private static void putArray(ByteBuffer out, byte[] values, int count) {
        out.putInt(count).put(values, 0, count);
    }

    private static void putArray(ByteBuffer out, float[]... rows) {
        putRows(
                out.putInt(Float.BYTES
                        * Arrays.stream(rows).mapToInt(row -> row.length).sum()),
                rows);
    }

    private static void putRows(ByteBuffer out, float[][] rows) {
        for (float[] row : rows) {
            for (float value : row) {
                out.putFloat(value);
            }
        }
    }
}
