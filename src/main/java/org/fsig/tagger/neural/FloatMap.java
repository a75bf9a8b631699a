package org.fsig.tagger.neural;

import org.fsig.tagger.neural.kernel.Kernel;
import org.fsig.tagger.neural.kernel.SparseVector;

/** A matrix with its weights as they were trained. */
record FloatMap(Matrix matrix) implements LinearMap {
    @Override
    public void addProducts(Kernel kernel, SparseVector[] xs, int count, short[][] scratch, float[][] ys) {
        for (int i = 0; i < count; i++) {
            xs[i].addProduct(kernel, matrix.rows, ys[i]);
        }
    }

    @Override
    public Projection[] project(Kernel kernel, SparseVector[] xs, float[] bias) {
        Projection[] projections = new Projection[xs.length];
        for (int i = 0; i < xs.length; i++) {
            float[] sums = bias.clone();
            xs[i].addProduct(kernel, matrix.rows, sums);
            projections[i] = Projection.of(sums);
        }
        return projections;
    }

    @Override
    public int bytesOfColumn() {
        return Float.BYTES;
    }
}
