package org.fsig.cg3.operations;

import java.util.ArrayList;
import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.window.Cohort;

/** {@code ADDCOHORT}: puts a new cohort before or after the target. */
public final class AddCohort extends Operation {
    private final TagList tags;
    private final Anchoring anchoring;
    private final boolean attaches;

    /** Creates the operation. With {@code attaches}, the new cohort becomes a child of the target. */
    public AddCohort(TagList tags, Anchoring anchoring, boolean attaches) {
        this.tags = tags;
        this.anchoring = anchoring;
        this.attaches = attaches;
    }

    @Override
    public boolean apply(RuleHead rule, List<RuleHit> hits, Editor editor) {
        RuleHit hit = hits.get(0);
        editor.bindings = hit.bindings;
        editor.trace(rule, hit.part);
        List<Cohort> added = new ArrayList<>();
        for (List<String> run : NewCohorts.byForm(tags.spell(editor))) {
            added.add(NewCohorts.make(run, hit, rule, editor));
        }
        int at = anchoring.indexBeside(hit.cohort, editor);
        hit.cohort.window().splice(at, at, added, editor.lines);
        if (attaches) {
            added.forEach(cohort -> cohort.links().attachTo(hit.cohort));
        }
        return true;
    }
}
