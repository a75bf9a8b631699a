package org.fsig.cfg.approximation;

import static org.fsig.automata.Nfa.EPSILON;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntUnaryOperator;
import org.fsig.automata.Budget;
import org.fsig.automata.Nfa;
import org.fsig.automata.Recognizer;
import org.fsig.automata.TupleTable;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.DottedRules;

/**
 * Joins the rules of a grammar into one automaton. A rule is cut at its nonterminals: the piece before one leads to
 * where that begins, and the piece after it starts from where that ends.
 */
final class TransitionNetwork {
    private final Cfg grammar;
    private final DottedRules items;
    private final int depth;
    private final IntUnaryOperator markers;
    private final Nfa.Builder nfa = new Nfa.Builder();

    /** The instances. Each tuple is a nonterminal and then the items that called it, the latest first. */
    private final TupleTable instances = new TupleTable();

    /** The state in which each instance begins. The instance ends in the state with the next number. */
    private final IntArrayList entries = new IntArrayList();

    private final TupleTable paths = new TupleTable();

    /** Builds the network. {@code markers} gives the label read on each visit to an item, or {@link Nfa#EPSILON}. */
    TransitionNetwork(Cfg grammar, DottedRules items, int depth, IntUnaryOperator markers) {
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
                budget.hold(nfa.footprint() + instances.footprint() + paths.footprint());
            }
        }
        return nfa.build();
    }

    private void addRule(int instance, int initial) {
        IntArrayList path = IntArrayList.of(entries.getInt(instance));
        for (int item = initial; ; item++) {
            if (markers.applyAsInt(item) != EPSILON) {
                path.add(markers.applyAsInt(item));
            }
            if (items.next(item) == Cfg.NO_SYMBOL) {
                addPath(path, entries.getInt(instance) + 1);
                return;
            }
            if (grammar.isTerminal(items.next(item))) {
                path.add(items.next(item));
            } else {
                int callee = entryOf(calledFrom(instance, item));
                addPath(path, callee);
                path = IntArrayList.of(callee + 1);
            }
        }
    }

    /** Adds a path, given as a source state and then labels. A path that many rules share is added once. */
    private void addPath(IntArrayList path, int target) {
        path.add(target);
        int known = paths.size();
        if (paths.intern(path) == known) {
            nfa.addPath(path.getInt(0), path.subList(1, path.size() - 1), target);
        }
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
