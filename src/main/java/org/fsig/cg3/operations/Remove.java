package org.fsig.cg3.operations;

import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleFlag;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;

/** {@code REMOVE}: removes the matching readings, unless the cohort has no others. */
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
        boolean sparesLast = hits.size() == readings.size() && !unsafe;
        if (readings.size() == 1 && readings.get(0).placeholder) {
            return false;
        }
        if (sparesLast && !unmapsLast) {
            editor.traceInVain(rule, hits);
            return false;
        }
        RuleHit last = hits.get(hits.size() - 1);
        boolean unmapped = sparesLast && editor.unmap(last.reading);
        if (unmapped) {
            editor.trace(rule, last.reading);
        }
        editor.touched = sparesLast && !unmapped && hits.size() == 1;
        int count = hits.size() - (sparesLast ? 1 : 0);
        // The last reading fills each gap. Later rules can tell, so this must stay as it is in CG-3.
        for (int i = count - 1; i >= 0; i--) {
            LiveReading reading = hits.get(i).reading;
            readings.set(readings.indexOf(reading), readings.get(readings.size() - 1));
            readings.remove(readings.size() - 1);
        }
        for (int i = 0; i < count; i++) {
            editor.discard(rule, cohort, hits.get(i).reading);
        }
        if (readings.isEmpty()) {
            cohort.addPlaceholder(editor.lines);
        }
        cohort.changed();
        return unmapped || count > 0;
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
