package org.fsig.cg3.operations;

import java.util.Collections;
import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.sets.TagSet;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Links;
import org.fsig.cg3.window.Window;
import org.jspecify.annotations.Nullable;

/** {@code MOVE} and {@code SWITCH}: change the order of the cohorts in a window. Their text goes with them. */
public final class Move extends LinkOperation {
    private final @Nullable TagSet children;
    private final @Nullable Anchoring anchoring;

    /**
     * Creates the operation.
     *
     * @param children the children whose subtrees move along, or null
     * @param anchoring where the cohort goes, or null if it changes places with the other
     */
    public Move(Destination destination, @Nullable TagSet children, @Nullable Anchoring anchoring) {
        super(destination);
        this.children = children;
        this.anchoring = anchoring;
    }

    @Override
    Result link(RuleHead rule, RuleHit hit, Cohort from, Cohort to, Editor editor) {
        Window window = from.window();
        if (from == to
                || !from.isInWindow()
                || !to.isInWindow()
                || to.window() != window
                || from.position() == 0
                || (anchoring == null && to.position() == 0)) {
            return Result.REFUSED;
        }
        List<Cohort> order = window.cohorts();
        List<Cohort> moved = List.of(from, to);
        if (anchoring == null) {
            Collections.swap(order, from.position(), to.position());
        } else {
            moved = Anchoring.phrase(from, children, editor);
            List<Cohort> anchor = Anchoring.phrase(to, anchoring.children(), editor);
            if (Links.ancestorsOf(from).contains(to)) {
                anchor.removeAll(moved);
            } else {
                moved.removeAll(anchor);
            }
            if (anchor.isEmpty()) {
                return Result.REFUSED;
            }
            int at = anchoring.indexBeside(anchor);
            order.removeAll(moved);
            order.addAll(
                    at
                            - (int) moved.stream()
                                    .filter(cohort -> cohort.position() < at)
                                    .count(),
                    moved);
        }
        if (order.equals(window.cohorts())) {
            return Result.UNCHANGED;
        }
        window.splice(0, window.size(), order, editor.lines);
        moved.forEach(cohort -> cohort.readings.forEach(reading -> editor.trace(rule, reading)));
        return Result.CHANGED;
    }

    @Override
    boolean triesEachReading() {
        return true;
    }

    @Override
    public boolean iterates() {
        return true;
    }

    @Override
    public boolean reopensRules() {
        return false;
    }

    @Override
    public boolean rearranges() {
        return true;
    }
}
