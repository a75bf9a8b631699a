package org.fsig.cg3;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleListener;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;
import org.fsig.document.Reading;

/** Notes what the rules of one grammar do to one sentence. */
final class EffectLog implements RuleListener {
    private final Map<Use, List<LiveReading>> uses = new LinkedHashMap<>();

    @Override
    public void applied(RuleHead rule, Cohort cohort) {
        uses.putIfAbsent(new Use(rule, cohort), new ArrayList<>());
    }

    @Override
    public void removed(RuleHead rule, Cohort cohort, LiveReading reading) {
        uses.computeIfAbsent(new Use(rule, cohort), unused -> new ArrayList<>()).add(reading);
    }

    /** The effects, in the order in which the rules first acted, given the cohorts that the grammar left. */
    List<Cg3Effect> effects(List<Cohort> cohorts, WindowWriter writer) {
        List<Cg3Effect> effects = new ArrayList<>();
        uses.forEach((use, removed) -> {
            List<Reading> readings = writer.forTagger(removed);
            effects.add(new Cg3Effect(
                    use.rule, cohorts.indexOf(use.cohort) + 1, WindowWriter.formOf(use.cohort), readings));
        });
        return effects;
    }

    private record Use(RuleHead rule, Cohort cohort) {}
}
