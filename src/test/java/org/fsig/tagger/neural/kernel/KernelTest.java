package org.fsig.tagger.neural.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fsig.tagger.neural.Matrix;
import org.junit.jupiter.api.Test;

class KernelTest {
    /** Some fill the vector kernel's tiles, and some do not. */
    private static final int[] WIDTHS = {4, 7, 32, 40, 64, 96};

    private static float[][] random(int rows, int columns, Random random) {
        return Matrix.random(rows, columns, 1, random).rows;
    }

    @Test
    void productsAreThoseOfTheDefinition() {
        for (Kernel kernel : List.of(Kernels.PLAIN, Kernels.forTraining())) {
            for (int seed = 0; seed < 60; seed++) {
                var random = new Random(seed);
                int width = WIDTHS[seed % WIDTHS.length];
                int count = random.nextInt(10);
                int depth = 1 + random.nextInt(14);
                float[][] xs = random(count + 1, depth + 2, random);
                float[][] matrix = random(depth + 2, width, random);
                float[][] expected = random(count + 1, width, new Random(-seed));
                float[][] ys = random(count + 1, width, new Random(-seed));
                kernel.addProducts(xs, count, matrix, depth, ys);
                for (int i = 0; i <= count; i++) {
                    for (int at = 0; at < depth * width && i < count; at++) {
                        expected[i][at % width] += xs[i][at / width] * matrix[at / width][at % width];
                    }
                    assertArrayEquals(expected[i], ys[i], 1e-4f, "seed " + seed);
                }
            }
        }
    }

    @Test
    void sparseProductsAreThoseOfTheDefinition() {
        for (int seed = 0; seed < 60; seed++) {
            int width = WIDTHS[seed % WIDTHS.length];
            var random = new Random(seed);
            float[][] matrix = random(30, width, random);
            int[] indexes = random.ints(Kernel.GROUP * (seed / 10), 0, 30).toArray();
            float[] values = random(1, indexes.length, random)[0];
            float[] y = new float[width];
            Kernels.PLAIN.addRows(matrix, indexes, values, indexes.length, y);
            float[] expected = new float[width];
            for (int at = 0; at < indexes.length * width; at++) {
                expected[at % width] += values[at / width] * matrix[indexes[at / width]][at % width];
            }
            assertArrayEquals(expected, y, 1e-4f, "seed " + seed);
        }
    }

    @Test
    void findsTheValuesOverAThreshold() {
        for (Kernel kernel : List.of(Kernels.PLAIN, Kernels.forTraining())) {
            for (int seed = 0; seed < 60; seed++) {
                float[] dense = random(1, WIDTHS[seed % WIDTHS.length], new Random(seed))[0];
                float threshold = Math.abs(dense[0]);
                var sparse = new SparseVector(dense.length);
                sparse.gather(kernel, dense, threshold);
                int[] expected = IntStream.range(0, dense.length)
                        .filter(i -> Math.abs(dense[i]) > threshold)
                        .toArray();
                assertArrayEquals(expected, Arrays.copyOf(sparse.indexes, sparse.size), "seed " + seed);
            }
        }
    }

    @Test
    void addsScaledBytes() {
        for (Kernel kernel : List.of(Kernels.PLAIN, Kernels.forTraining())) {
            for (int width : WIDTHS) {
                var random = new Random(width);
                byte[] bytes = new byte[width + 5];
                random.nextBytes(bytes);
                float[] before = random(1, width, random)[0];
                float[] y = before.clone();
                kernel.addBytes(bytes, 3, 0.37f, y);
                for (int j = 0; j < width; j++) {
                    assertEquals(before[j] + bytes[3 + j] * 0.37f, y[j]);
                }
            }
        }
    }

    @Test
    void theActivationIsCloseToTanh() {
        for (float x = -8; x <= 8; x += 0.1f) {
            float[] gates = {x, x, x};
            Kernels.PLAIN.step(gates, new float[1], new float[1], new float[1]);
            assertEquals(Math.tanh(x), gates[0], 0.01);
        }
    }

    @Test
    void bothKernelsTagAlikeBitForBit() {
        assumeTrue(System.getProperty("os.arch").matches("amd64|x86_64|aarch64"));
        assumeTrue(Object.class
                .getModule()
                .isExported("jdk.internal.module", getClass().getModule()));
        Kernel vector = Kernels.vector().orElseThrow();
        for (int seed = 0; seed < 120; seed++) {
            assertArrayEquals(runCell(Kernels.PLAIN, seed), runCell(vector, seed), "seed " + seed);
        }
    }

    /** A few steps of a recurrent cell, so that any difference in rounding would be carried to the end. */
    private static float[] runCell(Kernel kernel, int seed) {
        var random = new Random(seed);
        int size = WIDTHS[seed % WIDTHS.length];
        float[][] recurrent = random(size, 3 * size, random);
        float[] memory = new float[size];
        float[] state = random(1, size, random)[0];
        for (float[] gates : random(5, 3 * size, random)) {
            int[] indexes = random.ints(size, 0, size).toArray();
            kernel.addRows(recurrent, indexes, state, Kernel.GROUP * random.nextInt(size / Kernel.GROUP + 1), gates);
            kernel.step(gates, memory, memory, state);
        }
        return state;
    }
}
