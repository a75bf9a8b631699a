package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import org.fsig.automata.PairTable;
import org.fsig.automata.Recognizer;

/** Finds out what a rule's automaton remembers from one word to the next. Boundaries are given by their classes. */
final class WordMemory {
    /** A larger automaton is not examined, and counts as having a long memory. */
    private static final int MAX_STATES = 400;

    private WordMemory() {}

    /** The states that a boundary leads to. */
    static int[] statesBeforeWords(Bags bags, int[] boundaries) {
        var states = new BitSet();
        for (int state = 0; state < bags.dfa.stateCount(); state++) {
            for (int boundary : boundaries) {
                int target = bags.dfa.step(state, boundary);
                if (target != Recognizer.NO_STATE && !bags.isViolation(target)) {
                    states.set(target);
                }
            }
        }
        return states.stream().toArray();
    }

    /**
     * Whether any word and boundary settle each occurrence that began before them, and lead to one state from all the
     * states with no marker. A rule that is paid only once remembers for ever that it was broken.
     */
    static boolean isShort(Bags bags, int[] boundaries) {
        if (bags.marker == Bags.NO_MARKER || bags.dfa.stateCount() > MAX_STATES) {
            return false;
        }
        // Each pair is two states within a word that must become one. An open occurrence is paired with no state.
        var pairs = new PairTable();
        IntList ends = IntList.of(boundaries);
        BitSet unmarked = unmarkedStates(bags);
        if (canEnd(bags, unmarked)) {
            return false;
        }
        int first = Recognizer.NO_STATE;
        for (int state : statesBeforeWords(bags, boundaries)) {
            first = first == Recognizer.NO_STATE && unmarked.get(state) ? state : first;
            addSuccessors(bags, state, unmarked.get(state) ? first : Recognizer.NO_STATE, ends, pairs);
        }
        for (int pair = 0; pair < pairs.size(); pair++) {
            for (int end : boundaries) {
                if (step(bags, pairs.left(pair), end) != step(bags, pairs.right(pair), end)) {
                    return false;
                }
            }
            addSuccessors(bags, pairs.left(pair), pairs.right(pair), ends, pairs);
        }
        return true;
    }

    /** Whether a symbol can lead from one of the states to none, so that the rule could never be broken again. */
    private static boolean canEnd(Bags bags, BitSet states) {
        for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
            for (int symbolClass = 0; symbolClass < bags.classCount; symbolClass++) {
                if (symbolClass != bags.marker && step(bags, state, symbolClass) == Recognizer.NO_STATE) {
                    return true;
                }
            }
        }
        return false;
    }

    private static void addSuccessors(Bags bags, int left, int right, IntList boundaries, PairTable pairs) {
        for (int symbolClass = 0; symbolClass < bags.classCount; symbolClass++) {
            int nextLeft = step(bags, left, symbolClass);
            int nextRight = step(bags, right, symbolClass);
            if (nextLeft != nextRight && !boundaries.contains(symbolClass)) {
                pairs.intern(nextLeft, nextRight);
            }
        }
    }

    private static int step(Bags bags, int state, int symbolClass) {
        int target = state == Recognizer.NO_STATE ? state : bags.dfa.step(state, symbolClass);
        return target != Recognizer.NO_STATE && bags.isViolation(target) ? Recognizer.NO_STATE : target;
    }

    /** The states that are reached with no marker. */
    static BitSet unmarkedStates(Bags bags) {
        var seen = new BitSet();
        IntArrayList open = IntArrayList.of(Recognizer.START);
        while (!open.isEmpty()) {
            int state = open.popInt();
            if (state != Recognizer.NO_STATE && !seen.get(state)) {
                seen.set(state);
                for (int symbolClass = 0; symbolClass < bags.classCount; symbolClass++) {
                    open.add(symbolClass == bags.marker ? state : bags.dfa.step(state, symbolClass));
                }
            }
        }
        return seen;
    }
}
