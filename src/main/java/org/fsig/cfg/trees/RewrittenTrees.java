package org.fsig.cfg.trees;

import static org.fsig.automata.Nfa.EPSILON;
import static org.fsig.automata.Recognizer.START;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.Numbering;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedMachine;

/** The range of a machine of encodings composed with a {@link TreeTransducer}, on demand. */
final class RewrittenTrees implements WeightedMachine {
    private final WeightedMachine trees;
    private final TreeTransducer rewriting;
    private final Numbering<State> states = new Numbering<>();

    RewrittenTrees(WeightedMachine trees, TreeTransducer rewriting) {
        this.trees = trees;
        this.rewriting = rewriting;
        states.intern(new State(START, START, IntList.of()));
    }

    @Override
    public List<Arc> arcs(int number) {
        State state = states.get(number);
        if (!state.owed.isEmpty()) {
            return List.of(arc(state.owed, 0, state.inTrees, state.inRewriting));
        }
        List<Arc> arcs = new ArrayList<>();
        for (Arc arc : trees.arcs(state.inTrees)) {
            if (arc.isEmpty()) {
                arcs.add(arc(IntList.of(), arc.cost(), arc.target(), state.inRewriting));
                continue;
            }
            for (TreeTransducer.Step step : rewriting.steps(state.inRewriting, arc.label())) {
                arcs.add(arc(rewriting.output(step.output()), arc.cost() + step.cost(), arc.target(), step.target()));
            }
        }
        return arcs;
    }

    @Override
    public double finalCost(int number) {
        State state = states.get(number);
        return state.owed.isEmpty() ? trees.finalCost(state.inTrees) : Semiring.NO_PATH;
    }

    private Arc arc(IntList output, double cost, int inTrees, int inRewriting) {
        IntList owed = output.size() < 2 ? IntList.of() : output.subList(1, output.size());
        int target = states.intern(new State(inTrees, inRewriting, owed));
        return new Arc(output.isEmpty() ? EPSILON : output.getInt(0), cost, target);
    }

    /** A state of the composition. An arc has one label, so further labels of a step's output wait in {@code owed}. */
    private record State(int inTrees, int inRewriting, IntList owed) {}
}
