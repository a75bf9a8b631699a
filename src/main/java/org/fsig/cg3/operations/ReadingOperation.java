package org.fsig.cg3.operations;

import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;

/** An operation that works on each matching reading by itself. */
abstract class ReadingOperation extends Operation {
    @Override
    public final boolean apply(RuleHead rule, List<RuleHit> hits, Editor editor) {
        boolean changed = false;
        try {
            for (RuleHit hit : hits) {
                editor.bindings = hit.bindings;
                changed |= apply(rule, hit, editor);
            }
        } finally {
            hits.get(0).cohort.changed();
        }
        return changed;
    }

    /** Operates on one reading, and returns whether anything changed. */
    abstract boolean apply(RuleHead rule, RuleHit hit, Editor editor);
}
