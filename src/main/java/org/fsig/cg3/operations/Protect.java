package org.fsig.cg3.operations;

import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;

/** {@code PROTECT} and {@code UNPROTECT}: put a reading out of the reach of other rules, or back within it. */
public final class Protect extends ReadingOperation {
    private final boolean protects;

    public Protect(boolean protects) {
        this.protects = protects;
    }

    @Override
    public boolean apply(RuleHead rule, RuleHit hit, Editor editor) {
        boolean changed = hit.part.isProtected != protects;
        hit.part.isProtected = protects;
        editor.hasProtected = true;
        editor.trace(rule, hit.part);
        return changed;
    }

    @Override
    public boolean reopensRules() {
        return false;
    }

    @Override
    public boolean respectsProtection() {
        return protects;
    }
}
