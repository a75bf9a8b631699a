package org.fsig.automata;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** The regular operations on automata that share their labels. Every result is minimal. */
public final class Operations {
    private static final int MAX_SHRINKAGE = 3;

    private Operations() {}

    public static Dfa concatenate(List<Dfa> parts, Budget budget) {
        var nfa = new Nfa.Builder();
        int end = START;
        for (Dfa part : parts) {
            int next = nfa.addState();
            nfa.embed(end, part, next);
            budget.hold(nfa.footprint());
            end = next;
        }
        nfa.setFinal(end);
        return nfa.build().toMinimalDfa(budget);
    }

    public static Dfa union(List<Dfa> parts, Budget budget) {
        var nfa = new Nfa.Builder();
        int end = nfa.addState();
        for (Dfa part : parts) {
            nfa.embed(START, part, end);
            budget.hold(nfa.footprint());
        }
        nfa.setFinal(end);
        return nfa.build().toMinimalDfa(budget);
    }

    /** The union of two automata as their product, which unlike {@link #union} needs no subsets. */
    public static Dfa either(Dfa left, Dfa right, Budget budget) {
        var pairs = new PairTable();
        var result = new Dfa.Builder();
        pairs.intern(START, START);
        for (int pair = 0; pair < pairs.size(); pair++) {
            int one = pairs.left(pair);
            int other = pairs.right(pair);
            result.addState((one != NO_STATE && left.isFinal(one)) || (other != NO_STATE && right.isFinal(other)));
            int i = one == NO_STATE ? 0 : left.firstArc(one);
            int j = other == NO_STATE ? 0 : right.firstArc(other);
            int leftEnd = one == NO_STATE ? 0 : left.endArc(one);
            int rightEnd = other == NO_STATE ? 0 : right.endArc(other);
            budget.spend(1L + leftEnd - i + rightEnd - j);
            while (i < leftEnd || j < rightEnd) {
                int leftLabel = i < leftEnd ? left.label(i) : Integer.MAX_VALUE;
                int rightLabel = j < rightEnd ? right.label(j) : Integer.MAX_VALUE;
                int label = Math.min(leftLabel, rightLabel);
                result.addArc(
                        label,
                        pairs.intern(
                                label == leftLabel ? left.target(i++) : NO_STATE,
                                label == rightLabel ? right.target(j++) : NO_STATE));
            }
            budget.hold(pairs.footprint() + result.footprint());
        }
        return Minimizer.minimize(result.build(), budget);
    }

    public static Dfa star(Dfa body, Budget budget) {
        var nfa = new Nfa.Builder();
        nfa.embed(START, body, START);
        nfa.setFinal(START);
        return nfa.build().toMinimalDfa(budget);
    }

    /** {@code A ?*} over the labels below {@code labelCount}. It is never larger than A. */
    private static Dfa startingWith(Dfa prefix, int labelCount, Budget budget) {
        var result = new Dfa.Builder();
        for (int state = 0; state < prefix.stateCount(); state++) {
            result.addState(prefix.isFinal(state));
            if (prefix.isFinal(state)) {
                for (int label = 0; label < labelCount; label++) {
                    result.addArc(label, state);
                }
            } else {
                for (int arc = prefix.firstArc(state); arc < prefix.endArc(state); arc++) {
                    result.addArc(prefix.label(arc), prefix.target(arc));
                }
            }
            budget.hold(result.footprint());
        }
        return Minimizer.minimize(result.build(), budget);
    }

    /**
     * {@code ?* A ?*} over the labels below {@code labelCount}. The subset construction stops at the first match,
     * which keeps it far smaller than a concatenation would.
     */
    public static Dfa containing(Dfa part, int labelCount, Budget budget) {
        var nfa = new Nfa.Builder();
        int matched = nfa.addState();
        nfa.embed(START, part, matched);
        nfa.setFinal(matched);
        for (int label = 0; label < labelCount; label++) {
            nfa.addArc(START, label, START);
        }
        return startingWith(Determinizer.shortestMatches(nfa.build(), budget), labelCount, budget);
    }

    /** Replaces each label by another, or by {@link Nfa#EPSILON} to erase it. */
    public static Dfa relabel(Dfa dfa, IntUnaryOperator replacement, Budget budget) {
        var nfa = new Nfa.Builder();
        int end = nfa.addState();
        nfa.embed(START, dfa, end, replacement);
        nfa.setFinal(end);
        return nfa.build().toMinimalDfa(budget);
    }

    public static Dfa intersect(Dfa left, Recognizer right, Budget budget) {
        return Minimizer.minimize(
                filter(left, right, true, Integer.MAX_VALUE, budget).orElseThrow(), budget);
    }

    /**
     * The intersection, unless it has more states than the limit. A product with several times as many is given up
     * before it is complete, since minimising seldom gains that much.
     */
    static Optional<Dfa> intersectWithin(Dfa left, Recognizer right, int maxStates, Budget budget) {
        return filter(left, right, true, MAX_SHRINKAGE * maxStates, budget)
                .map(product -> Minimizer.minimize(product, budget))
                .filter(minimal -> minimal.stateCount() <= maxStates);
    }

    public static Dfa subtract(Dfa left, Recognizer right, Budget budget) {
        return Minimizer.minimize(
                filter(left, right, false, Integer.MAX_VALUE, budget).orElseThrow(), budget);
    }

    /** The complement of a language, over the labels below {@code labelCount}. */
    public static Dfa complement(Dfa dfa, int labelCount, Budget budget) {
        return subtract(Dfa.universal(labelCount), dfa, budget);
    }

    /**
     * Keeps the left automaton's strings on which the right one gives the verdict. The result is not minimal, and is
     * empty if it would have more states than the limit.
     */
    private static Optional<Dfa> filter(Dfa left, Recognizer right, boolean verdict, int maxStates, Budget budget) {
        var pairs = new PairTable();
        var result = new Dfa.Builder();
        pairs.intern(START, START);
        for (int pair = 0; pair < pairs.size(); pair++) {
            int state = pairs.left(pair);
            int other = pairs.right(pair);
            result.addState(left.isFinal(state) && (other != NO_STATE && right.isFinal(other)) == verdict);
            for (int arc = left.firstArc(state); arc < left.endArc(state); arc++) {
                int next = other == NO_STATE ? NO_STATE : right.step(other, left.label(arc));
                if (next != NO_STATE || !verdict) {
                    result.addArc(left.label(arc), pairs.intern(left.target(arc), next));
                }
            }
            budget.spend(1L + left.endArc(state) - left.firstArc(state));
            budget.hold(pairs.footprint() + result.footprint());
            if (pairs.size() > maxStates) {
                return Optional.empty();
            }
        }
        return Optional.of(result.build());
    }
}
