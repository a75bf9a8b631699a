package org.fsig.cg3.operations;

import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;

/** {@code SELECT}: removes all other readings, but for protected ones. */
public final class Select extends Operation {
    @Override
    public boolean apply(RuleHead rule, List<RuleHit> hits, Editor editor) {
        Cohort cohort = hits.get(0).cohort;
        List<LiveReading> readings = cohort.readings;
        int kept = 0;
        int next = 0;
        for (int i = 0; i < readings.size(); i++) {
            LiveReading reading = readings.get(i);
            boolean selected = next < hits.size() && hits.get(next).reading == reading;
            next += selected ? 1 : 0;
            if (selected || reading.isProtected) {
                readings.set(kept++, reading);
            } else {
                editor.discard(rule, cohort, reading);
            }
        }
        if (kept == readings.size()) {
            if (hits.size() == kept) {
                editor.traceInVain(rule, hits);
            }
            return false;
        }
        while (readings.size() > kept) {
            readings.remove(readings.size() - 1);
        }
        for (int i = 0; i < kept && editor.isTracing(); i++) {
            editor.tracePart(rule, readings.get(i));
        }
        cohort.changed();
        return true;
    }

    @Override
    public boolean respectsProtection() {
        return false;
    }

    @Override
    public boolean iterates() {
        return true;
    }

    @Override
    public boolean needsChoice() {
        return true;
    }
}
