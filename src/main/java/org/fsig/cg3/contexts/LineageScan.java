package org.fsig.cg3.contexts;

import java.util.List;
import org.fsig.cg3.window.Cohort;

/** {@code p N}, {@code p* N}, {@code pp N} and {@code cc N}, which CG-3 treats as scans along a row of relatives. */
public final class LineageScan extends ScanningStep {
    private final Relatives relatives;
    private final boolean none;
    private final boolean scans;

    public LineageScan(Relatives relatives, StepParts parts) {
        super(parts);
        this.relatives = relatives;
        none = parts.has(Modifier.NONE);
        scans = parts.has(Modifier.SCAN) || parts.has(Modifier.SCAN_ALL);
    }

    /** The origin stops only a test with a star. */
    @Override
    boolean isOutOfBounds(Cohort cohort, RuleState state) {
        return scans && super.isOutOfBounds(cohort, state);
    }

    @Override
    boolean search(Cohort from, RuleState state) {
        List<Cohort> row = relatives.of(from, false, state);
        if (row.isEmpty() && !relatives.startsWithSelf) {
            return none || holdsNowhere(state);
        }
        boolean single = relatives.kin == Relatives.Kin.PARENT && !scans;
        int verdict = relatives.startsWithSelf ? visit(from, single || row.isEmpty(), state) : GO_ON;
        if (verdict == SUCCESS) {
            return true;
        }
        verdict = single ? GO_ON : verdict;
        for (int i = 0; i < row.size() && verdict == GO_ON; i++) {
            Cohort cohort = row.get(i);
            if (none && isOutOfBounds(cohort, state)) {
                return tryAt(cohort, state) != HELD;
            }
            state.end = cohort;
            verdict = visit(cohort, i == row.size() - 1, state);
            verdict = all && verdict == GO_ON ? BLOCKED : verdict;
        }
        return (verdict == SUCCESS) != none;
    }
}
