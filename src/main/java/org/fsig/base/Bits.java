package org.fsig.base;

/** Finds bits without a branch. */
public final class Bits {
    /** A de Bruijn sequence: its top six bits differ after every shift to the left. */
    private static final long SEQUENCE = 0x03f79d71b4cb0a89L;

    private static final int TOP_SIX = Long.SIZE - 6;
    private static final byte[] SHIFTS = new byte[Long.SIZE];

    static {
        for (int shift = 0; shift < Long.SIZE; shift++) {
            SHIFTS[(int) ((SEQUENCE << shift) >>> TOP_SIX)] = (byte) shift;
        }
    }

    private Bits() {}

    /**
     * The place of the lowest bit that is set, in a value other than 0. Under the quick compiler, which runs small
     * jobs, {@link Long#numberOfTrailingZeros} takes five branches that the processor cannot predict.
     */
    public static int lowest(long bits) {
        return SHIFTS[(int) (((bits & -bits) * SEQUENCE) >>> TOP_SIX)];
    }
}
