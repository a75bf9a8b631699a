package org.fsig.automata.lazy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fsig.automata.Buckets;
import org.fsig.automata.Budget;
import org.fsig.automata.Nfa;
import org.fsig.automata.Recognizer;

/**
 * Automata that call each other without recursion, laid out for {@link Expansion}. Immutable.
 *
 * <p>A label below {@link #wordCount} reads that word. The label {@code wordCount + n} calls automaton n, which comes
 * earlier in the list; the last automaton is the top one. The states of all are numbered together. For each automaton,
 * the words that can begin it are precomputed, so that a call is made only if it can read the next word. Arcs
 * that lead to no final state are left out.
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
            int[] distances = distancesIn(nfa);
            for (int state = 0; state < nfa.stateCount(); state++) {
                states.add(layOut(nfa, state, offset, distances));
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

    /** Adds two distances. A finite sum stays finite, though it may then be too low. */
    static int sum(int first, int second) {
        return Math.max(first, second) == LazyDfa.UNREACHABLE
                ? LazyDfa.UNREACHABLE
                : (int) Math.min((long) first + second, LazyDfa.UNREACHABLE - 1);
    }

    /** The fewest words that an arc with this label reads. */
    private int lengthOf(int label) {
        return label == Nfa.EPSILON
                ? 0
                : label < wordCount
                        ? 1
                        : state(part(label - wordCount).opening()[0]).distance();
    }

    /** The fewest words from each state to a final one, by Dijkstra's algorithm on the reversed arcs. */
    private int[] distancesIn(Nfa nfa) {
        int[] sources = new int[nfa.arcCount()];
        int[] targets = new int[nfa.arcCount()];
        Arrays.setAll(targets, nfa::target);
        Buckets entering = Buckets.of(targets, nfa.stateCount());
        var queue = new LongHeapPriorityQueue();
        for (int state = 0; state < nfa.stateCount(); state++) {
            Arrays.fill(sources, nfa.firstArc(state), nfa.endArc(state), state);
            if (nfa.isFinal(state)) {
                queue.enqueue(Pairs.of(0, state));
            }
        }
        int[] distances = new int[nfa.stateCount()];
        Arrays.fill(distances, LazyDfa.UNREACHABLE);
        while (!queue.isEmpty()) {
            long nearest = queue.dequeueLong();
            int state = Pairs.second(nearest);
            if (Pairs.first(nearest) < distances[state]) {
                distances[state] = Pairs.first(nearest);
                for (int i = entering.starts[state]; i < entering.starts[state + 1]; i++) {
                    int arc = entering.items[i];
                    queue.enqueue(Pairs.of(sum(distances[state], lengthOf(nfa.label(arc))), sources[arc]));
                }
            }
        }
        return distances;
    }

    private State layOut(Nfa nfa, int state, int offset, int[] distances) {
        var skips = new IntArrayList();
        var words = new LongArrayList();
        var calls = new LongArrayList();
        for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
            int label = nfa.label(arc);
            int target = offset + nfa.target(arc);
            if (sum(lengthOf(label), distances[nfa.target(arc)]) == LazyDfa.UNREACHABLE) {
                continue;
            }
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
        return new State(
                nfa.isFinal(state), distances[state], skips.toIntArray(), words.toLongArray(), calls.toLongArray());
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
     * @param distance the fewest words to a final state of its own automaton
     * @param skips the states reached by an empty arc, or by a call that may read nothing
     * @param words sorted {@link Pairs} of a terminal and a target
     * @param calls pairs of a part and the state to return to
     */
    @SuppressWarnings("ArrayRecordComponent") // They are read in the innermost loop, and never leave the package.
    record State(boolean isFinal, int distance, int[] skips, long[] words, long[] calls) {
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
