package org.fsig.cg3.contexts;

import org.fsig.cg3.window.Cohort;

/** A step that visits cohorts one after another until something stops it. */
abstract class ScanningStep extends Step {
    static final int GO_ON = 0;
    static final int SUCCESS = 1;

    /** The outcome when a barrier, or the edge, has ended the scan without success. */
    static final int BLOCKED = 2;

    /** The outcome when the scan has committed to a cohort, and has failed there. */
    static final int FAILURE = 3;

    final boolean includesSelf;

    ScanningStep(StepParts parts) {
        super(parts);
        includesSelf = parts.has(Modifier.SELF);
    }

    @Override
    public final boolean stopsAt(Cohort cohort, RuleState state) {
        return isBarrier(cohort, state);
    }

    /** Says how the scan goes on after this cohort. */
    final int visit(Cohort cohort, boolean isLast, RuleState state) {
        if (isOutOfBounds(cohort, state)) {
            return holdsNowhere(state) ? SUCCESS : BLOCKED;
        }
        if (unbarred && !commits && !isLast && matchesBarrier(cohort, state)) {
            // CG-3 passes such a cohort by, even if it matches.
            return GO_ON;
        }
        if (not) {
            return visitNegated(cohort, isLast, state);
        }
        int outcome = tryAt(cohort, state);
        if (outcome == HELD) {
            return SUCCESS;
        }
        if (commitsTo(cohort, outcome, state)) {
            return FAILURE;
        }
        return isBarrier(cohort, state) ? BLOCKED : GO_ON;
    }

    /** Visits a cohort in a negative scan, which holds, and starts its link, where it ends without a match. */
    private int visitNegated(Cohort cohort, boolean isLast, RuleState state) {
        state.countStep();
        if (!passes(cohort, state)) {
            return commits ? FAILURE : isLast || isBarrier(cohort, state) ? BLOCKED : GO_ON;
        }
        if (isLast || isBarrier(cohort, state) || (careful && commits && matchesInPart(cohort, state))) {
            return accept(cohort, state) ? SUCCESS : BLOCKED;
        }
        return GO_ON;
    }
}
