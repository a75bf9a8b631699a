package org.fsig.cfg.compact;

import static org.fsig.automata.Recognizer.START;
import static org.fsig.automata.Semiring.NO_PATH;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Nfa;
import org.fsig.automata.PairTable;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedAutomaton;
import org.fsig.automata.WeightedMachine;
import org.fsig.automata.WeightedMinimizer;
import org.fsig.cfg.Cfg;
import org.fsig.tools.filter.lattice.Arc;

/**
 * Builds a weighted automaton by inlining the calls, bottom-up, as {@link Substitution} does without weights. An
 * instance is one subautomaton with its calls inlined.
 */
final class WeightedSubstitution implements WeightedMachine {
    /** The copy that stands for the caller itself. */
    private static final int CALLER = -1;

    private final Nfa caller;
    private final Int2ObjectMap<WeightedAutomaton> done;
    private final Int2DoubleMap costs;

    /** The copies of called automata: pairs of a nonterminal and the caller's state to return to. */
    private final PairTable copies = new PairTable();

    /** The states: pairs of a copy and a state of its automaton. */
    private final PairTable states = new PairTable();

    private WeightedSubstitution(Nfa caller, Int2ObjectMap<WeightedAutomaton> done, Int2DoubleMap costs) {
        this.caller = caller;
        this.done = done;
        this.costs = costs;
        states.intern(CALLER, START);
    }

    static WeightedAutomaton run(
            Cfg grammar, List<Subautomaton> bottomUp, Int2DoubleMap costs, Semiring semiring, Budget budget) {
        Int2ObjectMap<WeightedAutomaton> done = new Int2ObjectOpenHashMap<>();
        long held = 0;
        for (Subautomaton part : bottomUp) {
            try {
                var inlined = WeightedAutomaton.of(new WeightedSubstitution(part.nfa(), done, costs), budget);
                WeightedAutomaton small = WeightedMinimizer.smallest(
                        WeightedMinimizer.withoutEmptyArcs(inlined, semiring, budget), semiring, budget);
                held += (long) WeightedAutomaton.INTS_PER_ARC * small.arcCount();
                budget.hold(held);
                done.put(part.symbol(), small);
            } catch (BudgetException e) {
                throw e.naming("the weighted automaton of the component " + part.component());
            }
        }
        return done.get(grammar.start());
    }

    @Override
    public List<Arc> arcs(int state) {
        int copy = states.left(state);
        int own = states.right(state);
        List<Arc> arcs = new ArrayList<>();
        if (copy == CALLER) {
            for (int arc = caller.firstArc(own); arc < caller.endArc(own); arc++) {
                arcs.add(callersArc(caller.label(arc), caller.target(arc)));
            }
        } else {
            WeightedAutomaton called = done.get(copies.left(copy));
            called.arcs(own)
                    .forEach(arc -> arcs.add(new Arc(arc.label(), arc.cost(), states.intern(copy, arc.target()))));
            arcs.add(new Arc(Nfa.EPSILON, called.finalCost(own), states.intern(CALLER, copies.right(copy))));
        }
        arcs.removeIf(arc -> arc.cost() == NO_PATH);
        return arcs;
    }

    private Arc callersArc(int label, int target) {
        if (done.containsKey(label)) {
            return new Arc(Nfa.EPSILON, 0, states.intern(copies.intern(label, target), START));
        }
        return costs.containsKey(label)
                ? new Arc(Nfa.EPSILON, costs.get(label), states.intern(CALLER, target))
                : new Arc(label, 0, states.intern(CALLER, target));
    }

    @Override
    public double finalCost(int state) {
        return states.left(state) == CALLER && caller.isFinal(states.right(state)) ? 0 : NO_PATH;
    }
}
