package org.fsig.cg3.operations;

import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleFlag;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;

/** {@code REMOVE}: removes the matching readings, unless they are all that the cohort has. */
public final class Remove extends Operation {
    private final boolean unsafe;
    private final boolean unmapsLast;

    public Remove(RuleHead head) {
        unsafe = head.has(RuleFlag.UNSAFE);
        unmapsLast = head.has(RuleFlag.UNMAPLAST);
    }

    @Override
    public boolean apply(RuleHead rule, List<RuleHit> hits, Editor editor) {
        Cohort cohort = hits.get(0).cohort;
        List<LiveReading> readings = cohort.readings;
        if (hits.size() == readings.size() && !unsafe) {
            boolean unmapped = unmapsLast && readings.size() == 1 && editor.unmap(readings.get(0));
            cohort.changed();
            return unmapped;
        }
        // The last reading fills each gap. Later rules can tell, so this must stay as it is in CG-3.
        for (int i = hits.size() - 1; i >= 0; i--) {
            LiveReading reading = hits.get(i).reading;
            readings.set(readings.indexOf(reading), readings.get(readings.size() - 1));
            readings.remove(readings.size() - 1);
            editor.discard(rule, cohort, reading);
        }
        if (readings.isEmpty()) {
            cohort.addPlaceholder(editor.lines);
        }
        cohort.changed();
        return true;
    }

    @Override
    public boolean iterates() {
        return true;
    }

    @Override
    public boolean needsChoice() {
        return !unsafe && !unmapsLast;
    }
}
