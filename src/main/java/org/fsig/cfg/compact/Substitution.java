package org.fsig.cfg.compact;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Dfa;
import org.fsig.automata.Nfa;
import org.fsig.automata.lazy.Pairs;
import org.fsig.cfg.Cfg;

/** Builds the whole automaton by inlining the calls, bottom-up. Each part is minimised before and after. */
final class Substitution {
    private Substitution() {}

    static Dfa run(Cfg grammar, List<Subautomaton> bottomUp, Budget budget) {
        Dfa[] done = new Dfa[grammar.symbolCount()];
        long held = 0;
        for (Subautomaton part : bottomUp) {
            try {
                Dfa filled = fill(grammar, part.nfa().toMinimalDfa(budget), done, budget);
                held += filled.stateCount() + 2L * filled.arcCount();
                budget.hold(held);
                done[part.symbol()] = filled;
            } catch (BudgetException e) {
                throw e.naming("the automaton of the component " + part.component());
            }
        }
        return done[grammar.start()];
    }

    /** Inlines a caller's calls. Calls of one nonterminal that return to the same state share a copy. */
    private static Dfa fill(Cfg grammar, Dfa caller, Dfa[] done, Budget budget) {
        var nfa = new Nfa.Builder();
        nfa.ensureState(caller.stateCount() - 1);
        Long2IntMap copies = new Long2IntOpenHashMap();
        for (int state = 0; state < caller.stateCount(); state++) {
            if (caller.isFinal(state)) {
                nfa.setFinal(state);
            }
            for (int arc = caller.firstArc(state); arc < caller.endArc(state); arc++) {
                int label = caller.label(arc);
                if (grammar.isTerminal(label)) {
                    nfa.addArc(state, label, caller.target(arc));
                    continue;
                }
                long call = Pairs.of(label, caller.target(arc));
                if (!copies.containsKey(call)) {
                    copies.put(call, nfa.addState());
                    nfa.embed(copies.get(call), done[label], caller.target(arc));
                    budget.spend(done[label].arcCount());
                    budget.hold(nfa.footprint());
                }
                nfa.addArc(state, Nfa.EPSILON, copies.get(call));
            }
        }
        return copies.isEmpty() ? caller : nfa.build().toMinimalDfa(budget);
    }
}
