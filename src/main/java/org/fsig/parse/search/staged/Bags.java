package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntRBTreeMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntUnaryOperator;
import org.fsig.automata.Dfa;
import org.fsig.automata.Language;
import org.fsig.automata.Recognizer;
import org.fsig.automata.TupleTable;
import org.fsig.document.Symbol;
import org.fsig.rules.Occurrences;
import org.fsig.rules.Rule;

/**
 * Runs a rule's automaton on bags: multisets of its states, in which {@link #BROKEN} counts violations. The automaton
 * of a rule with {@code %cost each} is the {@linkplain Occurrences marked} one, and a bag says in how many ways markers
 * can have been placed to reach each state. For any other rule a bag holds one state, or none after a violation. Bags
 * are numbered on demand. Not thread-safe.
 */
final class Bags {
    static final int EMPTY = 0;
    static final int NO_MARKER = -1;
    static final int BROKEN = -1;

    /** The cap on a count, which keeps costs from overflowing in a sentence of any length. */
    private static final int MAX_COUNT = 1 << 16;

    final Dfa dfa;
    final int marker;
    final int classCount;

    /** Pairs of a state and its count, in the order of the states. */
    private final TupleTable bags = new TupleTable();

    private final StepTable steps = new StepTable();

    Bags(Rule rule) {
        Language<Symbol> language = rule.lazyPart() instanceof Occurrences each ? each.marked() : rule.language();
        dfa = language.dfa();
        classCount = language.classes().count();
        marker = rule.lazyPart() == null ? NO_MARKER : language.classes().classOf(Occurrences.MARKER);
        bags.intern(new int[0], 0);
    }

    int of(int state) {
        return bags.intern(new int[] {state, 1}, 2);
    }

    int step(int bag, int symbolClass) {
        long known = steps.get(bag, symbolClass);
        if (known == StepTable.UNKNOWN) {
            var next = new Int2IntRBTreeMap();
            forEach(bag, (state, count) -> {
                if (state == BROKEN) {
                    add(next, BROKEN, count);
                }
                for (int at = state; at >= 0; at = afterMarker(at)) {
                    int target = dfa.step(at, symbolClass);
                    if (target != Recognizer.NO_STATE || marker == NO_MARKER) {
                        add(next, target == Recognizer.NO_STATE || isViolation(target) ? BROKEN : target, count);
                    }
                }
            });
            known = steps.put(bag, symbolClass, StepTable.step(intern(next), 0));
        }
        return StepTable.target(known);
    }

    int afterMarker(int state) {
        return marker == NO_MARKER ? Recognizer.NO_STATE : dfa.step(state, marker);
    }

    /** Whether the state is one of a marked automaton that accepts whatever follows. */
    boolean isViolation(int state) {
        boolean certain = marker != NO_MARKER && dfa.isFinal(state);
        for (int symbolClass = 0; certain && symbolClass < classCount; symbolClass++) {
            certain = symbolClass == marker || dfa.step(state, symbolClass) == state;
        }
        return certain;
    }

    /** The bag in which each state is replaced by a bag. The given bag has no violations. */
    int substitute(int bag, IntUnaryOperator bagOfState) {
        if (bags.length(bag) == 2 && bags.get(bag, 1) == 1) {
            return bagOfState.applyAsInt(bags.get(bag, 0));
        }
        var sum = new Int2IntRBTreeMap();
        forEach(
                bag,
                (state, times) -> forEach(
                        bagOfState.applyAsInt(state), (target, count) -> add(sum, target, (long) times * count)));
        return intern(sum);
    }

    int violations(int bag) {
        return bag != EMPTY && bags.get(bag, 0) == BROKEN ? bags.get(bag, 1) : 0;
    }

    int withoutViolations(int bag) {
        return violations(bag) == 0
                ? bag
                : bags.intern(new IntArrayList(bags.tuple(bag).subList(2, bags.length(bag))));
    }

    /** The violations if the reading ends here. */
    int violationsAtEnd(int bag) {
        long sum = violations(bag);
        for (int i = 0; i < bags.length(bag); i += 2) {
            for (int at = bags.get(bag, i); at >= 0; at = afterMarker(at)) {
                sum += dfa.isFinal(at) == (marker != NO_MARKER) ? bags.get(bag, i + 1) : 0;
            }
        }
        return (int) Math.min(MAX_COUNT, sum);
    }

    long footprint() {
        return bags.footprint() + steps.footprint();
    }

    private void forEach(int bag, Member action) {
        for (int i = 0; i < bags.length(bag); i += 2) {
            action.take(bags.get(bag, i), bags.get(bag, i + 1));
        }
    }

    private static void add(Int2IntMap counts, int state, long count) {
        counts.put(state, (int) Math.min(MAX_COUNT, counts.get(state) + count));
    }

    private int intern(Int2IntMap counts) {
        var tuple = new IntArrayList(2 * counts.size());
        for (Int2IntMap.Entry entry : counts.int2IntEntrySet()) {
            tuple.add(entry.getIntKey());
            tuple.add(entry.getIntValue());
        }
        return bags.intern(tuple);
    }

    private interface Member {
        void take(int state, int count);
    }
}
