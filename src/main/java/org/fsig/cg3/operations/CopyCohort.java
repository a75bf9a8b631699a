package org.fsig.cg3.operations;

import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;
import org.fsig.document.Blank;
import org.fsig.document.Word;

/** {@code COPYCOHORT}: puts a copy of one cohort beside another, and attaches it to that other. */
public final class CopyCohort extends LinkOperation {
    private final Copy copying;
    private final Anchoring anchoring;

    /** Creates the operation. The {@code COPY} says which tags each reading of the copy gains and loses. */
    public CopyCohort(Copy copying, Destination destination, Anchoring anchoring) {
        super(destination);
        this.copying = copying;
        this.anchoring = anchoring;
    }

    @Override
    Result link(RuleHead rule, RuleHit hit, Cohort from, Cohort to, Editor editor) {
        if (from.position() == 0 || !to.isInWindow()) {
            return Result.REFUSED;
        }
        var copy = new Cohort(new Word(from.form, Blank.NONE), from.form, to.window());
        copy.id = editor.nextId();
        copy.isNew = true;
        for (LiveReading reading : from.readings) {
            copying.addCopy(rule, reading, reading.rank, copy, editor);
        }
        copy.markEnd(false, editor.lines);
        int at = anchoring.indexBeside(to, editor);
        to.window().splice(at, at, List.of(copy), editor.lines);
        copy.links().attachTo(to);
        editor.trace(rule, hit.part);
        return Result.CHANGED;
    }

    @Override
    public boolean rearranges() {
        return true;
    }
}
