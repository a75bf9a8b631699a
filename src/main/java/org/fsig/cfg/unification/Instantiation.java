package org.fsig.cfg.unification;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.fsig.automata.Numbering;
import org.fsig.cfg.features.RuleSteps;
import org.fsig.cfg.features.Structure;
import org.fsig.cfg.features.Unifier;

/**
 * All ways to fill the daughters of one rule, as a layered graph. A state in layer i is the rule with i daughters
 * filled, of which only the bindings that still matter are kept, and an arc is a filler of the next {@link Slot}. The
 * graph stays from one iteration to the next, so each pair of a state and a filler is tried once.
 */
final class Instantiation {
    final RuleSteps steps;
    final List<Slot> slots = new ArrayList<>();

    private final Unifier unifier;
    private final List<Layer> layers = new ArrayList<>();

    /** The node that each state of the last layer builds. */
    private final IntArrayList results = new IntArrayList();

    Instantiation(RuleSteps steps, Unifier unifier) {
        this.steps = steps;
        this.unifier = unifier;
        layers.add(new Layer());
        for (int i = 0; i < steps.arity(); i++) {
            slots.add(new Slot(steps, i, unifier));
            layers.add(new Layer());
        }
        layers.get(0).stateOf(Structure.EMPTY);
    }

    /** Tries the combinations that are new, and passes each new mother on, to get the number of its node. */
    void advance(ToIntFunction<Structure> nodes) {
        for (int i = 0; i < slots.size(); i++) {
            extend(i);
        }
        Layer last = layers.get(slots.size());
        while (results.size() < last.states.size()) {
            Structure bindings = last.states.get(results.size());
            results.add(nodes.applyAsInt(steps.complete(bindings)));
        }
    }

    private void extend(int daughter) {
        Layer from = layers.get(daughter);
        Layer to = layers.get(daughter + 1);
        Slot slot = slots.get(daughter);
        for (int state = 0; state < from.states.size(); state++) {
            for (int filler = state < from.triedStates ? from.triedFillers : 0; filler < slot.fillerCount(); filler++) {
                Structure joined = steps.join(daughter, from.states.get(state), slot.bindings(filler));
                if (joined != null) {
                    IntList arcs = to.arcs.get(to.stateOf(joined));
                    arcs.add(state);
                    arcs.add(filler);
                    unifier.hold(2);
                }
            }
        }
        from.triedStates = from.states.size();
        from.triedFillers = slot.fillerCount();
    }

    IntList results() {
        return results;
    }

    /** The arcs into a state: pairs of a state in the layer before and a filler. */
    IntList arcsInto(int layer, int state) {
        return layers.get(layer).arcs.get(state);
    }

    private final class Layer {
        final Numbering<Structure> states = new Numbering<>();
        final List<IntList> arcs = new ArrayList<>();
        int triedStates;
        int triedFillers;

        int stateOf(Structure bindings) {
            int state = states.intern(bindings);
            if (state == arcs.size()) {
                arcs.add(new IntArrayList());
                unifier.hold(bindings.size());
            }
            return state;
        }
    }
}
