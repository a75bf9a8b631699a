package org.fsig.cg3.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fsig.cg3.contexts.Condition;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.sets.TagSet;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Subtrees;
import org.jspecify.annotations.Nullable;

/**
 * The place of a new or moved cohort: {@code BEFORE} or {@code AFTER} another.
 *
 * @param children the set after {@code WITHCHILD}: the children whose subtrees count as part of that other cohort
 */
public record Anchoring(boolean after, @Nullable TagSet children) {
    /** A cohort with the subtrees of its children that match a set, in order. */
    static List<Cohort> phrase(Cohort head, @Nullable TagSet children, Editor editor) {
        if (children == null) {
            return new ArrayList<>(List.of(head));
        }
        var condition = new Condition(children, 0, Condition.Pool.LIVE, Set.of());
        return Subtrees.of(head, child -> condition.any(child, editor));
    }

    /** The index at which to insert beside these cohorts, which are in order. */
    int indexBeside(List<Cohort> phrase) {
        return after
                ? phrase.get(phrase.size() - 1).position() + 1
                : Math.max(1, phrase.get(0).position());
    }

    int indexBeside(Cohort anchor, Editor editor) {
        return indexBeside(phrase(anchor, children, editor));
    }
}
