package org.fsig.tools.find;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.fsig.document.Link;
import org.fsig.rules.compile.CompiledQuery;
import org.jspecify.annotations.Nullable;

/**
 * Conditions on some words of a sentence, and the search for words that meet them. The words are numbered variables.
 * The search backtracks, and where it can, it reaches each variable along a link from one that is bound.
 */
final class Conditions {
    private static final int UNBOUND = -1;

    private final List<Step> steps = new ArrayList<>();
    private final List<CompiledQuery> somewhere;
    private final BitSet kept;

    /** The number of steps after which every kept variable is bound. Further steps need to succeed only once. */
    private int decisiveSteps;

    /**
     * @param own the variables to bind; any others in the conditions are bound before the search
     * @param kept the variables that must all be different words, and whose values tell two solutions apart
     * @param somewhere expressions that must each match somewhere in the sentence
     */
    Conditions(BitSet own, BitSet kept, List<Test> tests, List<Edge> edges, List<CompiledQuery> somewhere) {
        this.kept = kept;
        this.somewhere = somewhere;
        var open = (BitSet) own.clone();
        List<Test> testsLeft = new ArrayList<>(tests);
        List<Edge> edgesLeft = new ArrayList<>(edges);
        int variable = UNBOUND;
        Edge via = null;
        while (true) {
            steps.add(new Step(
                    variable,
                    via,
                    takeOut(testsLeft, test -> !open.get(test.variable())),
                    takeOut(edgesLeft, edge -> !open.get(edge.from()) && !open.get(edge.to()))));
            decisiveSteps = variable == UNBOUND || kept.get(variable) ? steps.size() : decisiveSteps;
            if (open.isEmpty()) {
                return;
            }
            via = edgesLeft.stream()
                    .filter(edge -> open.get(edge.from()) != open.get(edge.to()))
                    .min(Comparator.comparing((Edge edge) -> !kept.get(open.get(edge.to()) ? edge.to() : edge.from()))
                            .thenComparing(edge -> edge instanceof Gap))
                    .orElse(null);
            variable = via == null
                    ? open.stream().filter(kept::get).findFirst().orElse(open.nextSetBit(0))
                    : open.get(via.to()) ? via.to() : via.from();
            open.clear(variable);
        }
    }

    private static <T> List<T> takeOut(List<T> items, Predicate<T> isReady) {
        List<T> ready = items.stream().filter(isReady).toList();
        items.removeIf(isReady);
        return ready;
    }

    /** An array with room for the word of each of so many variables. */
    static int[] unbound(int variables) {
        int[] words = new int[variables];
        Arrays.fill(words, UNBOUND);
        return words;
    }

    /**
     * Binds the variables in the array in each possible way, and asks each time whether to stop.
     *
     * @return whether the search was stopped
     */
    boolean search(Subject subject, int[] words, BooleanSupplier stop) {
        for (CompiledQuery expression : somewhere) {
            if (subject.ends(expression).isEmpty()) {
                return false;
            }
        }
        return steps.get(0).holds(subject, words)
                && bind(
                        subject,
                        words,
                        1,
                        decisiveSteps,
                        () -> bind(subject, words, decisiveSteps, steps.size(), () -> true) && stop.getAsBoolean());
    }

    private boolean bind(Subject subject, int[] words, int index, int end, BooleanSupplier stop) {
        if (index == end) {
            return stop.getAsBoolean();
        }
        Step step = steps.get(index);
        IntList reached = step.via() == null ? null : step.via().reach(subject, words, step.variable());
        int count = reached == null ? subject.size() : reached.size();
        subject.spend(count);
        boolean stopped = false;
        for (int i = 0; i < count && !stopped; i++) {
            int word = reached == null ? i : reached.getInt(i);
            if (!kept.get(step.variable()) || !isTaken(words, word)) {
                words[step.variable()] = word;
                stopped = step.holds(subject, words) && bind(subject, words, index + 1, end, stop);
                words[step.variable()] = UNBOUND;
            }
        }
        return stopped;
    }

    private boolean isTaken(int[] words, int word) {
        for (int variable = 0; variable < words.length; variable++) {
            if (words[variable] == word && kept.get(variable)) {
                return true;
            }
        }
        return false;
    }

    /** Binds one variable, and checks the conditions that this completes. The first step of a search binds none. */
    private record Step(int variable, @Nullable Edge via, List<Test> tests, List<Edge> edges) {
        boolean holds(Subject subject, int[] words) {
            for (Edge edge : edges) {
                if (!edge.holds(subject, words[edge.from()], words[edge.to()])) {
                    return false;
                }
            }
            for (Test test : tests) {
                if (!test.holds(subject, words[test.variable()])) {
                    return false;
                }
            }
            return true;
        }
    }

    /** Where an expression must match. */
    enum Side {
        BEFORE,
        WORD,
        AFTER
    }

    /** A condition on one word, or on what lies right beside it. */
    record Test(int variable, Side side, CompiledQuery expression) {
        boolean holds(Subject subject, int word) {
            return switch (side) {
                case BEFORE -> subject.ends(expression).get(subject.start(word));
                case WORD -> subject.scan(expression).matches(subject.start(word), subject.end(word));
                case AFTER -> subject.scan(expression).startsAt(subject.end(word));
            };
        }
    }

    /** A condition on two words. */
    sealed interface Edge {
        int from();

        int to();

        boolean holds(Subject subject, int first, int second);

        /** The words that the variable at one end can be, given the word at the other end. */
        IntList reach(Subject subject, int[] words, int variable);
    }

    /** The first word is the head of the second. */
    record Dependency(int from, int to, RelationSet relations) implements Edge {
        @Override
        public boolean holds(Subject subject, int first, int second) {
            Link link = subject.linkOf(second);
            return link.head() == first + 1 && relations.cover(link.relation());
        }

        @Override
        public IntList reach(Subject subject, int[] words, int variable) {
            return variable == to ? subject.dependents(words[from]) : subject.head(words[to]);
        }
    }

    /** The first word comes before the second, and all that lies between them matches an expression. */
    record Gap(int from, int to, CompiledQuery between) implements Edge {
        @Override
        public boolean holds(Subject subject, int first, int second) {
            return Collections.binarySearch(subject.followers(first, between), second) >= 0;
        }

        @Override
        public IntList reach(Subject subject, int[] words, int variable) {
            return variable == to ? subject.followers(words[from], between) : subject.forerunners(words[to], between);
        }
    }
}
