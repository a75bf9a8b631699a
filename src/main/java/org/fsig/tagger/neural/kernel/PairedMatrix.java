package org.fsig.tagger.neural.kernel;

import java.util.List;

/**
 * A matrix of bytes for the plain kernel, with two columns in each of its ints: a weight of the left half plus 65,536
 * times one of the right half. The JIT vectorises sums of whole rows, and so two columns cost no more than one.
 * Immutable.
 */
final class PairedMatrix {
    /** A loop over five rows is no faster, and the JIT may not vectorise one over six. */
    private static final int ROWS_AT_ONCE = 4;

    /** While the magnitudes of the factors add up to no more than this, each column's sum fits its 16 bits. */
    private static final int MAX_WEIGHT = Short.MAX_VALUE / ByteNetwork.LARGEST;

    private final int[][] rows;
    private final int half;

    /** Puts some rows of several matrices side by side. */
    PairedMatrix(int depth, List<Rows> parts) {
        half = parts.stream().mapToInt(part -> part.matrix.scales.length).sum() / 2;
        rows = new int[depth][];
        byte[] row = new byte[2 * half];
        for (int k = 0; k < depth; k++) {
            int column = 0;
            for (Rows part : parts) {
                byte[] weights = part.matrix.rows[part.first + k];
                System.arraycopy(weights, 0, row, column, weights.length);
                column += weights.length;
            }
            rows[k] = paired(row);
        }
    }

    private int[] paired(byte[] row) {
        int[] pairs = new int[half];
        for (int j = 0; j < pairs.length; j++) {
            pairs[j] = row[j] + (row[half + j] << Short.SIZE);
        }
        return pairs;
    }

    /** The rows of a matrix from the given one on. */
    record Rows(ByteMatrix matrix, int first) {}

    /** A sum for each column. Not thread-safe. */
    final class Sums {
        private final int[] left = new int[half];
        private final int[] right = new int[half];

        /** The sums of the latest rows, in pairs. */
        private final int[] recent = new int[half];

        /** The places of the factors that are not zero. What follows them is stale, but names a row. */
        private final int[] places = new int[rows.length + ROWS_AT_ONCE];

        /** Sets the sums of a run of columns. */
        void load(int column, int[] source, int from, int count) {
            int onLeft = Math.max(0, Math.min(count, half - column));
            System.arraycopy(source, from, left, Math.min(column, half), onLeft);
            System.arraycopy(source, from + onLeft, right, Math.max(0, column - half), count - onLeft);
        }

        /** Copies out the sums of a run of columns. */
        void store(int column, int[] target, int from, int count) {
            int onLeft = Math.max(0, Math.min(count, half - column));
            System.arraycopy(left, Math.min(column, half), target, from, onLeft);
            System.arraycopy(right, Math.max(0, column - half), target, from + onLeft, count - onLeft);
        }

        /** Adds the product of the matrix with the vector that starts at the given place. Its zeros cost little. */
        void addProduct(byte[] factors, int from) {
            int count = findFactors(factors, from);
            int weight = 0;
            for (int i = 0; i < count; i += ROWS_AT_ONCE) {
                int a = factors[from + places[i]];
                int b = i + 1 < count ? factors[from + places[i + 1]] : 0;
                int c = i + 2 < count ? factors[from + places[i + 2]] : 0;
                int d = i + 3 < count ? factors[from + places[i + 3]] : 0;
                int more = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d);
                if (weight + more > MAX_WEIGHT) {
                    carry(recent, left, right);
                    weight = 0;
                }
                weight += more;
                addRows(i, a, b, c, d);
            }
            carry(recent, left, right);
        }

        private int findFactors(byte[] factors, int from) {
            int count = 0;
            for (int k = 0; k < rows.length; k++) {
                places[count] = k;
                // A branch on each factor could not be predicted.
                count += -(factors[from + k] & 0xff) >>> 31;
            }
            return count;
        }

        private void addRows(int first, int a, int b, int c, int d) {
            int[] rowA = rows[places[first]];
            int[] rowB = rows[places[first + 1]];
            int[] rowC = rows[places[first + 2]];
            int[] rowD = rows[places[first + 3]];
            int[] sums = recent;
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
}
