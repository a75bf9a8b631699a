package org.fsig.cfg.constraints;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Semiring.NO_PATH;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fsig.automata.Budget;
import org.fsig.automata.PairTable;
import org.fsig.automata.TupleTable;
import org.fsig.automata.lazy.Pairs;
import org.fsig.rules.Rule;

/**
 * The intersection of some rules, built as far as it is run. It reads a {@linkplain ChoiceTable choice} at a step, at
 * the cost of the soft rules that this breaks. Its start is entered by no arc. Not thread-safe.
 */
public final class RuleTuples {
    private static final int STEPS_PER_RULE = 4;
    private static final int STATES_SAMPLED = 20_000;

    private final List<RuleStepper> rules;
    private final List<RuleStepper> lazyRules = new ArrayList<>();

    /** The states. Each tuple holds the state of each rule, and then 0 for the start or else 1. */
    private final TupleTable states = new TupleTable();

    /** The arcs so far, as pairs of a state and a choice. The two lists below are indexed by their numbers. */
    private final PairTable arcs = new PairTable();

    private final IntArrayList targets = new IntArrayList();
    private final DoubleArrayList costs = new DoubleArrayList();
    private final int[] next;

    public RuleTuples(List<RuleStepper> rules) {
        this.rules = List.copyOf(rules);
        rules.stream().filter(stepper -> stepper.rule().lazyPart() != null).forEach(lazyRules::add);
        next = new int[rules.size() + 1];
        states.intern(next, next.length);
        next[rules.size()] = 1;
    }

    /** The number of the arc on a choice, for {@link #target} and {@link #cost}. */
    int arc(int state, int choice, Budget budget) {
        budget.spend(1);
        int arc = arcs.intern(state, choice);
        if (arc == targets.size()) {
            double cost = 0;
            int i = 0;
            for (; i < rules.size() && cost != NO_PATH; i++) {
                long move = rules.get(i).step(states.get(state, i), choice);
                next[i] = Pairs.first(move);
                cost += rules.get(i).costOf(Pairs.second(move));
            }
            targets.add(cost == NO_PATH ? NO_STATE : states.intern(next, next.length));
            costs.add(cost);
            budget.spend((long) STEPS_PER_RULE * i);
            budget.hold(footprint());
        }
        return arc;
    }

    /** The state that an arc leads to, or {@link Recognizer#NO_STATE} if it breaks a hard or strict rule. */
    int target(int arc) {
        return targets.getInt(arc);
    }

    double cost(int arc) {
        return costs.getDouble(arc);
    }

    /** The least cost of each state that is reached through the slots, from states at the given costs. */
    public Int2DoubleMap advance(Int2DoubleMap from, List<IntList> slots, Budget budget) {
        return advance(from, slots, Integer.MAX_VALUE, budget).orElseThrow();
    }

    /** The same; or nothing if more states than the limit are reached at some slot. */
    Optional<Int2DoubleMap> advance(Int2DoubleMap from, List<IntList> slots, int limit, Budget budget) {
        Int2DoubleMap reached = from;
        for (IntList slot : slots) {
            Int2DoubleMap after = new Int2DoubleOpenHashMap();
            for (Int2DoubleMap.Entry entry : reached.int2DoubleEntrySet()) {
                for (int i = 0; i < slot.size(); i++) {
                    int arc = arc(entry.getIntKey(), slot.getInt(i), budget);
                    if (target(arc) != NO_STATE) {
                        after.mergeDouble(target(arc), entry.getDoubleValue() + cost(arc), Math::min);
                    }
                }
                if (after.size() > limit) {
                    return Optional.empty();
                }
            }
            reached = after;
        }
        return Optional.of(reached);
    }

    /** Replaces each state by all its {@linkplain RuleStepper#guesses guesses}, so that finitely many are reached. */
    Int2DoubleMap guess(Int2DoubleMap reached, Budget budget) {
        if (lazyRules.isEmpty()) {
            return reached;
        }
        Int2DoubleMap settled = new Int2DoubleOpenHashMap();
        reached.int2DoubleEntrySet()
                .forEach(entry -> guess(entry.getIntKey(), entry.getDoubleValue(), settled, budget));
        return settled;
    }

    private void guess(int state, double cost, Int2DoubleMap settled, Budget budget) {
        budget.spend(rules.size());
        for (int i = 0; i < rules.size(); i++) {
            long[] guesses = rules.get(i).guesses(states.get(state, i));
            for (long guess : guesses) {
                IntArrayList tuple = states.tuple(state);
                tuple.set(i, Pairs.first(guess));
                guess(states.intern(tuple), cost + rules.get(i).costOf(Pairs.second(guess)), settled, budget);
            }
            if (guesses.length > 0) {
                return;
            }
        }
        settled.mergeDouble(state, cost, Math::min);
    }

    /** The cost of reading the last boundary from a state, and ending there. */
    public double finalCost(int state, int sentenceEnd, Budget budget) {
        int arc = arc(state, sentenceEnd, budget);
        double cost = cost(arc);
        for (int i = 0; i < rules.size() && cost != NO_PATH; i++) {
            cost += rules.get(i).costOf(rules.get(i).atEnd(states.get(target(arc), i)));
        }
        budget.spend(rules.size());
        return cost;
    }

    /** The rule without which the latest states would be fewest. Among equals, it is the one with most states. */
    Optional<Rule> mostDividing() {
        int[] sample = IntStream.range(Math.max(0, states.size() - STATES_SAMPLED), states.size())
                .toArray();
        long[] hashes = Arrays.stream(sample)
                .mapToLong(state -> IntStream.range(0, rules.size())
                        .mapToLong(rule -> hash(state, rule))
                        .sum())
                .toArray();
        Rule found = null;
        long best = Long.MAX_VALUE;
        for (int rule = 0; rule < rules.size(); rule++) {
            var without = new LongOpenHashSet();
            var own = new IntOpenHashSet();
            for (int i = 0; i < sample.length; i++) {
                without.add(hashes[i] - hash(sample[i], rule));
                own.add(states.get(sample[i], rule));
            }
            long rank = Pairs.of(without.size(), STATES_SAMPLED - own.size());
            if (rank < best) {
                best = rank;
                found = rules.get(rule).rule();
            }
        }
        return Optional.ofNullable(found);
    }

    private long hash(int state, int rule) {
        return HashCommon.murmurHash3(Pairs.of(states.get(state, rule), rule + 1));
    }

    public long footprint() {
        long ints = states.footprint() + arcs.footprint() + 3L * targets.size();
        for (RuleStepper rule : lazyRules) {
            ints += rule.footprint();
        }
        return ints;
    }
}
