package org.fsig.cg3.rules;

import java.util.List;

/** The action of a rule. Immutable. */
public abstract class Operation {
    public Operation() {}

    /** Acts on the hits, and returns whether anything changed. There is at least one hit, all in one cohort. */
    public abstract boolean apply(RuleHead rule, List<RuleHit> hits, Editor editor);

    /** Whether a change calls for another sweep of the section, unless a flag says otherwise. */
    public boolean iterates() {
        return false;
    }

    /** Whether the operation does nothing unless some reading of the cohort is left out of the hits. */
    public boolean needsChoice() {
        return false;
    }

    /** Whether the operation changes the order of cohorts, so that a position may be met twice. */
    public boolean rearranges() {
        return false;
    }

    /** Whether rules that have been tried in vain are tried again once the operation has acted. */
    public boolean reopensRules() {
        return true;
    }

    public boolean skipsMappedReadings() {
        return false;
    }

    public boolean respectsProtection() {
        return true;
    }

    public boolean actsOnFailure() {
        return false;
    }

    /** Whether a context marked {@code A} moves the operation to that cohort. */
    public boolean followsAttachment() {
        return true;
    }

    /** Whether the operation uses {@link RuleHit#found}. */
    public boolean needsContextCohorts() {
        return false;
    }
}
