package org.fsig.cfg.constraints;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;
import static org.fsig.automata.Semiring.NO_PATH;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.fsig.automata.Budget;
import org.fsig.automata.lazy.LazyDfa;
import org.fsig.automata.lazy.Pairs;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the cheapest reading of some words, perhaps with further words that a grammar allows. It applies only
 * the rules that an earlier try has broken (constraint relaxation; Tromble and Eisner 2006), so it works where the
 * intersection of all rules is far too large.
 */
final class ReadingSearch {
    /** The rules that one try adds. The readings found first break many rules that a good one never meets. */
    private static final int RULES_PER_TRY = 3;

    private static final int INTS_PER_NODE = 24;

    /** More than the slots of any word, so that nodes are ordered by the words still to come and then by slots. */
    private static final long SLOTS_PER_WORD = 1 << 10;

    private static final Comparator<Node> ORDER = Comparator.comparingDouble((Node node) -> node.cost)
            .thenComparingLong(node -> node.spot.distance)
            .thenComparingInt(node -> node.serial);

    private final TerminalSlots slots;
    private final List<RuleStepper> rules;
    private final Budget budget;
    private final boolean mustEnd;
    private final @Nullable LazyDfa grammar;
    private final Int2ObjectMap<Spot> junctions = new Int2ObjectOpenHashMap<>();
    private final Long2ObjectMap<Spot> wordStarts = new Long2ObjectOpenHashMap<>();
    private int spotCount;
    private final Spot goal = new Spot(IntList.of(), null, NO_STATE, -1);

    private ReadingSearch(
            TerminalSlots slots, List<RuleStepper> rules, boolean mustEnd, @Nullable LazyDfa grammar, Budget budget) {
        this.slots = slots;
        this.rules = rules;
        this.mustEnd = mustEnd;
        this.grammar = grammar;
        this.budget = budget;
    }

    /** The least cost of a sentence under the given rules; infinite if each reading breaks a hard or strict one. */
    static double cost(TerminalSlots slots, List<RuleStepper> rules, IntList words, Budget budget) {
        return new ReadingSearch(slots, rules, true, null, budget).relax(words, NO_STATE);
    }

    /** Whether the words have a reading that no hard or strict rule has rejected yet. */
    static boolean isViable(TerminalSlots slots, IntList words, Budget budget) {
        return new ReadingSearch(slots, slots.binding, false, null, budget).relax(words, NO_STATE) != NO_PATH;
    }

    /** Whether the words, which lead the grammar to the state, begin a sentence that it and the rules accept. */
    static boolean canFinish(TerminalSlots slots, IntList words, LazyDfa grammar, int state, Budget budget) {
        return new ReadingSearch(slots, slots.binding, true, grammar, budget).relax(words, state) != NO_PATH;
    }

    private double relax(IntList words, int state) {
        Spot start = junction(state);
        for (int i = words.size() - 1; i >= 0; i--) {
            start = before(start, slots.of(words.getInt(i), i == 0, budget));
        }
        List<RuleStepper> applied = new ArrayList<>();
        Set<RuleStepper> waiting = new LinkedHashSet<>(rules);
        while (true) {
            Node end = new Try(new RuleTuples(applied)).from(start);
            if (end == null) {
                return NO_PATH;
            }
            IntList path = pathTo(end);
            budget.spend((long) path.size() * waiting.size());
            List<RuleStepper> broken = waiting.stream()
                    .filter(rule -> rule.isBrokenBy(path, mustEnd))
                    .limit(RULES_PER_TRY)
                    .toList();
            if (broken.isEmpty()) {
                return end.cost;
            }
            applied.addAll(broken);
            broken.forEach(waiting::remove);
        }
    }

    private static IntList pathTo(Node end) {
        var path = new IntArrayList();
        for (Node node = end; node != null; node = node.parent) {
            if (node.choice != Node.NO_CHOICE) {
                path.add(node.choice);
            }
        }
        Collections.reverse(path);
        return path;
    }

    private Spot junction(int state) {
        return junctions.computeIfAbsent(
                state,
                unused -> new Spot(
                        IntList.of(), null, state, grammar == null ? 0 : SLOTS_PER_WORD * grammar.distance(state)));
    }

    private Spot before(Spot after, List<IntList> word) {
        Spot spot = after;
        for (int i = word.size() - 1; i >= 0; i--) {
            spot = new Spot(word.get(i), spot, NO_STATE, spot.distance + 1);
        }
        return spot;
    }

    /** A best-first search under the rules that are applied so far. */
    private final class Try {
        private final RuleTuples tuples;
        private final Queue<Node> queue = new PriorityQueue<>(ORDER);
        private final Long2DoubleMap leastCosts = new Long2DoubleOpenHashMap();
        private int nodeCount;

        Try(RuleTuples tuples) {
            this.tuples = tuples;
        }

        @Nullable
        Node from(Spot start) {
            offer(null, Node.NO_CHOICE, start, START, 0);
            for (Node node = queue.poll(); node != null; node = queue.poll()) {
                budget.hold((long) INTS_PER_NODE * nodeCount);
                if (node.spot.number == goal.number) {
                    return node;
                }
                if (node.cost > leastCosts.get(Pairs.of(node.spot.number, node.tuple))) {
                    continue;
                }
                if (node.spot.next == null) {
                    leaveJunction(node);
                    continue;
                }
                for (int i = 0; i < node.spot.slot.size(); i++) {
                    int choice = node.spot.slot.getInt(i);
                    int arc = tuples.arc(node.tuple, choice, budget);
                    offer(node, choice, node.spot.next, tuples.target(arc), node.cost + tuples.cost(arc));
                }
            }
            return null;
        }

        /** Tries one more word at each visit, since a grammar may offer thousands and one is usually enough. */
        private void leaveJunction(Node node) {
            int state = node.spot.state;
            if (!mustEnd) {
                offer(node, Node.NO_CHOICE, goal, START, node.cost);
            } else if (node.nextWord == 0 && (grammar == null || grammar.isFinal(state))) {
                offer(
                        node,
                        slots.sentenceEnd,
                        goal,
                        START,
                        node.cost + tuples.finalCost(node.tuple, slots.sentenceEnd, budget));
            }
            if (grammar == null) {
                return;
            }
            int word = node.spot.words(grammar).nextSetBit(node.nextWord);
            if (word < 0) {
                return;
            }
            node.nextWord = word + 1;
            queue.add(node);
            budget.spend(1);
            int target = grammar.step(state, word);
            if (target != NO_STATE) {
                Spot first = node.tuple == START
                        ? before(junction(target), slots.of(word, true, budget))
                        : wordStarts.computeIfAbsent(
                                Pairs.of(word, target),
                                unused -> before(junction(target), slots.of(word, false, budget)));
                offer(node, Node.NO_CHOICE, first, node.tuple, node.cost);
            }
        }

        private void offer(@Nullable Node parent, int choice, Spot spot, int tuple, double cost) {
            long key = Pairs.of(spot.number, tuple);
            if (cost < leastCosts.getOrDefault(key, NO_PATH)) {
                leastCosts.put(key, cost);
                queue.add(new Node(parent, choice, spot, tuple, cost, nodeCount++));
            }
        }
    }

    /** A place in the words: before a slot; or, if nothing is next, a junction at a state of the grammar. */
    private final class Spot {
        final int number = spotCount++;
        final IntList slot;
        final @Nullable Spot next;
        final int state;
        final long distance;
        private @Nullable BitSet words;

        Spot(IntList slot, @Nullable Spot next, int state, long distance) {
            this.slot = slot;
            this.next = next;
            this.state = state;
            this.distance = distance;
        }

        BitSet words(LazyDfa dfa) {
            if (words == null) {
                words = dfa.labels(state);
            }
            return words;
        }
    }

    private static final class Node {
        static final int NO_CHOICE = -1;

        final @Nullable Node parent;
        final int choice;
        final Spot spot;
        final int tuple;
        final double cost;
        final int serial;

        /** At a junction, the least word that has not been tried. */
        int nextWord;

        Node(@Nullable Node parent, int choice, Spot spot, int tuple, double cost, int serial) {
            this.parent = parent;
            this.choice = choice;
            this.spot = spot;
            this.tuple = tuple;
            this.cost = cost;
            this.serial = serial;
        }
    }
}
