package org.fsig.parse.search;

import static org.fsig.parse.search.GroupedMoves.SIZE;
import static org.fsig.parse.search.WordAutomaton.BOUNDARIES;
import static org.fsig.parse.search.WordAutomaton.FAILED;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;

/**
 * Runs the small rules of one {@linkplain GroupedMoves group} over paths. Their states are numbered through the whole
 * group, so a word and the boundary after it have one row of targets for all of them, and a step is a single look-up.
 * Rows are made as they are needed. Not thread-safe.
 */
final class GroupRows {
    /** The states that a byte can name. All rules share {@link WordAutomaton#FAILED}. */
    private static final int MAX_STATES = 1 << Byte.SIZE;

    private static final int MAX_STATES_OF_A_RULE = MAX_STATES / 2;

    /** The rules that go in step. Their states stay in registers, and their look-ups overlap. */
    private static final int IN_STEP = 8;

    private static final int UNKNOWN = 0;

    private final WordTransitions transitions;
    private final int group;

    /** A bit for each rule of the group that has room in the rows. */
    private int members;

    // For each rule, what is added to its states to number them, and the number of its state before the first word.
    private final int[] offsets = new int[SIZE];
    private final int[] firstStates = new int[SIZE];

    private final boolean[] accepting = new boolean[MAX_STATES];
    private int rowLength = 1;

    /** The rows end to end. */
    private byte[] targets = {};

    private int size = 1;

    /** For each of the group's moves, and then for each boundary, where the row starts. */
    private int[] starts = {};

    // The rules that are running: their places in the group, and their states.
    private final int[] places = new int[SIZE];
    private final int[] states = new int[SIZE];

    GroupRows(WordTransitions transitions, int group) {
        this.transitions = transitions;
        this.group = group;
        for (int place = 0; place < SIZE && group * SIZE + place < transitions.ruleCount(); place++) {
            WordAutomaton automaton = transitions.automaton(group * SIZE + place);
            int count = automaton.statesBeforeWords();
            if (count <= MAX_STATES_OF_A_RULE && rowLength + count - 1 <= MAX_STATES) {
                members |= 1 << place;
                offsets[place] = rowLength - 1;
                firstStates[place] = numberOf(place, automaton.stateBeforeFirstWord());
                for (int state = FAILED + 1; state < count; state++) {
                    accepting[rowLength++] = automaton.accepts(state);
                }
            }
        }
    }

    private int numberOf(int place, int state) {
        return state == FAILED ? FAILED : offsets[place] + state;
    }

    /** A bit for each rule of the group that this can run. */
    int members() {
        return members;
    }

    /**
     * Runs the members whose bits are set, and adds the numbers of those that reject the path to the set.
     *
     * @param rows has room for an int for each word
     */
    void run(int rules, LabelClass[] path, int[] rows, BitSet rejecting) {
        int count = 0;
        for (int place = 0; rules >> place != 0; place++) {
            places[count] = place;
            states[count] = firstStates[place];
            count += rules >> place & 1;
        }
        findRows(path, rows);
        for (int first = 0; first < count; first += IN_STEP) {
            runInStep(targets, rows, path.length / 2, first);
        }
        for (int i = 0; i < count; i++) {
            if (!accepting[states[i]]) {
                rejecting.set(group * SIZE + places[i]);
            }
        }
    }

    private void findRows(LabelClass[] path, int[] rows) {
        for (int word = 0, count = path.length / 2; word < count; word++) {
            int key = path[2 * word + 1].moves[group] * BOUNDARIES + path[2 * word + 2].number;
            int row = key < starts.length ? starts[key] : UNKNOWN;
            rows[word] = row != UNKNOWN ? row : addRow(key, path[2 * word + 1], path[2 * word + 2]);
        }
    }

    /** Lanes beyond the last rule hold states from earlier paths, which do no harm. */
    private void runInStep(byte[] table, int[] rows, int words, int first) {
        int a = states[first];
        int b = states[first + 1];
        int c = states[first + 2];
        int d = states[first + 3];
        int e = states[first + 4];
        int f = states[first + 5];
        int g = states[first + 6];
        int h = states[first + 7];
        for (int word = 0; word < words; word++) {
            int row = rows[word];
            a = table[row + a] & 0xff;
            b = table[row + b] & 0xff;
            c = table[row + c] & 0xff;
            d = table[row + d] & 0xff;
            e = table[row + e] & 0xff;
            f = table[row + f] & 0xff;
            g = table[row + g] & 0xff;
            h = table[row + h] & 0xff;
        }
        states[first] = a;
        states[first + 1] = b;
        states[first + 2] = c;
        states[first + 3] = d;
        states[first + 4] = e;
        states[first + 5] = f;
        states[first + 6] = g;
        states[first + 7] = h;
    }

    private int addRow(int key, LabelClass word, LabelClass boundary) {
        int row = size;
        size += rowLength;
        targets = ByteArrays.grow(targets, size);
        for (int place = 0; place < SIZE; place++) {
            if ((members >> place & 1) != 0) {
                WordAutomaton automaton = transitions.automaton(group * SIZE + place);
                int ofWord = transitions.moveOf(group * SIZE + place, word);
                int ofBoundary = transitions.moveOf(group * SIZE + place, boundary);
                for (int state = FAILED + 1; state < automaton.statesBeforeWords(); state++) {
                    int target = automaton.step(automaton.step(state, ofWord, 0), ofBoundary, 0);
                    targets[row + numberOf(place, state)] = (byte) numberOf(place, target);
                }
            }
        }
        starts = IntArrays.grow(starts, key + 1);
        starts[key] = row;
        return row;
    }

    /** Forgets the rows, which is necessary when the group's moves are numbered afresh. */
    void forget() {
        targets = new byte[0];
        starts = new int[0];
        size = 1;
    }

    /** The memory held, in ints. */
    long footprint() {
        return (long) targets.length / Integer.BYTES + starts.length;
    }
}
