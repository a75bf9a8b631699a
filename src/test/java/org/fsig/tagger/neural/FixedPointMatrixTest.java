package org.fsig.tagger.neural;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.fsig.tagger.neural.kernel.Kernel;
import org.fsig.tagger.neural.kernel.Kernels;
import org.fsig.tagger.neural.kernel.SparseVector;
import org.junit.jupiter.api.Test;

class FixedPointMatrixTest {
    private static float[] product(Kernel kernel, Matrix matrix, float[] x) {
        var sparse = new SparseVector(x.length);
        sparse.gather(kernel, x, 0);
        SparseVector[] xs = {sparse};
        float[] y = new float[matrix.width()];
        var rounded = new FixedPointMatrix(matrix);
        rounded.addProducts(kernel, xs, 1, new short[1][FixedPointMatrix.paddedWidth(y.length)], new float[][] {y});
        float[] cached = new float[y.length];
        rounded.project(kernel, new SparseVector[] {sparse.roundedCopy()}, new float[y.length])[0].copyTo(
                kernel, cached);
        assertArrayEquals(y, cached);
        return y;
    }

    /** Within a small share of the greatest value that the two lengths allow. */
    private static void assertNearTheExactProduct(Matrix matrix, float[] x, double share) {
        float[] y = product(Kernels.PLAIN, matrix, x);
        for (int j = 0; j < y.length; j++) {
            double exact = 0;
            double squaresOfX = 0;
            double squaresOfColumn = 0;
            for (int i = 0; i < x.length; i++) {
                exact += x[i] * matrix.rows[i][j];
                squaresOfX += x[i] * x[i];
                squaresOfColumn += matrix.rows[i][j] * matrix.rows[i][j];
            }
            assertEquals(exact, y[j], share * Math.sqrt(squaresOfX * squaresOfColumn));
        }
    }

    @Test
    void productsAreNearTheExactOnesAndAlikeInBothKernels() {
        Kernel vector = Kernels.forTraining();
        for (int seed = 0; seed < 40; seed++) {
            var random = new Random(seed);
            int width = seed % 2 == 0 ? 32 * (1 + random.nextInt(10)) : 1 + random.nextInt(200);
            Matrix matrix = Matrix.random(1 + random.nextInt(200), width, Math.exp(random.nextGaussian()), random);
            float[] x = Matrix.random(1, matrix.rows.length, Math.exp(random.nextGaussian()), random).rows[0];
            for (int i = 0; i < x.length; i++) {
                x[i] = random.nextInt(40) < seed ? x[i] : 0;
            }
            assertNearTheExactProduct(matrix, x, 0.012);
            assertArrayEquals(product(Kernels.PLAIN, matrix, x), product(vector, matrix, x), "seed " + seed);
        }
    }

    /** The worst case is a vector along a column, with all values rounded the same way. */
    @Test
    void noSumOverflows() {
        for (int depth = 1; depth <= 400; depth++) {
            var matrix = new Matrix(depth, 3);
            float[] x = new float[depth];
            for (int i = 0; i < depth; i++) {
                matrix.rows[i] = new float[] {50, -50, 0};
                x[i] = 7;
            }
            assertNearTheExactProduct(matrix, x, 0.15);
        }
    }
}
