package org.fsig.cg3;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.fsig.base.IntPairs;
import org.fsig.cg3.contexts.Requirement;
import org.fsig.cg3.rules.Cg3Rule;
import org.fsig.cg3.window.LiveReading;
import org.fsig.cg3.window.SetMasks;

/** Finds the positions of a window at which a rule may apply, from the window's {@link SetMasks}. Immutable. */
final class RuleIndex {
    /** The limit on requirements for one rule. This many leave few positions, and more cost more than they save. */
    private static final int MAX_REQUIREMENTS = 8;

    private static final int NEEDS_CHOICE = 1;
    private static final int ON_MAIN_READING = 2;
    private static final int ON_SUBREADING = 4;

    final Cg3Rule[] rules;

    /** Whether the index is used. Tests turn it off to check that it skips only rules that would do nothing. */
    final boolean enabled;

    /** For each rule, the slot of its target. */
    private final int[] targets;

    private final byte[] kinds;

    /** For each rule, the slot of its first requirement, or else of its target. */
    private final int[] firstRequirements;

    /** A bit for each rule that may apply although no main reading matches its target. */
    private final long[] unconditional;

    /** The requirements, as triples of slot, lowest and highest offset. Rule r's start at {@code starts[r]}. */
    private final int[] requirements;

    private final int[] starts;

    /** For each slot, the rules that may gain positions when that slot's set does. */
    private final int[][] watchers;

    RuleIndex(List<Cg3Rule> all, int slots, boolean enabled) {
        rules = all.toArray(new Cg3Rule[0]);
        this.enabled = enabled;
        targets = new int[rules.length];
        kinds = new byte[rules.length];
        firstRequirements = new int[rules.length];
        unconditional = new long[(rules.length >>> 6) + 1];
        starts = new int[rules.length + 1];
        var triples = new IntArrayList();
        var watches = new IntArrayList();
        for (int r = 0; r < rules.length; r++) {
            int part = rules[r].head().part();
            targets[r] = rules[r].target().slot();
            kinds[r] = (byte) ((rules[r].needsChoice() ? NEEDS_CHOICE : 0)
                    | (part == 0 || part == LiveReading.ALL_PARTS ? ON_MAIN_READING : 0)
                    | (part != 0 ? ON_SUBREADING : 0));
            watches.add(targets[r]);
            watches.add(r);
            List<Requirement> needed = rules[r].requirements();
            firstRequirements[r] = needed.isEmpty() ? targets[r] : needed.get(0).slot();
            unconditional[r >>> 6] |= part != 0 || !enabled ? 1L << r : 0;
            for (Requirement each : needed.subList(0, Math.min(needed.size(), MAX_REQUIREMENTS))) {
                triples.add(each.slot());
                triples.add(each.offsets().low());
                triples.add(each.offsets().high());
                watches.add(each.slot());
                watches.add(r);
            }
            starts[r + 1] = triples.size();
        }
        requirements = triples.toIntArray();
        watchers = IntPairs.group(watches, slots);
    }

    /**
     * A mask that has at least the positions at which the rule would change something. It can gain a position only if
     * a set that the rule {@linkplain #watchers watches} does, or the masks are reshaped.
     */
    long candidates(int rule, SetMasks masks) {
        int kind = kinds[rule];
        long found = ((kind & ON_MAIN_READING) != 0 ? masks.positions[targets[rule]] : 0)
                | ((kind & ON_SUBREADING) != 0 ? masks.compound : 0);
        found &= (kind & NEEDS_CHOICE) != 0 ? masks.ambiguous : -1;
        for (int at = starts[rule]; found != 0 && at < starts[rule + 1]; at += 3) {
            found &= reaching(
                    masks.positions[requirements[at]], requirements[at + 1], requirements[at + 2], masks.exact);
        }
        return found;
    }

    /** Sets the bit of each rule whose target and first requirement are in the window, and clears the rest. */
    void findPossible(SetMasks masks, long[] possible) {
        long[] positions = masks.positions;
        System.arraycopy(unconditional, 0, possible, 0, possible.length);
        for (int r = 0; r < targets.length; r++) {
            long target = positions[targets[r]];
            long first = positions[firstRequirements[r]];
            possible[r >>> 6] |= (((target | -target) & (first | -first)) >>> 63) << r;
        }
    }

    /** The positions from which one of the given ones lies between the two offsets. */
    private static long reaching(long positions, int low, int high, boolean exact) {
        if (low == high) {
            return Long.rotateRight(positions, low);
        }
        if (positions == 0 || !exact) {
            return positions == 0 ? 0 : -1;
        }
        int last = Long.SIZE - 1 - Long.numberOfLeadingZeros(positions) - low;
        int first = Long.numberOfTrailingZeros(positions) - high;
        if (last < 0 || first >= Long.SIZE) {
            return 0;
        }
        return (last >= Long.SIZE - 1 ? -1 : (2L << last) - 1) & (first <= 0 ? -1 : -1L << first);
    }

    int[] watchers(int slot) {
        return watchers[slot];
    }
}
