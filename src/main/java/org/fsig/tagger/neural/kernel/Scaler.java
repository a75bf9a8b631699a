package org.fsig.tagger.neural.kernel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/**
 * Scales the dot products with one matrix, for the plain kernel. The JIT does not vectorise the conversion of ints to
 * floats. So a dot product starts as the bits of a large float, whose last bit is worth 1, and its bits are copied to
 * a float. Not thread-safe.
 */
final class Scaler {
    private static final float LARGE = 3 << 22;

    /** What a dot product starts from. */
    static final int ZERO = Float.floatToRawIntBits(LARGE);

    /** Up to this depth, a dot product cannot change that float's exponent. */
    private static final int MAX_DEPTH = (1 << 22) / (ByteNetwork.LARGEST * ByteNetwork.LARGEST);

    private final float[] scales;
    private final boolean isShallow;

    // Two views of the same memory.
    private final IntBuffer ints;
    private final FloatBuffer floats;

    Scaler(ByteMatrix matrix) {
        scales = matrix.scales;
        isShallow = matrix.rows.length <= MAX_DEPTH;
        ByteBuffer bytes = ByteBuffer.allocate(scales.length * Integer.BYTES).order(ByteOrder.nativeOrder());
        ints = bytes.asIntBuffer();
        floats = bytes.asFloatBuffer();
    }

    /** Sets each sum to its start plus the scaled dot product. The first of those is at the given place. */
    void scale(int[] dots, int from, float unit, float[] start, float[] sums) {
        if (isShallow) {
            ints.put(0, dots, from, sums.length);
            floats.get(0, sums);
            for (int j = 0; j < sums.length; j++) {
                sums[j] = start[j] + (sums[j] - LARGE) * scales[j] * unit;
            }
        } else {
            for (int j = 0; j < sums.length; j++) {
                sums[j] = start[j] + (dots[from + j] - ZERO) * scales[j] * unit;
            }
        }
    }
}
