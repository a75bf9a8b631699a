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
        int[] rows = new int[wanted.length + 3];
        int count = 0;
        for (int hash : wanted) {
            int bucket = bucketOf(hash);
            rows[count] = Arrays.binarySearch(hashes, bucketStarts[bucket], bucketStarts[bucket + 1], hash);
            count += rows[count] >= 0 ? 1 : 0;
        }
        float[] factors = new float[count + 3];
        for (int i = 0; i < count; i++) {
            factors[i] = scales[rows[i]];
            rows[i] *= sum.length;
        }
        Arrays.fill(rows, count, count + 3, rows[0]);
        for (int i = 0; i < count; i += 4) {
            addFour(sum, rows, factors, i);
        }
    }

    private void addFour(float[] sum, int[] starts, float[] factors, int first) {
        byte[] bytes = values;
        int a = starts[first];
        int b = starts[first + 1];
        int c = starts[first + 2];
        int d = starts[first + 3];
        float ofA = factors[first];
        float ofB = factors[first + 1];
        float ofC = factors[first + 2];
        float ofD = factors[first + 3];
        for (int j = 0; j < sum.length; j++) {
            sum[j] = sum[j] + bytes[a + j] * ofA + bytes[b + j] * ofB + bytes[c + j] * ofC + bytes[d + j] * ofD;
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
