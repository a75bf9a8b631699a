package org.fsig.tagger.neural.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The bytes of a vector that are not zero, each in one int with its place. Not thread-safe. */
final class SparseVector {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long LOWER_BITS = 0x7f7f7f7f7f7f7f7fL;
    /** Multiplying by this moves the top bit of each byte of a long into the top byte. */
    private static final long GATHER_TOPS = 0x0002040810204081L;

    private final int[] entries = new int[2 * ByteNetwork.MAX_LENGTH + PairedMatrix.ROWS_AT_ONCE];
    private int size;
    private int length;

    static int placeOf(int entry) {
        return entry >> Byte.SIZE;
    }

    static int valueOf(int entry) {
        return (byte) entry;
    }

    SparseVector clear() {
        size = 0;
        length = 0;
        return this;
    }

    /** Appends one of the runs that lie end to end in an array. Their length is a multiple of eight. */
    SparseVector append(byte[] runs, int run, int runLength) {
        for (int done = 0; done < runLength; done += Long.SIZE) {
            int from = run * runLength + done;
            for (long mask = nonzero(runs, from, Math.min(Long.SIZE, runLength - done)); mask != 0; mask &= mask - 1) {
                int k = Long.numberOfTrailingZeros(mask);
                entries[size++] = (length + done + k) << Byte.SIZE | (runs[from + k] & 0xff);
            }
        }
        length += runLength;
        return this;
    }

    /** A bit for each byte that is not zero. A branch on each byte could not be predicted. */
    private static long nonzero(byte[] values, int from, int count) {
        long mask = 0;
        for (int k = 0; k < count; k += Long.BYTES) {
            // No value reaches 64, so only zero has none of the lower seven bits, and the others carry into the eighth.
            long tops = (((long) LONGS.get(values, from + k) & LOWER_BITS) + LOWER_BITS) & ~LOWER_BITS;
            mask |= (tops * GATHER_TOPS) >>> (Long.SIZE - Byte.SIZE) << k;
        }
        return mask;
    }

    /** The number of entries. */
    int size() {
        return size;
    }

    /** The entries, and so many more with the value zero. */
    int[] padded(int count) {
        Arrays.fill(entries, size, size + count, 0);
        return entries;
    }
}
