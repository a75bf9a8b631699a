package org.fsig.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Language;
import org.fsig.automata.PairTable;
import org.fsig.automata.Recognizer;
import org.fsig.automata.SymbolClasses;
import org.fsig.automata.TupleTable;
import org.fsig.document.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The violations that {@code %cost each} adds to a rule: every offending occurrence after the first.
 *
 * <p>No finite deterministic automaton can count them. Under {@code A => _ .. B} any number of A may be waiting for a
 * B, and then all fail at once. So a state of the counter says, for each state of the marked automaton, in how many
 * ways markers can have been placed to get there.
 *
 * @param marked the readings with one offending occurrence between two {@link #MARKER}s
 */
public record Occurrences(Language<Symbol> marked) implements LazyPart {
    public static final Symbol MARKER = Symbol.hidden("#");

    @Override
    public SymbolClasses<Symbol> classes() {
        return marked.classes();
    }

    @Override
    public boolean rejectsAlone() {
        return false;
    }

    @Override
    public ViolationCounter start(Budget budget) {
        return new Counter(marked.dfa(), classes().classOf(MARKER), classes().count(), budget);
    }

    private static final class Counter implements ViolationCounter {
        // A state is a tuple: 1 if the first occurrence has been seen, the violations on entry, and then pairs of a
        // state of the marked automaton and its count.
        private static final int SEEN_FIRST = 0;
        private static final int ON_ENTRY = 1;
        private static final int PAIRS = 2;

        private final Dfa dfa;
        private final int marker;
        private final int labelCount;
        private final Budget budget;
        private final TupleTable states = new TupleTable();
        private @Nullable BitSet pastMarkers;

        Counter(Dfa dfa, int marker, int labelCount, Budget budget) {
            this.dfa = dfa;
            this.marker = marker;
            this.labelCount = labelCount;
            this.budget = budget;
            states.intern(IntArrayList.of(0, 0, Recognizer.START, 1));
        }

        @Override
        public int step(int state, int label) {
            SortedMap<Integer, Integer> moved = new TreeMap<>();
            withMarkers(state).forEach((from, count) -> add(moved, dfa.step(from, label), count));
            IntArrayList tuple = IntArrayList.of(0, 0);
            int certain = 0;
            for (Map.Entry<Integer, Integer> entry : moved.entrySet()) {
                if (acceptsWhateverFollows(entry.getKey())) {
                    certain = Math.min(MAX_COUNT, certain + entry.getValue());
                } else {
                    tuple.add(entry.getKey().intValue());
                    tuple.add(entry.getValue().intValue());
                }
            }
            tuple.set(SEEN_FIRST, certain > 0 ? 1 : states.get(state, SEEN_FIRST));
            tuple.set(ON_ENTRY, afterFirst(state, certain));
            budget.spend(tuple.size());
            return states.intern(tuple);
        }

        @Override
        public int onEntry(int state) {
            return states.get(state, ON_ENTRY);
        }

        @Override
        public int atEnd(int state) {
            int ending = 0;
            for (Map.Entry<Integer, Integer> entry : withMarkers(state).entrySet()) {
                ending = Math.min(MAX_COUNT, ending + (dfa.isFinal(entry.getKey()) ? entry.getValue() : 0));
            }
            return afterFirst(state, ending);
        }

        @Override
        public IntList guesses(int state) {
            for (int i = PAIRS; i < states.length(state); i += 2) {
                int count = states.get(state, i + 1);
                if (count > 1 && count < MAX_COUNT && pastMarkers().get(states.get(state, i))) {
                    IntArrayList innocent = states.tuple(state);
                    innocent.set(ON_ENTRY, 0);
                    innocent.set(i + 1, MAX_COUNT);
                    IntArrayList guilty = states.tuple(state);
                    guilty.set(SEEN_FIRST, 1);
                    guilty.set(ON_ENTRY, afterFirst(state, count));
                    guilty.removeElements(i, i + 2);
                    return IntList.of(states.intern(innocent), states.intern(guilty));
                }
            }
            return IntList.of();
        }

        /** The states of the marked automaton that come after both markers. */
        private BitSet pastMarkers() {
            if (pastMarkers == null) {
                pastMarkers = new BitSet();
                var seen = new PairTable();
                seen.intern(Recognizer.START, 0);
                for (int i = 0; i < seen.size(); i++) {
                    pastMarkers.set(seen.left(i), seen.right(i) == 2);
                    for (int arc = dfa.firstArc(seen.left(i)); arc < dfa.endArc(seen.left(i)); arc++) {
                        seen.intern(dfa.target(arc), Math.min(2, seen.right(i) + (dfa.label(arc) == marker ? 1 : 0)));
                    }
                }
            }
            return pastMarkers;
        }

        @Override
        public long footprint() {
            return states.footprint();
        }

        private int afterFirst(int state, int violations) {
            return states.get(state, SEEN_FIRST) == 1 ? violations : Math.max(0, violations - 1);
        }

        /** The counts of a state, with those that placing one or two markers here leads to. */
        private SortedMap<Integer, Integer> withMarkers(int state) {
            SortedMap<Integer, Integer> counts = new TreeMap<>();
            for (int i = PAIRS; i < states.length(state); i += 2) {
                for (int at = states.get(state, i); at != Recognizer.NO_STATE; at = dfa.step(at, marker)) {
                    add(counts, at, states.get(state, i + 1));
                }
            }
            return counts;
        }

        private static void add(Map<Integer, Integer> counts, int state, int count) {
            if (state != Recognizer.NO_STATE) {
                counts.merge(state, count, (a, b) -> Math.min(MAX_COUNT, a + b));
            }
        }

        private boolean acceptsWhateverFollows(int state) {
            return dfa.isFinal(state)
                    && IntStream.range(0, labelCount)
                            .allMatch(label -> label == marker || dfa.step(state, label) == state);
        }
    }
}
