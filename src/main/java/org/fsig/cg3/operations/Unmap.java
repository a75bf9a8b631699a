package org.fsig.cg3.operations;

import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.RuleFlag;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;

/** {@code UNMAP}: takes the mapping tag off the only reading of a cohort, or off any reading if it is unsafe. */
public final class Unmap extends ReadingOperation {
    @Override
    public boolean apply(RuleHead rule, RuleHit hit, Editor editor) {
        boolean changed = (hit.cohort.readings.size() == 1 || rule.has(RuleFlag.UNSAFE)) && editor.unmap(hit.part);
        if (changed) {
            editor.trace(rule, hit.part);
        }
        return changed;
    }
}
