package org.fsig.cg3.contexts;

import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Window;

/** {@code B N}: matches all the tags that the window has ever had, as one reading. A link stays on the cohort,
 * and one from an enclosing template is ignored. */
public final class BagStep extends Step {
    public BagStep(StepParts parts) {
        super(parts);
    }

    @Override
    boolean search(Cohort from, RuleState state) {
        Window window = from.window();
        boolean found = has(window, state);
        for (Window other = window.previous; spansLeft && other != null; other = other.previous) {
            found = found || has(other, state);
        }
        for (Window other = window.next; spansRight && other != null; other = other.next) {
            found = found || has(other, state);
        }
        return found != not && (link == null || accept(from, state));
    }

    private boolean has(Window window, RuleState state) {
        return window.bag != null && condition.matches(window.bag.line(state.lines), state);
    }
}
