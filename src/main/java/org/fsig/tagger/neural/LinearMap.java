package org.fsig.tagger.neural;

import org.fsig.tagger.neural.kernel.Kernel;
import org.fsig.tagger.neural.kernel.SparseVector;

/** A matrix as tagging uses it: in floats, or rounded to {@linkplain FixedPointMatrix fixed point}. */
interface LinearMap {
    /**
     * ys[i] += xs[i] M, for each i below the count. The scratch space has as many rows, of at least the {@linkplain
     * FixedPointMatrix#paddedWidth padded width}.
     */
    void addProducts(Kernel kernel, SparseVector[] xs, int count, short[][] scratch, float[][] ys);

    /** For each x, the bias plus x M, in a form that is fit to be cached. */
    Projection[] project(Kernel kernel, SparseVector[] xs, float[] bias);

    /** What a projection takes for each column. */
    int bytesOfColumn();

    /** A vector that was computed earlier. Immutable. */
    interface Projection {
        void copyTo(Kernel kernel, float[] y);

        /** The array is not copied. */
        static Projection of(float[] values) {
            return (unused, y) -> System.arraycopy(values, 0, y, 0, values.length);
        }
    }
}
