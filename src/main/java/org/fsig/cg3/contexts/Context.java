package org.fsig.cg3.contexts;

import java.util.List;
import org.fsig.cg3.window.Cohort;
import org.jspecify.annotations.Nullable;

/** A contextual test, with all that is linked to it. Immutable. */
public abstract class Context {
    /** The test after {@code LINK}. */
    final @Nullable Context link;

    Context(@Nullable Context link) {
        this.link = link;
    }

    /** Whether the test holds, seen from a cohort. If so, {@link RuleState#end} is where the chain ended. */
    public abstract boolean holds(Cohort from, RuleState state);

    /**
     * Adds what the window must contain for the test to hold. Adding nothing is always right.
     *
     * @param from where the test starts, relative to the target
     */
    public void addRequirements(Offsets from, List<Requirement> requirements) {}

    /** Whether the test's first step would not scan past this cohort. */
    public boolean stopsAt(Cohort cohort, RuleState state) {
        return false;
    }

    final boolean isLast(RuleState state) {
        return link == null && state.pending == null;
    }

    /** Goes on from the cohort that this step has matched. */
    final boolean proceed(Cohort cohort, RuleState state) {
        state.end = cohort;
        return link != null ? link.holds(cohort, state) : resume(cohort, state);
    }

    /** Goes on from a cohort with what is linked to the enclosing template or group. */
    static boolean resume(Cohort cohort, RuleState state) {
        RuleState.Continuation pending = state.pending;
        if (pending == null) {
            return true;
        }
        state.pending = pending.outer();
        boolean holds = pending.test().holds(cohort, state);
        state.pending = pending;
        return holds;
    }
}
