package org.fsig.cg3.operations;

import java.util.ArrayList;
import java.util.List;
import org.fsig.cg3.limits.RunawayException;
import org.fsig.cg3.rules.Cg3Rule;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleFlag;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.sets.Landmark;
import org.fsig.cg3.window.Cohort;
import org.jspecify.annotations.Nullable;

/**
 * {@code WITH}: runs a block of rules where its own target and contexts match. They work on its target, or on the
 * cohort that their own target names, such as {@code _C1_} for the one that its first context found.
 */
public final class With extends Operation {
    private final List<Cg3Rule> rules;
    private final boolean rearranges;

    /** For each rule, the landmark that its target names, or null. */
    private final List<@Nullable Landmark> places = new ArrayList<>();

    public With(List<Cg3Rule> rules) {
        this.rules = rules;
        rearranges = rules.stream().anyMatch(Cg3Rule::rearranges);
        rules.forEach(rule -> places.add(rule.target().landmark()));
    }

    @Override
    public boolean apply(RuleHead head, List<RuleHit> hits, Editor editor) {
        RuleHit hit = hits.get(0);
        List<@Nullable Cohort> outer = editor.found;
        hits.forEach(each -> editor.trace(head, each.part));
        boolean changed = editor.isTracing();
        try {
            for (int i = 0; i < rules.size() && !editor.isInterrupted(); i++) {
                editor.found = hit.found;
                editor.start(hit.cohort);
                editor.mark = hit.mark;
                Landmark place = places.get(i);
                Cohort cohort = place == null ? hit.cohort : editor.cohortAt(place);
                if (cohort != null && cohort.isInWindow() && cohort.position() > 0) {
                    changed |= applyNested(rules.get(i), cohort, hit, editor);
                }
            }
        } finally {
            editor.found = outer;
        }
        return changed;
    }

    private static boolean applyNested(Cg3Rule rule, Cohort cohort, RuleHit hit, Editor editor) {
        boolean changed = rule.apply(cohort, hit.bindings, editor);
        editor.sweepRequested |= changed && rule.iterates();
        boolean again = changed && rule.head().has(RuleFlag.REPEAT);
        for (int round = 1; again && cohort.isInWindow(); round++) {
            RunawayException.check(round, Cg3Rule.MAX_ROUNDS, "rounds of changes");
            again = rule.apply(cohort, hit.bindings, editor);
        }
        return changed;
    }

    @Override
    public boolean rearranges() {
        return rearranges;
    }

    @Override
    public boolean needsContextCohorts() {
        return true;
    }

    @Override
    public boolean followsAttachment() {
        return false;
    }
}
