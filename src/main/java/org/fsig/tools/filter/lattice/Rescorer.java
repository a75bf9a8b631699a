package org.fsig.tools.filter.lattice;

import static org.fsig.automata.Recognizer.START;
import static org.fsig.automata.Semiring.NO_PATH;

import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.PairTable;
import org.fsig.automata.WeightedMachine;
import org.fsig.cfg.trees.LanguageModel;

/**
 * Adds the costs of a language model to a lattice, and drops the paths that it has no tree for. The result is for
 * ranking: its arcs have no text to write.
 *
 * @param scale the factor for the model's costs
 */
public record Rescorer(LanguageModel model, double scale) {
    /** The number of paths up to which parsing each is cheaper than expanding the model. */
    private static final int FEW_PATHS = 1000;

    private static final int INTS_PER_ARC = 32;

    public WordLattice rescore(WordLattice lattice, Budget budget) {
        var few = BigInteger.valueOf(Math.max(FEW_PATHS, lattice.arcCount()));
        return lattice.paths().count().compareTo(few) <= 0 ? pathByPath(lattice, budget) : product(lattice, budget);
    }

    WordLattice pathByPath(WordLattice lattice, Budget budget) {
        Map<List<String>, Double> ownCosts = new LinkedHashMap<>();
        lattice.paths().forEachString(path -> {
            IntList labels = IntList.of(path);
            double cost = labels.intStream()
                    .mapToDouble(label -> lattice.arc(label).cost())
                    .sum();
            ownCosts.merge(lattice.words(labels), cost, Math::min);
        });
        var chains = new ListLatticeBuilder(lattice.origin());
        ownCosts.forEach((words, own) -> {
            double cost = model.cost(words, budget);
            if (cost != NO_PATH) {
                chains.add(words, own + scale * cost);
            }
        });
        return chains.build();
    }

    /** Intersects the lattice with the model. Each node pairs a state of the lattice with a state of the model. */
    WordLattice product(WordLattice lattice, Budget budget) {
        WeightedMachine machine = model.machine(budget);
        Dfa graph = lattice.paths().dfa();
        var nodes = new PairTable();
        int end = nodes.intern(Dfa.NO_STATE, Dfa.NO_STATE);
        int start = nodes.intern(START, START);
        List<Arc> arcs = new ArrayList<>();
        for (int node = start; node < nodes.size(); node++) {
            int state = nodes.right(node);
            if (graph.isFinal(nodes.left(node)) && machine.finalCost(state) != NO_PATH) {
                arcs.add(new Arc(node, end, null, scale * machine.finalCost(state), 0, ""));
            }
            for (int next = graph.firstArc(nodes.left(node)); next < graph.endArc(nodes.left(node)); next++) {
                Arc arc = lattice.arc(graph.label(next));
                for (WeightedMachine.Arc step : steps(machine, state, arc, budget)) {
                    int target = nodes.intern(graph.target(next), step.target());
                    arcs.add(new Arc(node, target, arc.word(), arc.cost() + scale * step.cost(), arc.line(), ""));
                }
            }
            budget.hold((long) INTS_PER_ARC * arcs.size());
        }
        return WordLattice.of(lattice.origin(), arcs, nodes.size(), start, end);
    }

    /** The model's moves on an arc. On an arc with no word, the model stays where it is. */
    private List<WeightedMachine.Arc> steps(WeightedMachine machine, int state, Arc arc, Budget budget) {
        String word = arc.word();
        if (word == null) {
            return List.of(new WeightedMachine.Arc(0, 0, state));
        }
        int label = model.label(word);
        budget.spend(machine.arcs(state).size());
        return machine.arcs(state).stream()
                .filter(step -> step.label() == label)
                .toList();
    }
}
