package org.fsig.cg3.contexts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fsig.cg3.sets.TagSet;
import org.fsig.cg3.window.Cohort;
import org.jspecify.annotations.Nullable;

/** {@code r:name N}: the cohorts that a named relation points to. The name may be a pattern, or {@code *} for any. */
public final class RelationStep extends LinkStep {
    /** The name as a tag, or null for any. */
    private final @Nullable TagSet name;

    public RelationStep(@Nullable TagSet name, StepParts parts) {
        super(parts);
        this.name = name;
    }

    @Override
    List<Cohort> neighbours(Cohort from, RuleState state) {
        List<Cohort> targets = new ArrayList<>();
        if (from.links != null) {
            for (Map.Entry<String, List<Cohort>> relation : from.links.relations.entrySet()) {
                if (!relation.getValue().isEmpty() && (name == null || name.matchesName(relation.getKey(), state))) {
                    targets.addAll(relation.getValue());
                }
            }
        }
        targets.sort(Cohort::compareOrder);
        return targets;
    }

    /** CG-3 tests only a cohort at which some relation starts. */
    @Override
    boolean testsItself(Cohort from) {
        return from.links != null && !from.links.relations.isEmpty();
    }

    @Override
    boolean mayLinkToItself() {
        return true;
    }

    @Override
    boolean spansWindows(int direction) {
        return true;
    }
}
