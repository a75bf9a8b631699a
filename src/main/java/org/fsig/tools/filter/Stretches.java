package org.fsig.tools.filter;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import org.fsig.automata.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The stretches of a hypothesis that pass a filter, from left to right. The longest is taken first, the earliest among
 * equals, and then the longest that overlaps none that is taken.
 *
 * @param wereLimited whether stretches over {@link #MAX_LENGTH_BY_RULES} were left untried
 */
public record Stretches(List<Stretch> found, boolean wereLimited) {
    /** Without a grammar any stretch may pass, so only the whole and those up to this length are judged. */
    public static final int MAX_LENGTH_BY_RULES = 40;

    private static final Comparator<Start> ORDER =
            Comparator.comparingInt((Start start) -> -start.length).thenComparingInt(Start::from);

    /** With a grammar, only the stretches that its automaton accepts are judged. */
    public static Stretches of(Filter filter, List<String> words, Budget budget) {
        boolean hasGrammar = filter.checks().stream().anyMatch(check -> !check.hasRules());
        NavigableMap<Integer, Stretch> found = new TreeMap<>();
        Queue<Start> queue = new PriorityQueue<>(ORDER);
        for (int from = 0; from < words.size(); from++) {
            queue.add(new Start(from, words.size() - from, null));
        }
        for (Start start = queue.poll(); start != null; start = queue.poll()) {
            int from = start.from;
            Map.Entry<Integer, Stretch> before = found.floorEntry(from);
            if (before != null && before.getValue().to > from) {
                continue;
            }
            int free = Objects.requireNonNullElse(found.higherKey(from), words.size()) - from;
            BitSet lengths = start.lengths != null
                    ? start.lengths
                    : hasGrammar
                            ? filter.possibleLengths(words.subList(from, from + free), budget)
                            : lengthsByRules(from, words.size());
            int length = lengths.previousSetBit(Math.min(start.length, free));
            if (length == start.length) {
                // The work of rules alone is linear in the number of words, so it is not added up.
                Budget share = hasGrammar ? budget : new Budget(budget.remaining());
                if (filter.judge(words.subList(from, from + length), share).passes()) {
                    found.put(from, new Stretch(from, from + length));
                    continue;
                }
                length = lengths.previousSetBit(length - 1);
            }
            if (length > 0) {
                queue.add(new Start(from, length, lengths));
            }
        }
        List<Stretch> all = List.copyOf(found.values());
        return new Stretches(
                all,
                !hasGrammar && words.size() > MAX_LENGTH_BY_RULES + 1 && !all.contains(new Stretch(0, words.size())));
    }

    private static BitSet lengthsByRules(int from, int wordCount) {
        var lengths = new BitSet();
        lengths.set(1, MAX_LENGTH_BY_RULES + 1);
        lengths.set(from == 0 ? wordCount : 1);
        return lengths;
    }

    /** The words from one index up to another. */
    public record Stretch(int from, int to) {}

    /**
     * The stretches that begin at a word.
     *
     * @param length a bound on the longest that has not been judged
     * @param lengths those that may pass; null until they are needed
     */
    private record Start(int from, int length, @Nullable BitSet lengths) {}
}
