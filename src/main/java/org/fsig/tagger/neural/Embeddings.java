package org.fsig.tagger.neural;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;

/** A table of vectors by hash, quantised to a byte a value with a scale for each vector. */
public final class Embeddings {

    private static final int BUCKET_BITS = 14;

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
        for (int hash : hashes) {
            bucketStarts[bucketOf(hash) + 1]++;
        }
        for (int bucket = 1; bucket < bucketStarts.length; bucket++) {
            bucketStarts[bucket] += bucketStarts[bucket - 1];
        }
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

    private static int bucketOf(int hash) {
        return (hash - Integer.MIN_VALUE) >>> (Integer.SIZE - BUCKET_BITS);
    }

    /** Adds the vectors of those hashes that have one. All are found first, so that their fetches overlap. */
    void addTo(float[] sum, int... wanted) {
        int[] rows = new int[wanted.length];
        int count = 0;
        for (int hash : wanted) {
            int bucket = bucketOf(hash);
            rows[count] = Arrays.binarySearch(hashes, bucketStarts[bucket], bucketStarts[bucket + 1], hash);
            count += rows[count] >= 0 ? 1 : 0;
        }
        for (int i = 0; i < count; i += 2) {
            int second = rows[Math.min(i + 1, count - 1)];
            addTwo(sum, rows[i], second, i + 1 < count ? scales[second] : 0);
        }
    }

    private void addTwo(float[] sum, int first, int second, float secondScale) {
        byte[] bytes = values;
        float firstScale = scales[first];
        for (int j = 0, a = first * sum.length, b = second * sum.length; j < sum.length; j++) {
            sum[j] = sum[j] + bytes[a + j] * firstScale + bytes[b + j] * secondScale;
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
