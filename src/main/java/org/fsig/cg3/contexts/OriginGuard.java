package org.fsig.cg3.contexts;

import org.fsig.cg3.window.Cohort;

/** Keeps a test from passing the cohort that it starts from, as {@code --no-pass-origin} asks of all tests. */
public final class OriginGuard extends Context {
    private final Context test;

    public OriginGuard(Context test) {
        super(null);
        this.test = test;
    }

    @Override
    public boolean holds(Cohort from, RuleState state) {
        Cohort outer = state.origin;
        state.origin = from;
        boolean holds = test.holds(from, state);
        state.origin = outer;
        return holds;
    }

    @Override
    public boolean stopsAt(Cohort cohort, RuleState state) {
        return test.stopsAt(cohort, state);
    }
}
