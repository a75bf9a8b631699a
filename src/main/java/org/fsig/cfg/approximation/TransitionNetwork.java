package org.fsig.cfg.approximation;

import static org.fsig.automata.Nfa.EPSILON;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntUnaryOperator;
import org.fsig.automata.Budget;
import org.fsig.automata.Nfa;
import org.fsig.automata.Recognizer;
import org.fsig.automata.TupleTable;
import org.fsig.cfg.Grammar;
import org.fsig.cfg.Items;

/** Joins the rules of a grammar into one automaton, in which calls and returns are empty arcs. */
final class TransitionNetwork {
    private final Grammar grammar;
    private final Items items;
    private final int depth;
    private final IntUnaryOperator markers;
    private final Nfa.Builder nfa = new Nfa.Builder();

    /** A nonterminal and then its history: the items that called it, the latest first. */
    private final TupleTable instances = new TupleTable();

    /** For each instance, the state in which it begins. It ends in the next. */
    private final IntArrayList entries = new IntArrayList();

    /** The markers give for each item a label that is read on every visit to it, or {@link Nfa#EPSILON}. */
    TransitionNetwork(Grammar grammar, Items items, int depth, IntUnaryOperator markers) {
        this.grammar = grammar;
        this.items = items;
        this.depth = depth;
        this.markers = markers;
    }

    Nfa build(Budget budget) {
        int top = entryOf(IntArrayList.of(grammar.start()));
        nfa.addArc(Recognizer.START, EPSILON, top);
        nfa.setFinal(top + 1);
        for (int instance = 0; instance < instances.size(); instance++) {
            for (int item : items.initial(instances.get(instance, 0))) {
                addRule(instance, item);
                budget.spend((long) instances.length(instance)
                        * items.production(item).length());
                budget.hold(nfa.footprint() + instances.footprint());
            }
        }
        return nfa.build();
    }

    private void addRule(int instance, int initial) {
        int state = mark(entries.getInt(instance), initial);
        for (int item = initial; items.next(item) != Grammar.NO_SYMBOL; item++) {
            int next = nfa.addState();
            if (grammar.isTerminal(items.next(item))) {
                nfa.addArc(state, items.next(item), next);
            } else {
                int callee = entryOf(calledFrom(instance, item));
                nfa.addArc(state, EPSILON, callee);
                nfa.addArc(callee + 1, EPSILON, next);
            }
            state = mark(next, item + 1);
        }
        nfa.addArc(state, EPSILON, entries.getInt(instance) + 1);
    }

    private int mark(int state, int item) {
        int marker = markers.applyAsInt(item);
        if (marker == EPSILON) {
            return state;
        }
        int marked = nfa.addState();
        nfa.addArc(state, marker, marked);
        return marked;
    }

    private IntArrayList calledFrom(int instance, int item) {
        IntArrayList callee = IntArrayList.of(items.next(item), item);
        for (int i = 1; i < instances.length(instance); i++) {
            callee.add(instances.get(instance, i));
        }
        callee.size(Math.min(callee.size(), depth));
        return callee;
    }

    private int entryOf(IntArrayList instance) {
        int number = instances.intern(instance);
        if (number == entries.size()) {
            entries.add(nfa.addState());
            nfa.addState();
        }
        return entries.getInt(number);
    }
}
