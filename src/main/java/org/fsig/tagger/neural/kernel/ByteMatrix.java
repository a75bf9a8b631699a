package org.fsig.tagger.neural.kernel;

/** A matrix rounded to bytes from -127 to 127, with a scale for each column. Immutable. */
public final class ByteMatrix {
    /** Adding this constant to a small float leaves the nearest integer in its lowest bits. */
    private static final float ROUNDER = 3 << 22;

    /** A row for each input. */
    final byte[][] rows;
    /** For each column, the weight that 1 stands for. */
    final float[] scales;

    /** Rounds rows that all have the given width. */
    public ByteMatrix(float[][] weights, int width) {
        scales = new float[width];
        for (float[] row : weights) {
            raiseToMagnitudes(scales, row);
        }
        float[] factors = new float[width];
        for (int j = 0; j < width; j++) {
            scales[j] /= Byte.MAX_VALUE;
            factors[j] = scales[j] < Float.MIN_NORMAL ? 0 : 1 / scales[j];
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
