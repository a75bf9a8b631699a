package org.fsig.cg3.operations;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fsig.cg3.contexts.Context;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleFlag;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.sets.Bindings;
import org.fsig.cg3.window.Cohort;

/** An operation on the target and the cohort that a further test finds, such as the one after {@code TO}. */
abstract class LinkOperation extends Operation {
    private final Destination destination;

    LinkOperation(Destination destination) {
        this.destination = destination;
    }

    /** Whether the search goes on from a candidate that is turned down. */
    boolean triesFurtherCandidates() {
        return false;
    }

    /** Whether a search that fails is repeated with what the target's other readings have bound. */
    boolean triesEachReading() {
        return false;
    }

    /** Whether the search is made for each matching reading. CG-3 forgets unifications after a new link. */
    boolean actsForEachReading() {
        return false;
    }

    /** Links or moves the cohorts. */
    abstract Result link(RuleHead rule, RuleHit hit, Cohort from, Cohort to, Editor editor);

    @Override
    public final boolean apply(RuleHead rule, List<RuleHit> hits, Editor editor) {
        boolean linked = false;
        boolean changed = false;
        for (RuleHit hit : triesEachReading() || actsForEachReading() ? hits : hits.subList(0, 1)) {
            if (!linked || actsForEachReading()) {
                Result result =
                        apply(rule, hit, changed ? Bindings.NONE.orCapturesOf(hit.bindings) : hit.bindings, editor);
                linked |= result != Result.REFUSED;
                changed |= result == Result.CHANGED;
            }
        }
        return changed;
    }

    private Result apply(RuleHead rule, RuleHit hit, Bindings bindings, Editor editor) {
        Set<Cohort> tried = new HashSet<>();
        Context search = destination.first();
        // Where a context has moved the rule to another cohort, only SETPARENT and SETCHILD search from there.
        Cohort origin = triesFurtherCandidates() ? hit.cohort : editor.target;
        for (Cohort start = origin; tried.add(start); search = destination.further()) {
            editor.start(hit.cohort);
            editor.mark = rule.has(RuleFlag.REMEMBERX) ? hit.mark : hit.cohort;
            editor.bindings = start == origin ? bindings : bindings.orCapturesOf(editor.bindings);
            if (!editor.test(search, start)) {
                return Result.REFUSED;
            }
            Cohort found = Objects.requireNonNullElse(editor.attachment, editor.end);
            boolean reversed = destination.reversed();
            Result result = suits(found, editor)
                    ? link(rule, hit, reversed ? found : hit.cohort, reversed ? hit.cohort : found, editor)
                    : triesEachReading() ? Result.UNCHANGED : Result.REFUSED;
            if (result != Result.REFUSED
                    || !triesFurtherCandidates()
                    || rule.has(RuleFlag.NEAREST)
                    || search.stopsAt(found, editor)) {
                return result;
            }
            start = found;
        }
        return Result.REFUSED;
    }

    private boolean suits(Cohort found, Editor editor) {
        for (Context condition : destination.conditions()) {
            editor.mark = found;
            if (!editor.test(condition, found)) {
                return false;
            }
        }
        return true;
    }

    /** What has come of an attempt to link two cohorts. */
    enum Result {
        REFUSED,
        UNCHANGED,
        CHANGED
    }
}
