package org.fsig.cfg.unification;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.fsig.automata.Numbering;

/**
 * All ways to fill the daughters of one rule, as a layered graph. A state in layer i is the rule with i daughters
 * filled, of which only the bindings that still matter are kept, and an arc is a filler of the next {@link Slot}. The
 * graph stays from one iteration to the next, so each pair of a state and a filler is tried once.
 */
final class Instantiation {

    final List<Slot> slots = new ArrayList<>();

    private final Category mother;
    private final Restrictor restrictor;
    private final Unifier unifier;
    private final List<Layer> layers = new ArrayList<>();

    /** The node that each state of the last layer builds. */
    private final IntArrayList results = new IntArrayList();

    Instantiation(FeatureRule rule, Restrictor restrictor, Unifier unifier) {

        this.restrictor = restrictor;
        this.unifier = unifier;
        mother = rule.mother().restrict(restrictor, unifier.workspace);
        List<Category> daughters = rule.daughters();
        for (int i = 0; i <= daughters.size(); i++) {
            layers.add(new Layer(variables(daughters.subList(i, daughters.size()))));
        }
        for (int i = 0; i < daughters.size(); i++) {
            List<Category> others = new ArrayList<>(daughters);
            slots.add(new Slot(others.remove(i), variables(others), unifier));
        }
        layers.get(0).stateOf(Structure.EMPTY);
    }

    /** A restrictor that keeps the variables of the mother and of the given daughters. */
    private Restrictor variables(List<Category> daughters) {
        IntSet variables = new IntOpenHashSet(mother.variables());
        daughters.forEach(daughter -> variables.addAll(daughter.variables()));
        return Restrictor.keepingOnly(variables);
    }

    /** The restricted mother, with its variables unbound. */
    Structure mother() {
        return mother.body(unifier.workspace);
    }

    /** Tries the combinations that are new, and passes each new mother on, to get the number of its node. */
    void advance(ToIntFunction<Structure> nodes) {
        for (int i = 0; i < slots.size(); i++) {
            extend(layers.get(i), slots.get(i), layers.get(i + 1));
        }
        Layer last = layers.get(slots.size());
        while (results.size() < last.states.size()) {
            Structure bindings = last.states.get(results.size());
            results.add(nodes.applyAsInt(mother.instantiate(bindings, restrictor, unifier.workspace)));
        }
    }

    private void extend(Layer from, Slot slot, Layer to) {
        for (int state = 0; state < from.states.size(); state++) {
            for (int filler = state < from.triedStates ? from.triedFillers : 0; filler < slot.fillerCount(); filler++) {
                Structure joined = unifier.join(from.states.get(state), slot.bindings(filler), to.variables);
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
        final Restrictor variables;
        final Numbering<Structure> states = new Numbering<>();
        final List<IntList> arcs = new ArrayList<>();
        int triedStates;
        int triedFillers;

        Layer(Restrictor variables) {
            this.variables = variables;
        }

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
