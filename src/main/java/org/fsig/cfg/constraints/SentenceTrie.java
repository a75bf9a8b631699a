package org.fsig.cfg.constraints;

import static org.fsig.automata.Recognizer.START;
import static org.fsig.automata.Semiring.NO_PATH;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fsig.automata.AcyclicDfa;
import org.fsig.automata.Dfa;
import org.fsig.automata.WeightedMachine;
import org.fsig.tools.filter.lattice.Arc;

/** The sentences of an automaton without cycles as a trie, each with a cost that is computed for it alone. */
final class SentenceTrie implements WeightedMachine {
    private final Dfa dfa;
    private final ToDoubleFunction<IntList> costs;

    /** For each node, the automaton's state and the words that lead there. */
    private final IntArrayList states = IntArrayList.of(START);

    private final List<IntList> prefixes = new ArrayList<>(List.of(IntList.of()));

    SentenceTrie(AcyclicDfa sentences, ToDoubleFunction<IntList> costs) {
        dfa = sentences.dfa();
        this.costs = costs;
    }

    /** Makes the children of a node, so it must be called only once for each. */
    @Override
    public List<Arc> arcs(int node) {
        List<Arc> arcs = new ArrayList<>();
        for (int arc = dfa.firstArc(states.getInt(node)); arc < dfa.endArc(states.getInt(node)); arc++) {
            arcs.add(new Arc(dfa.label(arc), 0, states.size()));
            states.add(dfa.target(arc));
            var longer = new IntArrayList(prefixes.get(node));
            longer.add(dfa.label(arc));
            prefixes.add(longer);
        }
        return arcs;
    }

    @Override
    public double finalCost(int node) {
        return dfa.isFinal(states.getInt(node)) ? costs.applyAsDouble(prefixes.get(node)) : NO_PATH;
    }
}
