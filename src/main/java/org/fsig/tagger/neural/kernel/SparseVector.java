package org.fsig.tagger.neural.kernel;

import java.util.Arrays;

/** The nonzero values of a vector, with their indexes. It is a buffer, to be filled again and again. */
public final class SparseVector {
    /** The Euclidean length of the {@link #rounded} values, but for the rounding itself. */
    public static final float ROUNDED_LENGTH = 140;

    /** Adding this to a small float leaves the nearest integer in its lowest bits, which is faster than a cast. */
    private static final float ROUNDER = 3 << 22;

    private static final float NOT_ROUNDED = -1;
    private static final float[] NO_VALUES = {};

    /** The last value is followed by enough zeros to fill a {@link Kernel#GROUP}. */
    final float[] values;

    final int[] indexes;

    /** The values in fixed point, after {@link #round()}. */
    final short[] rounded;

    int size;
    private float squares;
    private float unit = NOT_ROUNDED;

    public SparseVector(int capacity) {
        values = new float[capacity + Kernel.GROUP];
        indexes = new int[values.length];
        rounded = new short[values.length];
    }

    private SparseVector(SparseVector source) {
        unit = source.round();
        size = source.size;
        values = NO_VALUES;
        indexes = Arrays.copyOf(source.indexes, size + Kernel.GROUP - 1);
        rounded = Arrays.copyOf(source.rounded, indexes.length);
    }

    /** All the values, zeros included. */
    public static SparseVector of(float[] dense) {
        var vector = new SparseVector(dense.length);
        vector.copy(dense, 0, dense.length);
        return vector;
    }

    /** The nearest integer to a value that fits a short. */
    public static short round(float value) {
        return (short) Float.floatToRawIntBits(value + ROUNDER);
    }

    /** Takes a range of values, zeros included. Their indexes count from the start of the range. */
    public void copy(float[] dense, int from, int count) {
        float sum = 0;
        for (int i = 0; i < count; i++) {
            values[i] = dense[from + i];
            indexes[i] = i;
            sum += values[i] * values[i];
        }
        endAt(count, sum);
    }

    /** Takes the values whose magnitude is over the threshold. */
    public void gather(Kernel kernel, float[] dense, float threshold) {
        int count = 0;
        float sum = 0;
        for (int from = 0; from < dense.length; from += Integer.SIZE) {
            for (int rest = kernel.exceeding(dense, from, threshold); rest != 0; rest &= rest - 1) {
                int index = from + Integer.numberOfTrailingZeros(rest);
                float value = dense[index];
                values[count] = value;
                indexes[count++] = index;
                sum += value * value;
            }
        }
        endAt(count, sum);
    }

    public void append(int index, float value) {
        values[size] = value;
        indexes[size] = index;
        endAt(size + 1, squares + value * value);
    }

    /** A small copy that can only be multiplied in fixed point. */
    public SparseVector roundedCopy() {
        return new SparseVector(this);
    }

    /** Fills {@link #rounded}, unless that has been done, and returns the value that 1 stands for there. */
    public float round() {
        if (unit == NOT_ROUNDED) {
            unit = (float) Math.sqrt(squares) / ROUNDED_LENGTH;
            float factor = unit == 0 ? 0 : 1 / unit;
            for (int i = 0; i < size + Kernel.GROUP - 1; i++) {
                rounded[i] = round(values[i] * factor);
            }
        }
        return unit;
    }

    /** y += this M */
    public void addProduct(Kernel kernel, float[][] matrix, float[] y) {
        kernel.addRows(matrix, indexes, values, size, y);
    }

    private void endAt(int count, float sumOfSquares) {
        size = count;
        squares = sumOfSquares;
        unit = NOT_ROUNDED;
        for (int i = 0; i < Kernel.GROUP - 1; i++) {
            values[count + i] = 0;
            indexes[count + i] = 0;
        }
    }
}
