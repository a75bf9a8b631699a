package org.fsig.cg3.operations;

import java.util.ArrayList;
import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;

/** {@code IFF}: selects the target where the contexts hold, and removes it where they do not. */
public final class Iff extends Operation {
    private final Select select = new Select();
    private final Remove remove;

    public Iff(RuleHead head) {
        remove = new Remove(head);
    }

    @Override
    public boolean apply(RuleHead rule, List<RuleHit> hits, Editor editor) {
        List<RuleHit> held = new ArrayList<>();
        for (RuleHit hit : hits) {
            if (hit.contextsHeld) {
                held.add(hit);
            }
        }
        if (held.size() == hits.get(0).cohort.readings.size()) {
            return false;
        }
        return held.isEmpty() ? remove.apply(rule, hits, editor) : select.apply(rule, held, editor);
    }

    @Override
    public boolean iterates() {
        return true;
    }

    @Override
    public boolean needsChoice() {
        return remove.needsChoice();
    }

    @Override
    public boolean actsOnFailure() {
        return true;
    }
}
