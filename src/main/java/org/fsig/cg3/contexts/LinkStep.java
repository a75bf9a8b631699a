package org.fsig.cg3.contexts;

import java.util.List;
import org.fsig.cg3.window.Cohort;

/** {@code c N}, {@code s N} and {@code r:name N}: holds if some child, sibling or related cohort passes the test. */
public final class LinkStep extends Step {
    private final Relatives relatives;
    private final boolean includesSelf;
    private final boolean deep;
    private final boolean all;
    private final boolean none;

    public LinkStep(Relatives relatives, StepParts parts) {
        super(parts);
        this.relatives = relatives;
        includesSelf = relatives.startsWithSelf;
        deep = relatives.kin != Relatives.Kin.RELATED && (parts.has(Modifier.SCAN) || parts.has(Modifier.SCAN_ALL));
        all = parts.has(Modifier.ALL);
        none = parts.has(Modifier.NONE);
    }

    @Override
    boolean search(Cohort from, RuleState state) {
        return searchFrom(from, state) != none;
    }

    private boolean searchFrom(Cohort from, RuleState state) {
        if (deep && !state.searched.add(List.of(this, from))) {
            return false;
        }
        List<Cohort> candidates = relatives.of(from, deep && !all, state);
        if (includesSelf && relatives.kin == Relatives.Kin.RELATED) {
            if (from.links != null && !from.links.relations.isEmpty()) {
                candidates.add(from);
                candidates.sort(Cohort::compareOrder);
            }
        } else if (includesSelf) {
            int outcome = tryAt(from, state);
            if (outcome == HELD || isBarrier(from, state)) {
                return outcome == HELD;
            }
        }
        for (Cohort cohort : candidates) {
            state.end = cohort;
            boolean reached = relatives.reaches(from, cohort);
            boolean holds = reached && tryAt(cohort, state) == HELD;
            if (!holds && !all && deep && !(reached && isBarrier(cohort, state))) {
                holds = searchFrom(cohort, state);
            }
            if (holds != all) {
                return holds;
            }
        }
        return all && !candidates.isEmpty();
    }
}
