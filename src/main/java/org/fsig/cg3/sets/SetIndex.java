package org.fsig.cg3.sets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.base.Bits;
import org.fsig.base.IntPairs;

/**
 * Finds all the sets that a reading matches, at a cost that depends on how many it matches and not on how many there
 * are. Truth spreads upwards from the tests that its tags pass: a set is looked at only when an operand that it needs
 * has turned out true. For a dynamic set the answer is "may match". Immutable.
 */
public final class SetIndex {
    private static final int[] NO_IDS = {};

    private final int slots;

    /** A search's state has a bit for each set in this many words, and after them a bit for each slot. */
    private final int setWords;

    /**
     * For each set, from {@code starts[id]} on: the number of its conditions, those conditions, and then the bits of
     * the state to set when it is true. A condition is an operand besides the one that triggers the set: twice its id,
     * plus one if it must be false.
     */
    private final int[] code;

    private final int[] starts;
    private final ThreadLocal<long[]> scratch;

    private final IntArrayList always = new IntArrayList();
    private final int[] alwaysTrue;
    private final Map<String, List<TagTest>> plain = new HashMap<>();
    private final Map<String, List<TagTest>> caseless = new HashMap<>();
    private final List<NumericTag> numeric = new ArrayList<>();
    private final PatternIndex tagPatterns = new PatternIndex();
    private final PatternIndex linePatterns = new PatternIndex();

    SetIndex(List<TagSet> all, int slots) {
        TagSet[] sets = all.toArray(new TagSet[0]);
        this.slots = slots;
        int[][] conditions = new int[sets.length][];
        Arrays.fill(conditions, NO_IDS);
        boolean[] used = new boolean[sets.length];
        var edges = new IntArrayList();
        for (int id = sets.length - 1; id >= 0; id--) {
            if (used[id] || sets[id].slot != TagSet.NO_SLOT) {
                for (TagSet operand : sets[id].operands) {
                    used[operand.id] = true;
                }
                conditions[id] = register(sets[id], edges);
            }
        }
        alwaysTrue = always.toIntArray();
        setWords = (sets.length + 63) >>> 6;
        int words = setWords + ((slots + 63) >>> 6);
        scratch = ThreadLocal.withInitial(() -> new long[words]);
        starts = new int[sets.length + 1];
        var entries = new IntArrayList();
        int[][] dependants = IntPairs.group(edges, sets.length);
        for (int id = 0; id < sets.length; id++) {
            entries.add(conditions[id].length);
            entries.addElements(entries.size(), conditions[id]);
            if (sets[id].slot != TagSet.NO_SLOT) {
                entries.add(bitOfSlot(sets[id]));
            }
            for (int dependant : dependants[id]) {
                // A set with no condition that is an operand of no other needs no visit, but only its slot.
                boolean isLast = !used[dependant] && conditions[dependant].length == 0;
                entries.add(isLast ? bitOfSlot(sets[dependant]) : dependant);
            }
            starts[id + 1] = entries.size();
        }
        code = entries.toIntArray();
    }

    private int bitOfSlot(TagSet set) {
        return (setWords << 6) + set.slot;
    }

    /** The number of sets that have a bit. */
    public int slots() {
        return slots;
    }

    /** Adds pairs of a trigger and this set to the edges, and returns the set's conditions. */
    private int[] register(TagSet set, IntArrayList edges) {
        int[] conditions = NO_IDS;
        List<TagSet> triggers = set.operands;
        if (set instanceof SetProduct) {
            triggers = List.of(rarest(set.operands));
            var others = new IntArrayList(set.operands.size());
            for (TagSet operand : set.operands) {
                if (operand != triggers.get(0)) {
                    others.add(2 * operand.id);
                }
            }
            conditions = others.toIntArray();
        } else if (set instanceof SetExclusion exclusion) {
            triggers = List.of(exclusion.included);
            conditions = exclusion.excluded.isDynamic() ? NO_IDS : new int[] {2 * exclusion.excluded.id + 1};
        } else if (set.operands.isEmpty() && !(set instanceof SetUnion)) {
            registerTest(set);
        }
        for (TagSet trigger : triggers) {
            edges.add(trigger.id);
            edges.add(set.id);
        }
        return conditions;
    }

    private void registerTest(TagSet set) {
        if (set instanceof PlainTag tag) {
            add(plain, tag.text, tag);
        } else if (set instanceof CaselessTag tag) {
            add(caseless, tag.folded, tag);
        } else if (set instanceof NumericTag tag) {
            numeric.add(tag);
        } else if (set instanceof PatternTag tag) {
            tagPatterns.add(tag.regex, tag.id);
        } else if (set instanceof LinePattern line) {
            linePatterns.add(line.regex, line.id);
        } else {
            always.add(set.id);
        }
    }

    private static void add(Map<String, List<TagTest>> tests, String key, TagTest test) {
        tests.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(test);
    }

    /** Guesses the rarest factor: a particular word if there is one, or else the one that was mentioned last. */
    private static TagSet rarest(List<TagSet> factors) {
        TagSet rarest = factors.get(0);
        for (TagSet factor : factors) {
            if (factor instanceof TagTest test && test.text.startsWith("\"")) {
                return factor;
            }
            rarest = factor.id > rarest.id ? factor : rarest;
        }
        return rarest;
    }

    /** The ids of the single-tag tests that the given tag passes. */
    int[] testsPassedBy(String tag) {
        var passed = new IntArrayList();
        for (TagTest test : plain.getOrDefault(tag, List.of())) {
            passed.add(test.id);
        }
        if (!caseless.isEmpty()) {
            for (TagTest test : caseless.getOrDefault(CaselessTag.fold(tag), List.of())) {
                passed.add(test.id);
            }
        }
        NumericRange number = numeric.isEmpty() ? null : NumericRange.of(tag);
        for (int i = 0; number != null && i < numeric.size(); i++) {
            if (numeric.get(i).range.overlaps(number)) {
                passed.add(numeric.get(i).id);
            }
        }
        tagPatterns.addMatches(tag, passed);
        return passed.toIntArray();
    }

    void addLineTests(String[] tags, IntArrayList passed) {
        if (!linePatterns.isEmpty()) {
            linePatterns.addMatches(String.join(" ", tags), passed);
        }
    }

    /** The bits, by slot, of the sets that a reading may match if it passes just these tests. */
    long[] setsMatchedGiven(int[] tests) {
        // Sets are visited in order of id, so the bits below the current one are truths, and those above, candidates.
        long[] state = scratch.get();
        Arrays.fill(state, 0);
        mark(state, tests);
        mark(state, alwaysTrue);
        int[] code = this.code;
        int[] starts = this.starts;
        for (int word = 0; word < setWords; word++) {
            for (long rest = state[word]; rest != 0; ) {
                long bit = rest & -rest;
                int id = (word << 6) + Bits.lowest(bit);
                int at = starts[id] + 1;
                long holds = 1;
                for (int end = at + code[at - 1]; at < end; at++) {
                    holds &= (state[code[at] >>> 7] >>> (code[at] >>> 1)) ^ code[at];
                }
                if (holds != 0) {
                    for (int end = starts[id + 1]; at < end; at++) {
                        state[code[at] >>> 6] |= 1L << code[at];
                    }
                } else {
                    state[word] &= ~bit;
                }
                rest = state[word] & -(bit << 1);
            }
        }
        return Arrays.copyOfRange(state, setWords, state.length);
    }

    private static void mark(long[] state, int[] ids) {
        for (int id : ids) {
            state[id >>> 6] |= 1L << id;
        }
    }
}
