package org.fsig.tagger.neural.kernel;

import static org.fsig.tagger.neural.kernel.ByteNetwork.LARGEST;

/** A matrix rounded to bytes of up to {@link ByteNetwork#LARGEST}, with a scale for each column. Immutable. */
public final class ByteMatrix {
    /** Adding this constant to a small float leaves the nearest integer in its lowest bits. */
    private static final float ROUNDER = 3 << 22;

    /** A row for each input. */
    final byte[][] rows;
    /** For each column, what a product of 1 stands for. */
    final float[] scales;

    /** Rounds rows that all have the given width. They will be multiplied by inputs in which 1 stands for the unit. */
    public ByteMatrix(float[][] weights, int width, float unit) {
        scales = new float[width];
        for (float[] row : weights) {
            raiseToMagnitudes(scales, row);
        }
        float[] factors = new float[width];
        for (int j = 0; j < width; j++) {
            float step = scales[j] / LARGEST;
            factors[j] = step < Float.MIN_NORMAL ? 0 : 1 / step;
            scales[j] = step * unit;
        }
        rows = new byte[weights.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = rounded(weights[i], factors);
        }
    }

    /** The nearest integer to a value from -127 to 127. This is faster than {@link Math#round}. */
    public static byte round(float value) {
        return (byte) Float.floatToRawIntBits(value + ROUNDER);
    }

    boolean hasShape(int depth, int width) {
        return rows.length == depth && scales.length == width;
    }

    private static void raiseToMagnitudes(float[] maxima, float[] row) {
        for (int j = 0; j < maxima.length; j++) {
            float magnitude = Math.abs(row[j]);
            maxima[j] = magnitude > maxima[j] ? magnitude : maxima[j];
        }
    }

    private static byte[] rounded(float[] row, float[] factors) {
        byte[] bytes = new byte[factors.length];
        for (int j = 0; j < bytes.length; j++) {
            bytes[j] = round(row[j] * factors[j]);
        }
        return bytes;
    }
}
