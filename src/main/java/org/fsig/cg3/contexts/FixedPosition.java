package org.fsig.cg3.contexts;

import java.util.List;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Window;
import org.jspecify.annotations.Nullable;

/** {@code -1 N} and {@code @1 N}: one cohort, counted from the last one or from an edge of the window. */
public final class FixedPosition extends Step {
    private final int offset;
    private final boolean absolute;
    private final boolean includesSelf;

    public FixedPosition(int offset, StepParts parts) {
        super(parts);
        this.offset = offset;
        absolute = parts.has(Modifier.ABSOLUTE);
        includesSelf = parts.has(Modifier.SELF);
    }

    @Override
    boolean search(Cohort from, RuleState state) {
        Window window = from.window();
        Cohort cohort = absolute
                ? absolute(window)
                : offset == 0 && from.isRemoved ? from : reach(window, from.position() + offset);
        if (cohort == null) {
            return holdsNowhere(state);
        }
        Cohort self = includesSelf ? selfBeside(cohort, from) : null;
        if (self != null && tryAt(self, state) == HELD) {
            return !isOrigin(self, state) || holdsNowhere(state);
        }
        // The test cannot hold at the origin, but what it binds there stays bound.
        boolean holds = tryAt(cohort, state) == HELD;
        return isOrigin(cohort, state) ? holdsNowhere(state) : holds;
    }

    private boolean isOrigin(Cohort cohort, RuleState state) {
        return offset != 0 && isOutOfBounds(cohort, state);
    }

    /** The cohort at an absolute position. With {@code <} or {@code >}, it is in the neighbouring window. */
    private @Nullable Cohort absolute(Window own) {
        Window window = spansLeft && !spansRight ? own.previous : spansRight && !spansLeft ? own.next : own;
        return window == null ? null : reach(window, offset < 0 ? window.size() + offset : offset);
    }

    @Override
    public void addRequirements(Offsets from, List<Requirement> requirements) {
        require(absolute || includesSelf ? Offsets.ANYWHERE : from.plus(offset, offset), requirements);
    }
}
