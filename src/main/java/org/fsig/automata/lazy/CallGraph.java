package org.fsig.automata.lazy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fsig.automata.Budget;
import org.fsig.automata.Nfa;
import org.fsig.automata.Recognizer;

/**
 * Automata that call each other without recursion, laid out for {@link Expansion}. Immutable.
 *
 * <p>A label below {@link #wordCount} reads that word. The label {@code wordCount + n} calls automaton n, which comes
 * earlier in the list; the last automaton is the top one. The states of all are numbered together. For each automaton,
 * the words that can begin it are precomputed, so that a call is made only if it can read the next word.
 */
public final class CallGraph {
    private final int wordCount;
    private final List<Nfa> automata;
    private final List<State> states = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();

    public CallGraph(int wordCount, List<Nfa> bottomUp, Budget budget) {
        if (bottomUp.isEmpty()) {
            throw new IllegalArgumentException("there is no top automaton");
        }
        this.wordCount = wordCount;
        automata = List.copyOf(bottomUp);
        long held = 0;
        for (Nfa nfa : automata) {
            int offset = states.size();
            for (int state = 0; state < nfa.stateCount(); state++) {
                states.add(layOut(nfa, state, offset));
            }
            Part part = partFrom(offset);
            parts.add(part);
            held += part.first().size() / Integer.SIZE;
            budget.hold(held);
        }
    }

    public int wordCount() {
        return wordCount;
    }

    public List<Nfa> automata() {
        return automata;
    }

    /** The total number of states in all automata. */
    public int stateCount() {
        return states.size();
    }

    /** Copies this graph with its words renumbered. The new numbers are below the new count. */
    public CallGraph relabel(int newWordCount, IntUnaryOperator words, Budget budget) {
        IntUnaryOperator labels =
                label -> label < wordCount ? words.applyAsInt(label) : label - wordCount + newWordCount;
        return new CallGraph(
                newWordCount, automata.stream().map(nfa -> nfa.relabel(labels)).toList(), budget);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CallGraph that && wordCount == that.wordCount && automata.equals(that.automata);
    }

    @Override
    public int hashCode() {
        return automata.hashCode();
    }

    State state(int number) {
        return states.get(number);
    }

    Part part(int number) {
        return parts.get(number);
    }

    /** The automaton that a whole input must pass through. */
    Part top() {
        return parts.get(parts.size() - 1);
    }

    /** Adds the words that can be read next from the state, directly or in a call. */
    void addFirstWords(int state, BitSet words) {
        for (long arc : state(state).words()) {
            words.set(Pairs.first(arc));
        }
        for (long call : state(state).calls()) {
            words.or(part(Pairs.first(call)).first());
        }
    }

    private State layOut(Nfa nfa, int state, int offset) {
        var skips = new IntArrayList();
        var words = new LongArrayList();
        var calls = new LongArrayList();
        for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
            int label = nfa.label(arc);
            int target = offset + nfa.target(arc);
            if (label == Nfa.EPSILON) {
                skips.add(target);
            } else if (label < wordCount) {
                words.add(Pairs.of(label, target));
            } else {
                calls.add(Pairs.of(label - wordCount, target));
                if (part(label - wordCount).nullable()) {
                    skips.add(target);
                }
            }
        }
        Arrays.sort(words.elements(), 0, words.size());
        return new State(nfa.isFinal(state), skips.toIntArray(), words.toLongArray(), calls.toLongArray());
    }

    private Part partFrom(int offset) {
        IntArrayList opening = IntArrayList.of(offset + Recognizer.START);
        var seen = new IntOpenHashSet(opening);
        var first = new BitSet();
        boolean nullable = false;
        for (int i = 0; i < opening.size(); i++) {
            State state = state(opening.getInt(i));
            addFirstWords(opening.getInt(i), first);
            nullable |= state.isFinal();
            Arrays.stream(state.skips()).filter(seen::add).forEach(opening::add);
        }
        return new Part(opening.toIntArray(), first, nullable);
    }

    /**
     * A state with its arcs, by kind.
     *
     * @param skips the states reached by an empty arc, or by a call that may read nothing
     * @param words sorted {@link Pairs} of a terminal and a target
     * @param calls pairs of a part and the state to return to
     */
    @SuppressWarnings("ArrayRecordComponent") // They are read in the innermost loop, and never leave the package.
    record State(boolean isFinal, int[] skips, long[] words, long[] calls) {
        boolean reads() {
            return words.length + calls.length > 0;
        }
    }

    /**
     * One automaton of the graph.
     *
     * @param opening the start state and all that it skips to
     * @param first the words that can come first
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Part(int[] opening, BitSet first, boolean nullable) {}
}
