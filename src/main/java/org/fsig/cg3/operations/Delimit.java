package org.fsig.cg3.operations;

import java.util.List;
import org.fsig.cg3.limits.RunawayException;
import org.fsig.cg3.rules.Cg3Rule;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Window;

/** {@code DELIMIT}: ends the window after the cohort. */
public final class Delimit extends Operation {
    @Override
    public boolean apply(RuleHead rule, List<RuleHit> hits, Editor editor) {
        Cohort cohort = hits.get(0).cohort;
        Window window = cohort.window();
        if (cohort == window.last() || window != editor.target.window()) {
            editor.postponed = true;
            return false;
        }
        RunawayException.check(window.cuts.incrementAndGet(), Cg3Rule.MAX_ROUNDS, "windows out of one");

        editor.cutOff = window.cohorts().subList(cohort.position() + 1, window.size());
        window.splice(cohort.position() + 1, window.size(), List.of(), editor.lines);
        return true;
    }

    @Override
    public boolean iterates() {
        return true;
    }
}
