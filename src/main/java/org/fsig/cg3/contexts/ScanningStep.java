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

    /** Whether the step has {@code ALL}, by which it ends at its first cohort, whether that matches or not. */
    final boolean all;

    ScanningStep(StepParts parts) {
        super(parts);
        all = parts.has(Modifier.ALL);
        includesSelf = parts.has(Modifier.SELF);
    }

    @Override
    public final boolean stopsAt(Cohort cohort, RuleState state) {
        return isBarrier(cohort, state);
    }

    /** Says how the scan goes on after this cohort. */
    final int visit(Cohort cohort, boolean isLast, RuleState state) {
        if (isOutOfBounds(cohort, state)) {
            state.end = cohort;
            if (state.capturing) {
                // The test cannot hold here, but what it binds stays bound.
                tryAt(cohort, state);
            }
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
            if (state.capturing) {
                testBarrier(cohort, state);
            }
            return SUCCESS;
        }
        boolean committed = commitsTo(cohort, outcome, state);
        boolean blocked = isBarrier(cohort, state);
        return committed ? FAILURE : blocked ? BLOCKED : GO_ON;
    }

    /**
     * Visits a cohort in a negative scan, which holds where it ends without a match. The link is tested from each cohort
     * on the way, and what it binds or marks there stays.
     */
    private int visitNegated(Cohort cohort, boolean isLast, RuleState state) {
        int outcome = tryAt(cohort, state);
        boolean stops = outcome != MISSED && careful && commits && matchesInPart(cohort, state);
        stops |= isBarrier(cohort, state) || isLast;
        if (outcome == MISSED && commits) {
            return FAILURE;
        }
        return !stops ? GO_ON : outcome == HELD ? SUCCESS : BLOCKED;
    }
}
