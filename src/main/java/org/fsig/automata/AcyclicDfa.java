package org.fsig.automata;

import static org.fsig.automata.Recognizer.START;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/** The minimal automaton of a finite language, numbered so that every arc leads to a higher state. */
public final class AcyclicDfa {
    private final Dfa dfa;

    AcyclicDfa(Dfa dfa) {
        this.dfa = dfa;
    }

    /** Converts a minimal automaton, or returns nothing if its language is infinite. */
    public static Optional<AcyclicDfa> of(Dfa minimal) {
        int[] waitingFor = new int[minimal.stateCount()];
        for (int arc = 0; arc < minimal.arcCount(); arc++) {
            waitingFor[minimal.target(arc)]++;
        }
        IntArrayList order = waitingFor[START] == 0 ? IntArrayList.of(START) : new IntArrayList();
        int[] numbers = new int[minimal.stateCount()];
        for (int next = 0; next < order.size(); next++) {
            int state = order.getInt(next);
            numbers[state] = next;
            for (int arc = minimal.firstArc(state); arc < minimal.endArc(state); arc++) {
                if (--waitingFor[minimal.target(arc)] == 0) {
                    order.add(minimal.target(arc));
                }
            }
        }
        if (order.size() < minimal.stateCount()) {
            return Optional.empty();
        }
        var sorted = new Dfa.Builder();
        for (int state : order) {
            sorted.addState(minimal.isFinal(state));
            for (int arc = minimal.firstArc(state); arc < minimal.endArc(state); arc++) {
                sorted.addArc(minimal.label(arc), numbers[minimal.target(arc)]);
            }
        }
        return Optional.of(new AcyclicDfa(sorted.build()));
    }

    public Dfa dfa() {
        return dfa;
    }

    /** Intersects this automaton with a machine, which is run only as far as this automaton's strings lead it. */
    public AcyclicDfa intersect(Recognizer other, Budget budget) {
        return AcyclicProduct.intersect(dfa, other, budget);
    }

    /** The exact number of strings. */
    public BigInteger count() {
        long[] counts = new long[dfa.stateCount()];
        for (int state = counts.length - 1; state >= START; state--) {
            long count = dfa.isFinal(state) ? 1 : 0;
            for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
                count += counts[dfa.target(arc)];
                if (count < 0) {
                    return countPastLong();
                }
            }
            counts[state] = count;
        }
        return BigInteger.valueOf(counts[START]);
    }

    private BigInteger countPastLong() {
        BigInteger[] counts = new BigInteger[dfa.stateCount()];
        for (int state = counts.length - 1; state >= START; state--) {
            BigInteger count = dfa.isFinal(state) ? BigInteger.ONE : BigInteger.ZERO;
            for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
                count = count.add(counts[dfa.target(arc)]);
            }
            counts[state] = count;
        }
        return counts[START];
    }

    /** Passes each string to the action, in dictionary order of labels. Check {@link #count} first: it may be huge. */
    public void forEachString(Consumer<int[]> action) {
        forEachString(Long.MAX_VALUE, action);
    }

    /** Passes at most the given number of strings to the action, in dictionary order of labels. */
    public void forEachString(long max, Consumer<int[]> action) {
        long left = max;
        int[] arcs = new int[dfa.stateCount()];
        int[] states = new int[dfa.stateCount()];
        int[] labels = new int[dfa.stateCount()];
        if (dfa.isFinal(START) && left-- > 0) {
            action.accept(new int[0]);
        }
        int depth = 0;
        while (depth >= 0 && left > 0) {
            if (arcs[depth] == dfa.endArc(states[depth])) {
                depth--;
                continue;
            }
            int arc = arcs[depth]++;
            labels[depth++] = dfa.label(arc);
            states[depth] = dfa.target(arc);
            arcs[depth] = dfa.firstArc(states[depth]);
            if (dfa.isFinal(states[depth])) {
                action.accept(Arrays.copyOf(labels, depth));
                left--;
            }
        }
    }
}
