package org.fsig.training.neural;

import java.util.Arrays;
import org.fsig.tagger.neural.Matrix;
import org.fsig.tagger.neural.kernel.Kernel;

/** The matrix products of a linear layer over the words of a batch, which are rows. Not thread-safe. */
final class Products {
    private final Kernel kernel;
    private float[][] columns = new float[0][];

    Products(Kernel kernel) {
        this.kernel = kernel;
    }

    /** Y += X M */
    void add(float[][] xs, Matrix matrix, float[][] ys, int count) {
        if (matrix.rows.length > 0) {
            kernel.addProducts(xs, count, matrix.rows, matrix.rows.length, ys);
        }
    }

    /** Transposes the inputs of a layer, for any number of calls to {@link #addGradient}. */
    void setInputs(float[][] xs, int count) {
        if (columns.length < xs[0].length) {
            columns = new float[xs[0].length][Batch.CAPACITY];
        }
        Matrix.transpose(xs, count, columns);
    }

    /** Adds the transposed inputs times the gradient of the outputs to the gradient of the matrix. */
    void addGradient(float[][] ofOutputs, Matrix gradient, int count) {
        kernel.addProducts(columns, gradient.rows.length, ofOutputs, count, gradient.rows);
    }

    static void clear(float[][] rows, int count) {
        for (int row = 0; row < count; row++) {
            Arrays.fill(rows[row], 0);
        }
    }
}
