package org.fsig.parse.search.staged;

import java.util.Arrays;

/**
 * What it means for the readings of one word that a local rule is not at rest before it. An <i>effect</i> is that of
 * one rule in one state. A rule is given by its <i>place</i>: its group times {@link RuleGroup#SIZE}, plus its number
 * there. Readings are counted from 0. Not thread-safe.
 */
final class LocalEffects {
    /** The state after a reading, if that is the same as it would be from rest. */
    static final int USUAL = -1;

    private final RuleGroup[] groups;

    /** For each group, the members whose state can make a difference to some reading. */
    final int[] heeded;

    // For each group and reading: its block, and the members whose state can make a difference to it.
    private int[] blocks = {};
    private int[] heededByReading = {};
    private int readings;

    /** For each place, its latest effect. That may be left from another word. */
    private final int[] latest;

    // For each effect: its place and state; the least that it adds to any reading; whether readings differ in what
    // they get beyond that, and whether some lead to a state that is not the usual one.
    private int count;
    int[] places = {};
    private int[] states = {};
    long[] leastCosts = {};
    boolean[] isTelling = {};
    boolean[] isLasting = {};

    // For each effect and reading: what it costs beyond the least, and the state after it.
    private long[] costs = {};
    private int[] targets = {};

    LocalEffects(GrammarTables tables) {
        groups = tables.groups;
        heeded = new int[tables.localGroups];
        latest = new int[heeded.length * RuleGroup.SIZE];
    }

    /** Starts afresh, for the word whose readings are these arcs. */
    void reset(int[][] blocksOfArcs, int firstArc, int endArc) {
        count = 0;
        readings = endArc - firstArc;
        if (blocks.length < readings * heeded.length) {
            blocks = new int[2 * readings * heeded.length];
            heededByReading = new int[blocks.length];
        }
        for (int index = 0, at = 0; index < heeded.length; index++) {
            int all = 0;
            for (int arc = firstArc; arc < endArc; arc++, at++) {
                blocks[at] = blocksOfArcs[arc][index];
                heededByReading[at] = groups[index].heededBy(blocks[at]);
                all |= heededByReading[at];
            }
            heeded[index] = all;
        }
    }

    /** The number of an effect. The rule must be heeded. */
    int of(int place, int state) {
        int known = latest[place];
        return known < count && places[known] == place && states[known] == state ? known : add(place, state);
    }

    private int add(int place, int state) {
        makeRoom();
        int effect = count++;
        latest[place] = effect;
        places[effect] = place;
        states[effect] = state;
        RuleGroup group = groups[place / RuleGroup.SIZE];
        int member = place % RuleGroup.SIZE;
        int row = effect * readings;
        long least = Costs.INFINITE;
        boolean lasts = false;
        for (int i = row, at = place / RuleGroup.SIZE * readings; i < row + readings; i++, at++) {
            costs[i] = 0;
            targets[i] = USUAL;
            if ((heededByReading[at] >>> member & 1) != 0) {
                long step = group.machines[member].step(state, group.moveOf(blocks[at], member));
                long usual = group.stepFromRest(member, blocks[at]);
                costs[i] = group.costOf(member, step) - group.costOf(member, usual);
                targets[i] = StepTable.target(step) == StepTable.target(usual) ? USUAL : StepTable.target(step);
                lasts |= targets[i] != USUAL;
            }
            least = Costs.min(least, costs[i]);
        }
        long differences = 0;
        for (int i = row; i < row + readings; i++) {
            costs[i] -= least;
            differences |= costs[i];
        }
        leastCosts[effect] = least;
        isTelling[effect] = lasts || differences != 0;
        isLasting[effect] = lasts;
        return effect;
    }

    private void makeRoom() {
        if (count == places.length) {
            places = Arrays.copyOf(places, 2 * count + 1);
            states = Arrays.copyOf(states, places.length);
            leastCosts = Arrays.copyOf(leastCosts, places.length);
            isTelling = Arrays.copyOf(isTelling, places.length);
            isLasting = Arrays.copyOf(isLasting, places.length);
        }
        if ((count + 1) * readings > costs.length) {
            costs = Arrays.copyOf(costs, 2 * (count + 1) * readings);
            targets = Arrays.copyOf(targets, costs.length);
        }
    }

    /** Adds what an effect costs beyond the least to the cost of each reading, which start at the given index. */
    void addCosts(int effect, long[] sums, int first) {
        for (int i = 0, row = effect * readings; i < readings; i++) {
            sums[first + i] += costs[row + i];
        }
    }

    /** The state after a reading, or {@link #USUAL}. */
    int stateAfter(int effect, int reading) {
        return targets[effect * readings + reading];
    }
}
