package org.fsig.training.neural;

import java.util.SplittableRandom;

/** The dropout masks of one layer, kept from the forward pass for the backward one. Not thread-safe. */
final class Dropout {
    private final float[][] masks;
    private final SplittableRandom random;

    Dropout(int width, SplittableRandom random) {
        masks = new float[Batch.CAPACITY][width];
        this.random = random;
    }

    /** Zeroes values of the first rows at the given rate, and scales up the rest to keep the expected sum. */
    void forward(float[][] values, int count, float rate) {
        int threshold = Math.round(256 * rate);
        float scale = 256f / (256 - threshold);
        for (int word = 0; word < count; word++) {
            float[] mask = masks[word];
            long bits = 0;
            for (int j = 0; j < mask.length; j++) {
                // One random long serves eight values.
                bits = j % Long.BYTES == 0 ? random.nextLong() : bits >>> Byte.SIZE;
                mask[j] = scale * ((threshold - 1 - (int) (bits & 0xff)) >>> 31);
            }
        }
        backward(values, count);
    }

    /** Applies the same masks to the gradients. */
    void backward(float[][] values, int count) {
        for (int word = 0; word < count; word++) {
            float[] row = values[word];
            float[] mask = masks[word];
            for (int j = 0; j < row.length; j++) {
                row[j] *= mask[j];
            }
        }
    }
}
