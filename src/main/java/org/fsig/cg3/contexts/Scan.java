package org.fsig.cg3.contexts;

import java.util.List;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Window;

/** {@code *1 N} and {@code **-1 N}: the cohorts in one direction, up to a barrier or the edge. */
public final class Scan extends ScanningStep {
    private final int offset;
    private final boolean absolute;
    private final boolean startsInWindow;

    public Scan(int offset, StepParts parts) {
        super(parts);
        this.offset = offset;
        absolute = parts.has(Modifier.ABSOLUTE);
        startsInWindow = parts.has(Modifier.START_IN_WINDOW);
    }

    @Override
    boolean search(Cohort from, RuleState state) {
        Window window = from.window();
        int start = !absolute ? from.position() : offset < 0 ? window.size() : 0;
        Cohort cohort = reach(window, start + offset);
        if (cohort == null || (startsInWindow && cohort.window() != window)) {
            return holdsNowhere(state);
        }
        int direction = offset < 0 ? -1 : 1;
        Cohort self = includesSelf ? selfBeside(cohort, from) : null;
        int verdict = self == null ? GO_ON : visit(self, false, state);
        while (verdict == GO_ON) {
            Cohort next = reach(cohort.window(), cohort.position() + direction);
            verdict = visit(cohort, next == null, state);
            if (next == null || (all && !passesBy(cohort, state))) {
                break;
            }
            cohort = next;
        }
        return verdict == SUCCESS;
    }

    @Override
    public void addRequirements(Offsets from, List<Requirement> requirements) {
        int nearest = includesSelf ? 0 : offset;
        Offsets reached = offset < 0 ? from.plus(-Offsets.FAR, nearest) : from.plus(nearest, Offsets.FAR);
        require(absolute ? Offsets.ANYWHERE : reached, requirements);
    }
}
