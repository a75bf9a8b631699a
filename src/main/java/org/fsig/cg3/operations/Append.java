package org.fsig.cg3.operations;

import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;

/** {@code APPEND}: adds a reading to the cohort for each lemma among the tags. */
public final class Append extends Operation {
    private final TagList tags;

    public Append(TagList tags) {
        this.tags = tags;
    }

    @Override
    public boolean apply(RuleHead rule, List<RuleHit> hits, Editor editor) {
        RuleHit hit = hits.get(0);
        editor.bindings = hit.bindings;
        try {
            NewCohorts.addReadings(hit.cohort, tags.spell(editor), null, rule, editor);
            if (hit.cohort.readings.size() > 1) {
                hit.cohort.readings.removeIf(reading -> reading.placeholder);
            }
        } finally {
            hit.cohort.changed();
        }
        return true;
    }
}
