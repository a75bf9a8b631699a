package org.fsig.tagger.neural.kernel;

/**
 * The arithmetic of the network. A matrix is an array of rows. For the methods that tagging uses, the order of the
 * floating-point operations is part of the contract, and none is fused: a stored model must give the same output with
 * any kernel, on any processor.
 */
public interface Kernel {
    /** {@link #addRows} takes rows in groups of this size. */
    int GROUP = 4;

    /** Rows whose width is a multiple of this fill whole tiles at every vector size. */
    int BEST_WIDTH = 32;

    /** The width of a matrix in fixed point is a multiple of this. */
    int FIXED_POINT_TILE = 96;

    /**
     * For each i below the count, sets the first {@code sums[i]}, one for each column, to {@code xs[i]} times the
     * matrix, modulo 65,536. The vectors have been {@linkplain SparseVector#round() rounded}.
     */
    void multiply(IntegerMatrix matrix, SparseVector[] xs, int count, short[][] sums);

    /** Bit i is set if the magnitude of {@code values[from + i]} is over the threshold. The array may end sooner. */
    int exceeding(float[] values, int from, float threshold);

    /** Adds {@code values[from + j] * scale} to each {@code y[j]}. */
    void addBytes(byte[] values, int from, float scale, float[] y);

    /** Sets each {@code y[j]} to {@code base[j] + (sums[j] * scales[j]) * factor}. The base may be {@code y} itself. */
    void addScaled(float[] base, short[] sums, float[] scales, float factor, float[] y);

    /**
     * Adds a sparse vector times a matrix to {@code y}: the row {@code indexes[i]} times {@code values[i]}, for each
     * {@code i} below the count. A group of rows is added as {@code y + ((a + b) + (c + d))}, so both arrays must be
     * padded to a whole group.
     */
    void addRows(float[][] matrix, int[] indexes, float[] values, int count, float[] y);

    /**
     * Adds {@code xs[i]} times the first {@code depth} rows of the matrix to {@code ys[i]}, for each {@code i} below
     * the count. It is for training, and kernels may round it differently.
     */
    void addProducts(float[][] xs, int count, float[][] matrix, int depth, float[][] ys);

    /**
     * Takes one step of an LSTM cell whose input gate is one minus its forget gate.
     *
     * @param gates the sums of the forget gate, the output gate and the candidate, end to end. They are replaced by
     *     their activations, from -1 to 1
     * @param before the memory of the step before, which may be the same array as the new memory
     */
    void step(float[] gates, float[] before, float[] memory, float[] state);
}
