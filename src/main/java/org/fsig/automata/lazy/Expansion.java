package org.fsig.automata.lazy;

import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import org.fsig.automata.Budget;
import org.fsig.automata.TupleTable;

/**
 * Determinises a {@link CallGraph} lazily: a state is built when an input first reaches it.
 *
 * <p>A <i>position</i> is a state of a subautomaton with a <i>continuation</i>, and a continuation is the set of
 * positions to return to. So the call stacks, of which there can be exponentially many, are a graph that shares its
 * nodes. Equal sets get equal numbers, and calls do not recur, so there are finitely many. A state of this automaton
 * is a set of positions too. A step takes time polynomial in the grammar and in the words read so far.
 */
public final class Expansion implements TrimmableDfa {
    /** The empty continuation: to return to it is to accept. */
    private static final int ACCEPT = 0;

    /** States from earlier inputs are kept only while they fill at most 1/CACHE_SHARE of the budget's memory. */
    private static final int CACHE_SHARE = 4;

    private static final int UNKNOWN = -2;
    private static final int INTS_PER_ARC = 6;

    private final CallGraph network;
    private Budget budget;

    /** The continuations. Each tuple holds sorted positions, of two ints each. */
    private TupleTable continuations = new TupleTable();

    /** The fewest words from each continuation to the end, as far as they have been asked for. */
    private final IntArrayList returnDistances = new IntArrayList();

    /** The states. Each tuple holds sorted positions, and then 1 if the state is final or else 0. */
    private TupleTable states = new TupleTable();

    private Long2IntMap arcs = new Long2IntOpenHashMap();

    public Expansion(CallGraph network, Budget budget) {
        this.network = network;
        this.budget = budget;
        addStart();
    }

    @Override
    public boolean restart(Budget next) {
        budget = next;
        if (budget.canHold(CACHE_SHARE * footprint())) {
            return true;
        }
        continuations = new TupleTable();
        returnDistances.clear();
        states = new TupleTable();
        arcs = new Long2IntOpenHashMap();
        addStart();
        return false;
    }

    private void addStart() {
        continuations.intern(new IntArrayList());
        close(LongArrayList.of(Pairs.of(network.top().opening()[0], ACCEPT)));
    }

    @Override
    public boolean isFinal(int state) {
        return states.get(state, states.length(state) - 1) == 1;
    }

    @Override
    public BitSet labels(int state) {
        var words = new BitSet();
        for (int i = 0; i < states.length(state) - 1; i += 2) {
            network.addFirstWords(states.get(state, i), words);
        }
        return words;
    }

    /** The call graph has no dead ends, so every label is live. */
    @Override
    public BitSet liveLabels(int state) {
        return labels(state);
    }

    @Override
    public int distance(int state) {
        // A continuation's positions have only earlier continuations.
        for (int next = returnDistances.size(); next < continuations.size(); next++) {
            returnDistances.add(next == ACCEPT ? 0 : nearest(continuations, next));
        }
        return isFinal(state) ? 0 : nearest(states, state);
    }

    /** The least distance to the end among the positions of a tuple. */
    private int nearest(TupleTable table, int tuple) {
        int least = UNREACHABLE;
        for (int i = 0; i + 1 < table.length(tuple); i += 2) {
            int own = network.state(table.get(tuple, i)).distance();
            least = Math.min(least, CallGraph.sum(own, returnDistances.getInt(table.get(tuple, i + 1))));
        }
        return least;
    }

    @Override
    public int step(int state, int word) {
        if (word < 0) {
            return NO_STATE;
        }
        int target = arcs.getOrDefault(Pairs.of(state, word), UNKNOWN);
        if (target == UNKNOWN) {
            LongArrayList moved = new Move(word).from(state);
            target = moved.isEmpty() ? NO_STATE : close(moved);
            arcs.put(Pairs.of(state, word), target);
            budget.hold(footprint());
        }
        return target;
    }

    /** The state that accepts whatever either of the two accepts. Either may be {@link #NO_STATE}. */
    public int union(int one, int other) {
        if (one == NO_STATE || other == NO_STATE || one == other) {
            return Math.max(one, other);
        }
        var positions = new LongArrayList();
        for (int state : new int[] {one, other}) {
            for (int i = 0; i < states.length(state) - 1; i += 2) {
                positions.add(Pairs.of(states.get(state, i), states.get(state, i + 1)));
            }
        }
        budget.spend(positions.size());
        IntArrayList tuple = asTuple(positions);
        tuple.add(isFinal(one) || isFinal(other) ? 1 : 0);
        return states.intern(tuple);
    }

    /** Estimates the memory of the states built so far, in ints. */
    public long footprint() {
        return continuations.footprint() + states.footprint() + (long) INTS_PER_ARC * arcs.size();
    }

    /** The state for the epsilon closure of the positions, returns from calls included. It empties the list. */
    private int close(LongArrayList pending) {
        var seen = new LongOpenHashSet();
        var returned = new BitSet();
        var reading = new LongArrayList();
        while (!pending.isEmpty()) {
            long position = pending.popLong();
            budget.spend(1);
            if (!seen.add(position)) {
                continue;
            }
            CallGraph.State state = network.state(Pairs.first(position));
            int continuation = Pairs.second(position);
            if (state.reads()) {
                reading.add(position);
            }
            for (int target : state.skips()) {
                pending.add(Pairs.of(target, continuation));
            }
            if (state.isFinal() && !returned.get(continuation)) {
                returned.set(continuation);
                addPositions(continuation, pending);
            }
        }
        IntArrayList tuple = asTuple(reading);
        tuple.add(returned.get(ACCEPT) ? 1 : 0);
        return states.intern(tuple);
    }

    private void addPositions(int continuation, LongArrayList positions) {
        for (int i = 0; i < continuations.length(continuation); i += 2) {
            positions.add(Pairs.of(continuations.get(continuation, i), continuations.get(continuation, i + 1)));
        }
    }

    private static IntArrayList asTuple(LongArrayList positions) {
        Arrays.sort(positions.elements(), 0, positions.size());
        var tuple = new IntArrayList(2 * positions.size() + 1);
        for (int i = 0; i < positions.size(); i++) {
            long position = positions.getLong(i);
            if (i == 0 || position != positions.getLong(i - 1)) {
                tuple.add(Pairs.first(position));
                tuple.add(Pairs.second(position));
            }
        }
        return tuple;
    }

    /** Computes the transition on one word. */
    private final class Move {
        private final int word;
        private final LongArrayList moved = new LongArrayList();

        /** For each part that is called, the positions to return to. */
        private final Int2ObjectSortedMap<LongArrayList> calls = new Int2ObjectRBTreeMap<>();

        Move(int word) {
            this.word = word;
        }

        /** The positions right after the word. Parts are entered from the top down, when all callers are known. */
        LongArrayList from(int state) {
            for (int i = 0; i < states.length(state) - 1; i += 2) {
                follow(network.state(states.get(state, i)), states.get(state, i + 1));
            }
            while (!calls.isEmpty()) {
                int part = calls.lastIntKey();
                int continuation = continuations.intern(asTuple(calls.remove(part)));
                for (int opening : network.part(part).opening()) {
                    follow(network.state(opening), continuation);
                }
            }
            return moved;
        }

        private void follow(CallGraph.State state, int continuation) {
            budget.spend(1L + state.calls().length);
            long[] words = state.words();
            int found = Arrays.binarySearch(words, Pairs.of(word, 0));
            for (int i = found < 0 ? -found - 1 : found; i < words.length && Pairs.first(words[i]) == word; i++) {
                moved.add(Pairs.of(Pairs.second(words[i]), continuation));
            }
            for (long call : state.calls()) {
                if (network.part(Pairs.first(call)).first().get(word)) {
                    call(Pairs.first(call), Pairs.second(call), continuation);
                }
            }
        }

        /** A call that ends its caller returns straight to the caller's continuation, so that more states are equal. */
        private void call(int part, int returnState, int continuation) {
            LongArrayList returns = calls.computeIfAbsent(part, unused -> new LongArrayList());
            CallGraph.State after = network.state(returnState);
            if (continuation != ACCEPT && after.isFinal() && !after.reads() && after.skips().length == 0) {
                budget.spend(continuations.length(continuation));
                addPositions(continuation, returns);
            } else {
                returns.add(Pairs.of(returnState, continuation));
            }
        }
    }
}
