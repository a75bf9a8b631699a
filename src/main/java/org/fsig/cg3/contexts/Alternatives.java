package org.fsig.cg3.contexts;

import java.util.List;
import org.fsig.cg3.window.Cohort;
import org.jspecify.annotations.Nullable;

/** {@code (A) OR (B)}, or a template: what is linked to it goes on from where the alternative that held ended. */
public final class Alternatives extends Context {
    private final List<Context> alternatives;
    private final boolean optional;

    /**
     * Groups the alternatives. The list may be filled in later, since a template can refer to itself. In CG-3, a {@code
     * NOT} before a group does not negate it, but lets it fail.
     */
    public Alternatives(List<Context> alternatives, boolean not, @Nullable Context link) {
        super(link);
        this.alternatives = alternatives;
        optional = not && link == null;
    }

    @Override
    public boolean holds(Cohort from, RuleState state) {
        RuleState.Continuation outer = state.pending;
        if (link != null) {
            state.pending = new RuleState.Continuation(link, outer);
        }
        state.nest(1);
        boolean holds = false;
        for (int i = 0; i < alternatives.size() && !holds; i++) {
            state.countStep();
            state.forgetSearches();
            holds = alternatives.get(i).holds(from, state);
        }
        state.nest(-1);
        state.pending = outer;
        return holds || optional;
    }
}
