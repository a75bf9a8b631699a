package org.fsig.tagger.neural;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;

/** A table of vectors by hash, quantised to a byte a value with a scale for each vector. */
public final class Embeddings {

    private static final int BUCKET_BITS = 11;

    /** The vectors' hashes, in rising order. */
    private final int[] hashes;

    private final float[] scales;

    /** The vectors end to end. */
    private final byte[] values;

    /** Where the hashes with each value of the top bits start. A search in a bucket misses the cache only once. */
    private final int[] bucketStarts;

    private Embeddings(int[] hashes, float[] scales, byte[] values) {
        this.hashes = hashes;
        this.scales = scales;
        this.values = values;
        bucketStarts = new int[(1 << BUCKET_BITS) + 1];
        for (int bucket = 1; bucket < bucketStarts.length - 1; bucket++) {
            int found = Arrays.binarySearch(hashes, Integer.MIN_VALUE + (bucket << (Integer.SIZE - BUCKET_BITS)));
            bucketStarts[bucket] = found >= 0 ? found : -found - 1;
        }
        bucketStarts[bucketStarts.length - 1] = hashes.length;
    }

    public static Embeddings of(int[] sortedHashes, Matrix vectors) {
        int size = vectors.width();
        float[] scales = new float[sortedHashes.length];
        byte[] values = new byte[scales.length * size];
        for (int row = 0; row < scales.length; row++) {
            for (float value : vectors.rows[row]) {
                scales[row] = Math.max(scales[row], Math.abs(value) / Byte.MAX_VALUE);
            }
            for (int j = 0; j < size; j++) {
                values[row * size + j] = (byte) Math.round(vectors.rows[row][j] / scales[row]);
            }
        }
        return new Embeddings(sortedHashes, scales, values);
    }

    /** Adds the vector with this hash, if there is one. */
    void addTo(float[] sum, int hash) {
        int bucket = (hash - Integer.MIN_VALUE) >>> (Integer.SIZE - BUCKET_BITS);
        int row = Arrays.binarySearch(hashes, bucketStarts[bucket], bucketStarts[bucket + 1], hash);
        if (row >= 0) {
            int from = row * sum.length;
            float scale = scales[row];
            for (int j = 0; j < sum.length; j++) {
                sum[j] += values[from + j] * scale;
            }
        }
    }

    /** The hashes have four bytes each, so that they are read in one copy. */
    void write(BinaryWriter out) {
        ByteBuffer bytes = ByteBuffer.allocate(hashes.length * Integer.BYTES);
        bytes.asIntBuffer().put(hashes);
        out.writeBytes(bytes.array());
        out.writeFloats(scales);
        out.writeBytes(values);
    }

    static Embeddings read(BinaryReader in) {
        return new Embeddings(toInts(in.readBytes()), in.readFloats(), in.readBytes());
    }

    private static int[] toInts(byte[] bytes) {
        int[] ints = new int[bytes.length / Integer.BYTES];
        ByteBuffer.wrap(bytes).asIntBuffer().get(ints);
        return ints;
    }
}
