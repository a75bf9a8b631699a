package org.fsig.cg3.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Enclosures;
import org.fsig.cg3.window.Links;
import org.fsig.cg3.window.Window;

/** {@code REMCOHORT}: takes the cohort out. The text after it stays, and its children pass to its parent. */
public final class RemoveCohort extends Operation {
    @Override
    public boolean apply(RuleHead rule, List<RuleHit> hits, Editor editor) {
        Cohort cohort = hits.get(0).cohort;
        // The cohort before the last gains a tag.
        editor.touched = cohort == cohort.window().last();
        remove(cohort, rule, editor);
        return true;
    }

    static void remove(Cohort cohort, RuleHead rule, Editor editor) {
        Window window = cohort.window();
        Enclosures.handOver(cohort, window.get(cohort.position() - 1));
        Cohort before = Enclosures.lastAfter(window.get(cohort.position() - 1));
        int offset = before.textAfter().length();
        before.takeTextOf(cohort);
        Cohort heir = Objects.requireNonNullElse(Links.parentOf(cohort), window.get(0));
        for (Cohort child : List.copyOf(Links.childrenOf(cohort))) {
            child.links().attachTo(heir == cohort ? null : heir);
        }
        cohort.links().attachTo(null);
        cohort.isRemoved = true;
        window.splice(cohort.position(), cohort.position() + 1, List.of(), editor.lines);
        cohort.readings.forEach(reading -> editor.discard(rule, cohort, reading));
        if (editor.isTracing()) {
            before.removedAfter = new ArrayList<>(before.removedAfter);
            before.removedAfter.add(new Cohort.Removed(cohort, offset));
            cohort.removedAfter.forEach(
                    gone -> before.removedAfter.add(new Cohort.Removed(gone.cohort(), offset + gone.offset())));
        }
    }

    @Override
    public boolean iterates() {
        return true;
    }

    @Override
    public boolean reopensRules() {
        return false;
    }
}
