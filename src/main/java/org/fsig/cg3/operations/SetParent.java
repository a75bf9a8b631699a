package org.fsig.cg3.operations;

import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.RuleFlag;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Links;

/** {@code SETPARENT} and {@code SETCHILD}: make a dependency link, unless it would close a circle. */
public final class SetParent extends LinkOperation {
    private final boolean keepsExisting;

    /** Creates the operation. With {@code keepsExisting}, a cohort that has a parent is left alone. */
    public SetParent(Destination destination, boolean keepsExisting) {
        super(destination);
        this.keepsExisting = keepsExisting;
    }

    @Override
    Result link(RuleHead rule, RuleHit hit, Cohort child, Cohort parent, Editor editor) {
        if ((closesCircle(child, parent) && !rule.has(RuleFlag.ALLOWLOOP))
                || (keepsExisting && Links.parentOf(child) != null)) {
            return Result.REFUSED;
        }
        child.links().attachTo(parent);
        hit.reading.placeholder = false;
        editor.hasDependencies = true;
        editor.hasSpanningDependencies |= parent.window() != child.window();
        editor.trace(rule, hit.part);
        return Result.CHANGED;
    }

    /** Whether a new link would close a circle. The first window's root ends the search. */
    private static boolean closesCircle(Cohort child, Cohort parent) {
        if (child == parent || Links.parentOf(child) == parent) {
            return child == parent;
        }
        for (Cohort above : Links.ancestorsOf(parent)) {
            if (above == child || above.id == 0) {
                return above == child;
            }
        }
        return false;
    }

    @Override
    boolean triesFurtherCandidates() {
        return true;
    }
}
