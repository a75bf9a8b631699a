package org.fsig.cg3.rules;

import java.util.ArrayList;
import java.util.List;
import org.fsig.cg3.contexts.Condition;
import org.fsig.cg3.sets.Bindings;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;
import org.jspecify.annotations.Nullable;

/** A reading that a rule is to operate on, with what the rule's tests found for it. */
public final class RuleHit {
    public final Cohort cohort;
    public final LiveReading reading;

    /** The reading itself, or the subreading that the rule names. */
    public final LiveReading part;

    /** Whether the contexts held. They may have failed only for {@code IFF}, which acts either way. */
    public final boolean contextsHeld;

    public final Bindings bindings;
    public final Cohort mark;

    /** The cohort at which each context ended, if the operation asked for them. */
    public final List<@Nullable Cohort> found;

    private final @Nullable Cohort attachment;
    private final @Nullable Condition attachmentCondition;
    private final boolean attachesAll;

    RuleHit(Cohort cohort, LiveReading reading, LiveReading part, boolean contextsHeld, Editor editor) {
        this.cohort = cohort;
        this.reading = reading;
        this.part = part;
        this.contextsHeld = contextsHeld;
        bindings = editor.bindings;
        mark = editor.mark;
        found = editor.lastFound == null ? List.of() : editor.lastFound;
        attachment = contextsHeld ? editor.attachment : null;
        attachmentCondition = editor.attachmentCondition;
        attachesAll = editor.attachesAll;
    }

    /** If a context marked a cohort with {@code A}, the readings that matched there take the place of the hits. */
    static List<RuleHit> movedToAttachment(List<RuleHit> hits, int partNumber, Editor editor) {
        if (hits.isEmpty()) {
            return hits;
        }
        RuleHit first = hits.get(0);
        if (first.attachment == null || first.attachmentCondition == null || first.attachment.position() == 0) {
            return hits;
        }
        if (!first.attachment.isInWindow()) {
            return List.of();
        }
        List<RuleHit> moved = new ArrayList<>();
        for (LiveReading reading : first.attachment.readings) {
            editor.bindings = first.bindings;
            LiveReading part = reading.part(partNumber, editor.lines);
            if (part != null
                    && (first.attachesAll || moved.isEmpty())
                    && first.attachmentCondition.matches(first.attachment, reading, editor)) {
                editor.bindings = first.bindings;
                moved.add(new RuleHit(first.attachment, reading, part, true, editor));
            }
        }
        return moved;
    }
}
