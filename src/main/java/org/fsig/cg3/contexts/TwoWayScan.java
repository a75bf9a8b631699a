package org.fsig.cg3.contexts;

import java.util.List;
import org.fsig.cg3.window.Cohort;
import org.jspecify.annotations.Nullable;

/** {@code 0* N}: the nearest cohorts on either side, left before right. What stops one side leaves the other going. */
public final class TwoWayScan extends ScanningStep {
    public TwoWayScan(StepParts parts) {
        super(parts);
    }

    @Override
    boolean search(Cohort from, RuleState state) {
        int verdict = includesSelf ? visit(from, false, state) : GO_ON;
        if (verdict == SUCCESS || (includesSelf && !not && isOutOfBounds(from, state) && tryAt(from, state) == HELD)) {
            return verdict == SUCCESS;
        }
        // A side enters another window only if it starts in this one.
        @Nullable
        Cohort[] sides = {from.window().at(from.position() - 1), from.window().at(from.position() + 1)};
        Cohort left = sides[0];
        if (not && (left == null || sides[1] == null)) {
            // From an edge of the window, CG-3's negative scan looks at the cohort on the left only.
            verdict = left == null ? GO_ON : visit(left, false, state);
            return verdict == GO_ON ? holdsNowhere(state) : verdict == SUCCESS;
        }

        while (sides[0] != null || sides[1] != null) {
            for (int side = 0; side < 2; side++) {
                Cohort cohort = sides[side];
                if (cohort == null) {
                    continue;
                }
                Cohort next = beyond(cohort, 2 * side - 1);
                if (!not && isOutOfBounds(cohort, state) && tryAt(cohort, state) == HELD) {
                    // A match at the origin ends the scan on both sides.
                    return false;
                }
                verdict = visit(cohort, next == null && sides[1 - side] == null, state);
                // A negative scan is settled by the first side that stops short of the edge.
                if (verdict == SUCCESS || (not && verdict != GO_ON)) {
                    return verdict == SUCCESS;
                }
                sides[side] = verdict == GO_ON ? next : null;
            }
        }
        return false;
    }

    private @Nullable Cohort beyond(Cohort cohort, int direction) {
        return reach(cohort.window(), cohort.position() + direction);
    }

    @Override
    public void addRequirements(Offsets from, List<Requirement> requirements) {
        require(Offsets.ANYWHERE, requirements);
    }
}
