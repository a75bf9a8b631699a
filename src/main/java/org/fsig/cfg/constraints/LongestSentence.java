package org.fsig.cfg.constraints;

import static org.fsig.automata.Recognizer.START;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import org.fsig.automata.Budget;
import org.fsig.automata.lazy.TrimmableDfa;

/** Finds the length of an automaton's longest string, by a depth-first search that stops at the first cycle. */
final class LongestSentence {
    /** A path is given up at this length, since a wide state of a {@link ConstrainedDfa} never closes a cycle. */
    private static final int MAX_LENGTH = 10_000;

    private static final int ON_PATH = -1;

    private LongestSentence() {}

    /** The length, which is 0 if there is no string; or nothing if the strings have no bound within the limit. */
    static OptionalInt of(TrimmableDfa dfa, Budget budget) {
        Int2IntMap longest = new Int2IntOpenHashMap();
        Deque<Visit> path = new ArrayDeque<>(List.of(new Visit(START, dfa.liveLabels(START))));
        longest.put(START, ON_PATH);
        while (!path.isEmpty()) {
            Visit visit = path.element();
            int word = visit.words.length() - 1;
            if (word < 0) {
                longest.put(path.pop().state, visit.longest);
                continue;
            }
            budget.spend(1);
            int target = dfa.step(visit.state, word);
            if (longest.get(target) == ON_PATH || path.size() > MAX_LENGTH) {
                return OptionalInt.empty();
            }
            if (longest.containsKey(target)) {
                visit.longest = Math.max(visit.longest, 1 + longest.get(target));
                visit.words.clear(word);
            } else {
                longest.put(target, ON_PATH);
                path.push(new Visit(target, dfa.liveLabels(target)));
            }
        }
        return OptionalInt.of(longest.get(START));
    }

    private static final class Visit {
        final int state;

        /** The words that are still to be followed. */
        final BitSet words;

        int longest;

        Visit(int state, BitSet words) {
            this.state = state;
            this.words = words;
        }
    }
}
