package org.fsig.cg3.contexts;

import org.fsig.cg3.sets.Bindings;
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

    /** Whether the scan has {@code **}, {@code S} and {@code N}, and the cohort is a barrier. CG-3 does not test it. */
    final boolean passesBy(Cohort cohort, RuleState state) {
        return unbarred && !commits && matchesBarrier(cohort, state);
    }

    /** Says how the scan goes on after this cohort. */
    final int visit(Cohort cohort, boolean isLast, RuleState state) {
        if (!isOutOfBounds(cohort, state)) {
            return test(cohort, isLast, state);
        }
        if (state.capturing) {
            // The test cannot hold here, but what it binds stays bound.
            commitsTo(cohort, tryAt(cohort, state), state);
        }
        state.end = cohort;
        return holdsNowhere(state) ? SUCCESS : BLOCKED;
    }

    private int test(Cohort cohort, boolean isLast, RuleState state) {
        if (!isLast && passesBy(cohort, state)) {
            return GO_ON;
        }
        if (not) {
            return visitNegated(cohort, isLast, state);
        }
        Bindings before = state.bindings;
        int outcome = attempt(cohort, state);
        if (outcome == HELD) {
            if (state.capturing) {
                testBarrier(cohort, state);
            }
            return SUCCESS;
        }
        if (outcome == LINK_FAILED) {
            state.dropCapturesSince(before);
        }
        boolean committed = commitsTo(cohort, outcome, state);
        boolean blocked = isBarrier(cohort, state);
        state.dropCapturesSince(before);
        return committed ? FAILURE : blocked ? BLOCKED : GO_ON;
    }

    /**
     * Visits a cohort in a negative scan, which holds where it ends without a match. The link is tested from each
     * cohort on the way, and what it binds or marks there stays.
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
