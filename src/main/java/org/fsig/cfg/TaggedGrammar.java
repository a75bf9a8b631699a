package org.fsig.cfg;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.fsig.automata.Budget;
import org.fsig.automata.PairTable;
import org.fsig.automata.lazy.Pairs;
import org.jspecify.annotations.Nullable;

/**
 * A grammar whose rules hold <i>tags</i>: nonterminals that derive nothing, and stand for a text. It finds the tags
 * along a sentence's most probable derivation. Among equals, earlier alternatives win. Safe to share among threads.
 *
 * <p>The parser is Earley's, with Knuth's cheapest-first agenda (Nederhof 2003), so empty and cyclic rules need no
 * special care.
 */
public final class TaggedGrammar {
    /** The start of a tag's name. No notation allows it in the name of a rule. */
    private static final String MARK = "\0";

    private static final int INTS_PER_EDGE = 24;

    private static final Comparator<Edge> ORDER = Comparator.comparingDouble(Edge::cost)
            .thenComparingLong(Edge::lateness)
            .thenComparingInt(Edge::item);

    private final Cfg grammar;
    private final DottedRules items;
    private final Predictions predictions;

    public TaggedGrammar(Cfg grammar) {
        this.grammar = grammar;
        items = new DottedRules(grammar);
        predictions = new Predictions(grammar, items);
    }

    /** Adds a tag to a grammar, and returns its symbol. */
    public static int addTag(Cfg.Builder builder, String text) {
        int tag = builder.addSymbol(MARK + text, false);
        builder.add(tag, IntList.of());
        return tag;
    }

    public Cfg grammar() {
        return grammar;
    }

    /** The texts of the tags from left to right; or nothing if the words are no sentence. */
    public Optional<List<String>> tagsOf(List<String> words, Budget budget) {
        return Optional.ofNullable(new Agenda(grammar.terminals(words), budget).parse())
                .map(edge -> tagsUnder(edge, budget));
    }

    private List<String> tagsUnder(Edge top, Budget budget) {
        List<String> tags = new ArrayList<>();
        for (Deque<Edge> pending = new ArrayDeque<>(List.of(top)); !pending.isEmpty(); ) {
            Edge edge = pending.pop();
            String name = grammar.name(items.production(edge.item).left());
            if (name.startsWith(MARK)) {
                tags.add(name.substring(MARK.length()));
            }
            budget.spend(1);
            budget.hold(tags.size());
            Stream.of(edge.child, edge.before).filter(Objects::nonNull).forEach(pending::push);
        }
        return tags;
    }

    /**
     * A dotted rule over the words from one position up to another. Edges are never compared or hashed.
     *
     * @param lateness the sum of the indexes of the alternatives that it uses
     * @param before the edge with the dot one symbol earlier
     * @param child the finished edge for that symbol, if it is a nonterminal
     */
    private record Edge(
            int item,
            int from,
            int to,
            double cost,
            long lateness,
            @Nullable Edge before,
            @Nullable Edge child) {
        Edge over(Edge finished) {
            return new Edge(
                    item + 1, from, finished.to, cost + finished.cost, lateness + finished.lateness, this, finished);
        }
    }

    /** The parse of one sentence. */
    private final class Agenda {
        private final int[] sentence;
        private final Budget budget;
        private final Queue<Edge> queue = new PriorityQueue<>(ORDER);
        private final PairTable spans = new PairTable();
        private final PairTable taken = new PairTable();

        /** The edges that wait for a nonterminal, and its finished edges, by {@link Pairs} of it and a position. */
        private final Map<Long, List<Edge>> waiting = new HashMap<>();

        private final Map<Long, List<Edge>> finished = new HashMap<>();

        Agenda(int[] sentence, Budget budget) {
            this.sentence = sentence;
            this.budget = budget;
        }

        @Nullable
        Edge parse() {
            waitersFor(grammar.start(), 0);
            for (Edge edge = queue.poll(); edge != null; edge = queue.poll()) {
                budget.spend(INTS_PER_EDGE);
                budget.hold((long) INTS_PER_EDGE * (queue.size() + taken.size()));
                int next = items.next(edge.item);
                int left = items.production(edge.item).left();
                int known = taken.size();
                // Of a nonterminal's finished edges over one span, only the first counts.
                if (taken.intern(next == Cfg.NO_SYMBOL ? -1 - left : edge.item, spans.intern(edge.from, edge.to))
                        < known) {
                    continue;
                }
                if (next != Cfg.NO_SYMBOL) {
                    extend(edge, next);
                } else if (left == grammar.start() && edge.from == 0 && edge.to == sentence.length) {
                    return edge;
                } else {
                    finished.computeIfAbsent(Pairs.of(left, edge.from), unused -> new ArrayList<>())
                            .add(edge);
                    for (Edge waiter : waitersFor(left, edge.from)) {
                        queue.add(waiter.over(edge));
                    }
                }
            }
            return null;
        }

        private void extend(Edge edge, int next) {
            if (!grammar.isTerminal(next)) {
                waitersFor(next, edge.to).add(edge);
                finished.getOrDefault(Pairs.of(next, edge.to), List.of()).forEach(child -> queue.add(edge.over(child)));
            } else if (edge.to < sentence.length && sentence[edge.to] == next) {
                queue.add(new Edge(edge.item + 1, edge.from, edge.to + 1, edge.cost, edge.lateness, edge, null));
            }
        }

        /** The first call for a nonterminal at a position predicts its rules there. */
        private List<Edge> waitersFor(int symbol, int position) {
            return waiting.computeIfAbsent(Pairs.of(symbol, position), unused -> {
                predictions.forEach(symbol, sentence, position, item -> {
                    // Adding zero turns a negative zero into a plain one, so that the two are equal.
                    double cost = -Math.log(items.production(item).probability()) + 0.0;
                    int alternative = Collections.binarySearch(items.initial(symbol), item);
                    queue.add(new Edge(item, position, position, cost, alternative, null, null));
                });
                return new ArrayList<>();
            });
        }
    }
}
