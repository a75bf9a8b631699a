package org.fsig.cg3.window;

import java.util.Arrays;
import org.fsig.base.Bits;

/**
 * For each set, the positions in a window where some reading may match it, as the bits of one {@code long}. Positions
 * that are 64 apart share a bit. A set bit therefore means "perhaps" and a clear one "certainly not".
 */
public final class SetMasks {
    /** The mask of positions for each slot. */
    public final long[] positions;

    /** The positions of the cohorts with more than one reading. */
    public long ambiguous;

    /** The positions of the cohorts with subreadings. */
    public long compound;

    /** Whether the window is so short that no two positions share a bit. */
    public boolean exact;

    /** A bit for each slot whose mask has gained a position since the engine last cleared this. */
    public final long[] grown;

    /** Whether any bit of {@link #grown} is set. */
    public boolean anyGrown;

    /** Whether anything else has changed that may give a rule new targets. The engine clears it. */
    public boolean reshaped;

    public SetMasks(int slots) {
        positions = new long[slots];
        grown = new long[(slots + 63) >>> 6];
    }

    void load(Window window) {
        Arrays.fill(positions, 0);
        ambiguous = 0;
        compound = 0;
        exact = window.size() <= Long.SIZE;
        reshaped = true;
        for (int position = 0; position < window.size(); position++) {
            Cohort cohort = window.get(position);
            long bit = 1L << position;
            ambiguous |= cohort.readings.size() > 1 ? bit : 0;
            compound |= cohort.hasSubreadings ? bit : 0;
            addAll(cohort.bits, bit);
        }
    }

    private void addAll(long[] bits, long bit) {
        for (int word = 0; word < bits.length; word++) {
            for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
                positions[(word << 6) + Bits.lowest(rest)] |= bit;
            }
        }
    }

    void update(Window window, Cohort cohort, long[] oldBits) {
        long bit = 1L << cohort.position;
        boolean alone = cohort.position < Long.SIZE && cohort.position + Long.SIZE >= window.size();
        if (cohort.readings.size() > 1) {
            reshaped |= (ambiguous & bit) == 0;
            ambiguous |= bit;
        } else if (alone) {
            ambiguous &= ~bit;
        }
        long[] bits = cohort.bits;
        for (int word = 0; word < bits.length; word++) {
            long gained = bits[word] & ~oldBits[word];
            long flipped = alone ? bits[word] ^ oldBits[word] : gained;
            grown[word] |= gained;
            anyGrown |= gained != 0;
            for (; flipped != 0; flipped &= flipped - 1) {
                int slot = (word << 6) + Bits.lowest(flipped);
                positions[slot] = (gained & flipped & -flipped) != 0 ? positions[slot] | bit : positions[slot] & ~bit;
            }
        }
    }
}
