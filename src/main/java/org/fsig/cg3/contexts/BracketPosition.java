package org.fsig.cg3.contexts;

import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Window;

/** {@code L} and {@code R}: a bracket of the enclosure that is being worked on, seen from inside it. */
public final class BracketPosition extends Step {
    private final boolean left;

    public BracketPosition(boolean left, StepParts parts) {
        super(parts);
        this.left = left;
    }

    @Override
    boolean search(Cohort from, RuleState state) {
        Window window = from.window();
        if (window.left < 0) {
            // Outside any enclosure, CG-3 takes the start of the window for both brackets of one.
            return from.position() == 0 && tryAt(from, state) == HELD;
        }
        Cohort bracket = window.at(left ? window.left : window.right);
        return bracket != null && window.encloses(from) && tryAt(bracket, state) == HELD;
    }
}
