package org.fsig.cg3.operations;

import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.sets.TagSet;
import org.fsig.cg3.window.LiveReading;

/** {@code RESTORE}: brings back the removed readings that match a set. */
public final class Restore extends Operation {
    private final TagSet wanted;

    public Restore(TagSet wanted) {
        this.wanted = wanted;
    }

    @Override
    public boolean apply(RuleHead rule, List<RuleHit> hits, Editor editor) {
        RuleHit hit = hits.get(0);
        editor.bindings = hit.bindings;
        editor.current = hit.cohort;
        List<LiveReading> restored =
                hit.cohort.restore(reading -> reading.store == rule.store() && wanted.matches(reading.line, editor));
        if (restored.isEmpty()) {
            return false;
        }
        restored.forEach(reading -> editor.trace(rule, reading));
        editor.trace(rule, hit.part);
        return true;
    }
}
