package org.fsig.cg3.contexts;

import org.fsig.cg3.window.Cohort;

/** {@code NEGATE}: holds if the rest of the chain does not. */
public final class Negation extends Context {
    private final Context negated;

    public Negation(Context negated) {
        super(null);
        this.negated = negated;
    }

    @Override
    public boolean holds(Cohort from, RuleState state) {
        boolean holds = !negated.holds(from, state);
        state.end = from;
        return holds;
    }
}
