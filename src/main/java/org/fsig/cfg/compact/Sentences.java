package org.fsig.cfg.compact;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.fsig.automata.Budget;
import org.fsig.automata.lazy.LazyDfa;
import org.fsig.automata.lazy.Pairs;
import org.jspecify.annotations.Nullable;

/**
 * Lists what an automaton accepts, each string once, the shorter first. Strings are handed over as they are found.
 * The budget pays for the search, and not for their number: a dead end is entered only once.
 */
public final class Sentences {
    private static final int INTS_PER_ENTRY = 8;

    private final LazyDfa dfa;
    private final IntComparator order;
    private final Budget budget;
    private final Int2ObjectMap<int[]> sortedLabels = new Int2ObjectOpenHashMap<>();

    /** The outcome for each pair of a state and a number of words to go that leads to no sentence. */
    private final Long2ObjectMap<Outcome> deadEnds = new Long2ObjectOpenHashMap<>();

    private long held;

    /** Lists the automaton's strings. Strings of one length come in dictionary order, by the given order of labels. */
    public Sentences(LazyDfa dfa, IntComparator order, Budget budget) {
        this.dfa = dfa;
        this.order = order;
        this.budget = budget;
    }

    /** Lists the strings up to a length, and says whether there were any. */
    public boolean forEach(int maxLength, Action action) throws IOException {
        boolean any = false;
        Outcome outcome = Outcome.NOT_FINAL;
        for (long length = 0; length <= maxLength && outcome != Outcome.TOO_SHORT; length++) {
            outcome = search((int) length, action);
            any |= outcome == Outcome.SENTENCE;
        }
        return any;
    }

    /** Lists the strings of one length, and says whether there were any. */
    public boolean forEachOfLength(int length, Action action) throws IOException {
        return search(length, action) == Outcome.SENTENCE;
    }

    private Outcome search(int length, Action action) throws IOException {
        var words = new IntArrayList();
        Deque<Visit> path = new ArrayDeque<>();
        path.push(new Visit(START, length));
        while (true) {
            Visit visit = path.element();
            if (visit.next < visit.labels.length) {
                int label = visit.labels[visit.next++];
                int target = dfa.step(visit.state, label);
                Outcome known = knownOutcome(target, visit.remaining - 1);
                if (known == null) {
                    words.add(label);
                    path.push(new Visit(target, visit.remaining - 1));
                } else {
                    visit.learn(known);
                }
                continue;
            }
            if (visit.outcome != Outcome.SENTENCE) {
                deadEnds.put(Pairs.of(visit.state, visit.remaining), visit.outcome);
                hold(visit.labels.length, INTS_PER_ENTRY);
            } else if (visit.remaining == 0) {
                action.accept(words);
            }
            path.pop();
            if (path.isEmpty()) {
                return visit.outcome;
            }
            words.popInt();
            path.element().learn(visit.outcome);
        }
    }

    private @Nullable Outcome knownOutcome(int state, int remaining) {
        int distance = state == NO_STATE ? LazyDfa.UNREACHABLE : dfa.distance(state);
        if (distance > remaining) {
            return distance == LazyDfa.UNREACHABLE ? Outcome.TOO_SHORT : Outcome.NOT_FINAL;
        }
        return deadEnds.get(Pairs.of(state, remaining));
    }

    private int[] labelsOf(int state) {
        return sortedLabels.computeIfAbsent(state, unused -> {
            int[] labels = dfa.labels(state).stream().toArray();
            IntArrays.quickSort(labels, order);
            hold(labels.length, labels.length + INTS_PER_ENTRY);
            return labels;
        });
    }

    private void hold(int steps, int ints) {
        held += ints;
        budget.spend(steps);
        budget.hold(held);
    }

    /** Receives each string. The string is valid only during the call. */
    public interface Action {
        void accept(IntList labels) throws IOException;
    }

    /** How far the paths of some length from a state get. The constants are ordered from worst to best. */
    private enum Outcome {
        TOO_SHORT,
        NOT_FINAL,
        SENTENCE
    }

    private final class Visit {
        final int state;
        final int remaining;
        final int[] labels;
        int next;
        Outcome outcome = Outcome.TOO_SHORT;

        Visit(int state, int remaining) {
            this.state = state;
            this.remaining = remaining;
            labels = remaining == 0 ? IntArrays.EMPTY_ARRAY : labelsOf(state);
            if (remaining == 0) {
                outcome = dfa.isFinal(state) ? Outcome.SENTENCE : Outcome.NOT_FINAL;
            }
        }

        void learn(Outcome further) {
            if (further.compareTo(outcome) > 0) {
                outcome = further;
            }
        }
    }
}
