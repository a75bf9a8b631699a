package org.fsig.cfg.constraints;

import static org.fsig.automata.Semiring.NO_PATH;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fsig.automata.Budget;
import org.fsig.automata.TupleTable;
import org.fsig.automata.lazy.LazyDfa;
import org.fsig.automata.lazy.Pairs;
import org.fsig.automata.lazy.TrimmableDfa;
import org.jspecify.annotations.Nullable;

/**
 * The strings of a lazy automaton that have a reading which the hard and strict rules accept.
 *
 * <p>A state pairs a state of the grammar with the set of {@link RuleTuples} that the readings so far lead to. Where
 * that set grows too large, the state is <i>wide</i>: it stands for just the words that lead to it, and a {@link
 * ReadingSearch} answers each question about it.
 */
final class ConstrainedDfa implements TrimmableDfa {
    /** The usual bound on a set's size times the number of rules, which is what a step on each choice costs. */
    static final int MAX_SET_WORK = 10_000;

    private static final int CACHE_SHARE = 4;
    private static final int INTS_PER_STATE = 16;
    private static final int WIDE = -1;

    private final LazyDfa grammar;
    private final Supplier<TerminalSlots> source;
    private final int maxSetWork;
    private Budget budget;
    private Cache cache;

    ConstrainedDfa(LazyDfa grammar, Supplier<TerminalSlots> source, int maxSetWork, Budget budget) {
        this.maxSetWork = maxSetWork;
        this.grammar = grammar;
        this.source = source;
        this.budget = budget;
        cache = new Cache(source.get());
    }

    @Override
    public boolean restart(Budget next) {
        budget = next;
        if (grammar.restart(next) && budget.canHold(CACHE_SHARE * cache.footprint())) {
            return true;
        }
        cache = new Cache(source.get());
        return false;
    }

    @Override
    public int step(int state, int word) {
        long arc = Pairs.of(state, word);
        if (!cache.arcs.containsKey(arc)) {
            cache.arcs.put(arc, follow(state, word));
            budget.hold(cache.footprint());
        }
        return cache.arcs.get(arc);
    }

    private int follow(int number, int word) {
        State state = cache.states.get(number);
        int inGrammar = grammar.step(state.inGrammar, word);
        if (inGrammar == NO_STATE) {
            return NO_STATE;
        }
        int set = WIDE;
        if (state.set != WIDE) {
            Int2DoubleMap from = new Int2DoubleOpenHashMap();
            cache.sets.tuple(state.set).forEach((int tuple) -> from.put(tuple, 0));
            int limit = maxSetWork / (cache.slots.binding.size() + 1);
            Optional<Int2DoubleMap> reached =
                    cache.tuples.advance(from, cache.slots.of(word, number == START, budget), limit, budget);
            if (reached.isPresent() && reached.get().isEmpty()) {
                return NO_STATE;
            }
            set = reached.map(tuples -> cache.sets.intern(
                            IntArrayList.toList(tuples.keySet().intStream().sorted())))
                    .orElse(WIDE);
        }
        var target = new State(inGrammar, set, state, word);
        return set == WIDE
                ? cache.add(target)
                : cache.numbers.computeIfAbsent(Pairs.of(inGrammar, set), unused -> cache.add(target));
    }

    @Override
    public boolean isFinal(int number) {
        State state = cache.states.get(number);
        if (!grammar.isFinal(state.inGrammar)) {
            return false;
        }
        TerminalSlots slots = cache.slots;
        return state.set == WIDE
                ? ReadingSearch.cost(slots, slots.binding, state.words(), searchBudget()) != NO_PATH
                : cache.sets
                        .tuple(state.set)
                        .intStream()
                        .anyMatch(tuple -> cache.tuples.finalCost(tuple, slots.sentenceEnd, budget) != NO_PATH);
    }

    @Override
    public BitSet labels(int number) {
        State state = cache.states.get(number);
        return state.set != WIDE || ReadingSearch.isViable(cache.slots, state.words(), searchBudget())
                ? grammar.labels(state.inGrammar)
                : new BitSet();
    }

    @Override
    public BitSet liveLabels(int number) {
        var live = new BitSet();
        grammar.labels(cache.states.get(number).inGrammar).stream()
                .filter(word -> isLive(step(number, word)))
                .forEach(live::set);
        return live;
    }

    private boolean isLive(int number) {
        if (number != NO_STATE && !cache.searched.get(number)) {
            State state = cache.states.get(number);
            cache.live.set(
                    number, ReadingSearch.canFinish(cache.slots, state.words(), grammar, state.inGrammar, budget));
            cache.searched.set(number);
        }
        return number != NO_STATE && cache.live.get(number);
    }

    @Override
    public int distance(int number) {
        return grammar.distance(cache.states.get(number).inGrammar);
    }

    /** The search for one sentence is not charged, since the number of sentences listed has no limit. */
    private Budget searchBudget() {
        return new Budget(budget.remaining());
    }

    /**
     * A state, with the first arc that led to it.
     *
     * @param set the number of its set of tuples, or {@link #WIDE}
     */
    private record State(int inGrammar, int set, @Nullable State parent, int word) {
        IntList words() {
            var words = new IntArrayList();
            for (State state = this; state.parent != null; state = state.parent) {
                words.add(state.word);
            }
            Collections.reverse(words);
            return words;
        }
    }

    /** All that has been built, which is forgotten together. */
    private static final class Cache {
        final TerminalSlots slots;
        final RuleTuples tuples;
        final TupleTable sets = new TupleTable();
        final List<State> states = new ArrayList<>();

        /** The number of each state that is not wide, by the grammar's state and the set. */
        final Long2IntMap numbers = new Long2IntOpenHashMap();

        final Long2IntMap arcs = new Long2IntOpenHashMap();
        final BitSet searched = new BitSet();
        final BitSet live = new BitSet();

        Cache(TerminalSlots slots) {
            this.slots = slots;
            tuples = new RuleTuples(slots.binding);
            add(new State(START, sets.intern(IntArrayList.of(START)), null, 0));
        }

        int add(State state) {
            states.add(state);
            return states.size() - 1;
        }

        long footprint() {
            return tuples.footprint() + sets.footprint() + (long) INTS_PER_STATE * states.size() + 6L * arcs.size();
        }
    }
}
