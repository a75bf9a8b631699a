package org.fsig.tagger.neural.kernel;

import java.util.Arrays;

/**
 * Two matrices of bytes in one of ints, for the plain kernel: each int is a weight of the left one plus 65,536 times a
 * weight of the right one. The JIT vectorises sums of whole rows, and so two columns cost no more than one. Immutable.
 */
final class PairedMatrix {
    /** The JIT does not vectorise a loop over more rows than this. */
    static final int ROWS_AT_ONCE = 4;

    /** While the magnitudes of the factors add up to no more than this, each column's sum fits its 16 bits. */
    private static final int MAX_WEIGHT = Short.MAX_VALUE / ByteNetwork.LARGEST;

    private final int[][] rows;

    private PairedMatrix(byte[][] left, byte[][] right, int from, int to, int width, int firstOnRight) {
        rows = new int[to - from][width];
        for (int k = from; k < to; k++) {
            pair(left[k], right[k], firstOnRight, rows[k - from]);
        }
    }

    /** The first rows of two matrices of the same width. */
    static PairedMatrix sideBySide(ByteMatrix left, ByteMatrix right, int depth) {
        return new PairedMatrix(left.rows, right.rows, 0, depth, left.scales.length, 0);
    }

    /** The two halves of a matrix, from the given row on. */
    static PairedMatrix halves(ByteMatrix matrix, int from) {
        int half = matrix.scales.length / 2;
        return new PairedMatrix(matrix.rows, matrix.rows, from, matrix.rows.length, half, half);
    }

    private static void pair(byte[] left, byte[] right, int firstOnRight, int[] pairs) {
        for (int j = 0; j < pairs.length; j++) {
            pairs[j] = left[j] + (right[firstOnRight + j] << Short.SIZE);
        }
    }

    /** Sets the products of a vector with the two matrices. The third array of that width is scratch space of zeros. */
    void multiply(SparseVector vector, int[] left, int[] right, int[] recent) {
        Arrays.fill(left, 0);
        Arrays.fill(right, 0);
        int[] entries = vector.padded(ROWS_AT_ONCE);
        int weight = 0;
        for (int i = 0; i < vector.size(); i += ROWS_AT_ONCE) {
            int a = SparseVector.valueOf(entries[i]);
            int b = SparseVector.valueOf(entries[i + 1]);
            int c = SparseVector.valueOf(entries[i + 2]);
            int d = SparseVector.valueOf(entries[i + 3]);
            int more = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d);
            if (weight + more > MAX_WEIGHT) {
                carry(recent, left, right);
                weight = 0;
            }
            weight += more;
            addRows(entries, i, recent);
        }
        if (weight > 0) {
            carry(recent, left, right);
        }
    }

    private void addRows(int[] entries, int first, int[] sums) {
        int a = SparseVector.valueOf(entries[first]);
        int b = SparseVector.valueOf(entries[first + 1]);
        int c = SparseVector.valueOf(entries[first + 2]);
        int d = SparseVector.valueOf(entries[first + 3]);
        int[] rowA = rows[SparseVector.placeOf(entries[first])];
        int[] rowB = rows[SparseVector.placeOf(entries[first + 1])];
        int[] rowC = rows[SparseVector.placeOf(entries[first + 2])];
        int[] rowD = rows[SparseVector.placeOf(entries[first + 3])];
        for (int j = 0; j < sums.length; j++) {
            sums[j] += a * rowA[j] + b * rowB[j] + c * rowC[j] + d * rowD[j];
        }
    }

    /** Moves the recent sums to their columns. A negative sum on the left has borrowed one from the right. */
    private static void carry(int[] recent, int[] left, int[] right) {
        for (int j = 0; j < recent.length; j++) {
            int pair = recent[j];
            left[j] += pair << Short.SIZE >> Short.SIZE;
            right[j] += (pair - Short.MIN_VALUE) >> Short.SIZE;
            recent[j] = 0;
        }
    }
}
