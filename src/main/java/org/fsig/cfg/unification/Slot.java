package org.fsig.cfg.unification;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.Numbering;
import org.fsig.cfg.features.RuleSteps;
import org.fsig.cfg.features.Structure;
import org.fsig.cfg.features.Unifier;
import org.fsig.cfg.features.Unifier.Checked;

/**
 * The place of one daughter in a rule, with the structures that fit it. Structures that bind the variables alike are
 * one <em>filler</em>, since the rest of the rule cannot tell them apart.
 */
final class Slot {
    private final RuleSteps rule;
    private final int daughter;
    private final Unifier unifier;

    private final Numbering<Structure> fillers = new Numbering<>();
    private final List<IntList> members = new ArrayList<>();

    Slot(RuleSteps rule, int daughter, Unifier unifier) {
        this.rule = rule;
        this.daughter = daughter;
        this.unifier = unifier;
    }

    /** Whether anything as specific as this structure could fit. */
    boolean admits(Checked structure) {
        return rule.admits(daughter, structure);
    }

    void offer(int number, Checked structure) {
        Structure bindings = rule.match(daughter, structure);
        if (bindings == null) {
            return;
        }
        int filler = fillers.intern(bindings);
        if (filler == members.size()) {
            members.add(new IntArrayList());
            unifier.hold(bindings.size());
        }
        members.get(filler).add(number);
        unifier.hold(1);
    }

    int fillerCount() {
        return fillers.size();
    }

    Structure bindings(int filler) {
        return fillers.get(filler);
    }

    /** The numbers of the structures that make up a filler. */
    IntList members(int filler) {
        return members.get(filler);
    }
}
