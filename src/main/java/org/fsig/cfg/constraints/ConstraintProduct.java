package org.fsig.cfg.constraints;

import static org.fsig.automata.Recognizer.START;
import static org.fsig.automata.Semiring.NO_PATH;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.PairTable;
import org.fsig.automata.WeightedMachine;
import org.fsig.tools.filter.lattice.Arc;

/**
 * The product of a grammar's automaton and the rules, projected onto the words. A state pairs one of the automaton with
 * one of the {@link RuleTuples}. The cheapest path for a string has the cost of its cheapest reading.
 */
final class ConstraintProduct implements WeightedMachine {
    private final Dfa grammar;
    private final TerminalSlots slots;
    private final RuleTuples tuples;
    private final Budget budget;
    private final PairTable states = new PairTable();

    ConstraintProduct(Dfa grammar, TerminalSlots slots, RuleTuples tuples, Budget budget) {
        this.grammar = grammar;
        this.slots = slots;
        this.tuples = tuples;
        this.budget = budget;
        states.intern(START, START);
    }

    @Override
    public List<Arc> arcs(int state) {
        Int2DoubleMap from = Int2DoubleMaps.singleton(states.right(state), 0);
        List<Arc> arcs = new ArrayList<>();
        for (int arc = grammar.firstArc(states.left(state)); arc < grammar.endArc(states.left(state)); arc++) {
            int word = grammar.label(arc);
            Int2DoubleMap after = tuples.advance(from, slots.of(word, state == START, budget), budget);
            for (Int2DoubleMap.Entry reached : tuples.guess(after, budget).int2DoubleEntrySet()) {
                arcs.add(new Arc(
                        word, reached.getDoubleValue(), states.intern(grammar.target(arc), reached.getIntKey())));
            }
        }
        budget.hold(tuples.footprint() + 2 * states.footprint());
        return arcs;
    }

    @Override
    public double finalCost(int state) {
        return grammar.isFinal(states.left(state))
                ? tuples.finalCost(states.right(state), slots.sentenceEnd, budget)
                : NO_PATH;
    }
}
