package org.fsig.cg3.rules;

import java.util.ArrayList;
import java.util.List;
import org.fsig.cg3.contexts.Context;
import org.fsig.cg3.contexts.Offsets;
import org.fsig.cg3.contexts.Requirement;
import org.fsig.cg3.sets.Bindings;
import org.fsig.cg3.sets.TagSet;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Links;
import org.fsig.cg3.window.LiveReading;
import org.jspecify.annotations.Nullable;

/** A rule: it finds the readings of a cohort that match its target in its contexts, and operates on them. Immutable. */
public final class Cg3Rule {
    /** The limit on runs of a section, or of a rule with {@code REPEAT}, on one window. It stops endless loops. */
    public static final int MAX_ROUNDS = 1000;

    private final RuleHead head;
    private final TagSet target;
    private final Context[] contexts;
    private final Operation operation;
    private final boolean binds;
    private final boolean testsEachReading;
    private final boolean remembersMark;
    private final boolean skipsMapped;
    private final boolean needsChoice;
    private final boolean iterates;
    private final boolean isFinal;
    private final boolean needsOrphan;
    private final boolean changesQuietly;
    private final boolean mindsEnclosure;
    private final boolean skipsPlaceholders;

    /**
     * Assembles a rule.
     *
     * @param binds whether any part of the rule uses unification or captured text
     * @param testsEachReading whether its contexts may hold for one reading of a cohort and not for another
     * @param skipsPlaceholders whether it passes by a cohort that has no reading
     */
    public Cg3Rule(
            RuleHead head,
            TagSet target,
            List<Context> contexts,
            Operation operation,
            boolean binds,
            boolean testsEachReading,
            boolean skipsPlaceholders) {
        this.skipsPlaceholders = skipsPlaceholders;
        this.head = head;
        this.target = target;
        this.contexts = contexts.toArray(new Context[0]);
        this.operation = operation;
        this.binds = binds;
        this.testsEachReading = testsEachReading;
        remembersMark = head.has(RuleFlag.REMEMBERX);
        skipsMapped = operation.skipsMappedReadings() || head.has(RuleFlag.NOMAPPED);
        needsChoice = operation.needsChoice();
        iterates = head.has(RuleFlag.ITERATE) || (operation.iterates() && !head.has(RuleFlag.NOITERATE));
        needsOrphan = head.has(RuleFlag.NOPARENT);
        changesQuietly = operation.iterates() && !operation.reopensRules();
        isFinal = head.has(RuleFlag.ENCL_FINAL);
        mindsEnclosure = head.has(RuleFlag.ENCL_INNER) || head.has(RuleFlag.ENCL_OUTER);
    }

    public RuleHead head() {
        return head;
    }

    public TagSet target() {
        return target;
    }

    /** Whether the rule does nothing to a cohort that has one reading. */
    public boolean needsChoice() {
        return needsChoice;
    }

    /** Whether a change by the rule calls for another sweep of its section. */
    public boolean iterates() {
        return iterates;
    }

    public boolean reopensRules() {
        return operation.reopensRules();
    }

    /** Whether the rule changes the text without reopening the others, as {@code MOVE} and {@code REMCOHORT} do. */
    public boolean changesQuietly() {
        return changesQuietly;
    }

    public boolean rearranges() {
        return operation.rearranges();
    }
    /** Whether the rule waits until all enclosures are back. */
    public boolean isFinal() {
        return isFinal;
    }

    /** What a window must have around a cohort for the rule to change it. */
    public List<Requirement> requirements() {
        List<Requirement> requirements = new ArrayList<>();
        for (int i = 0; i < contexts.length && !operation.actsOnFailure(); i++) {
            contexts[i].addRequirements(Offsets.TARGET, requirements);
        }
        if (head.form() != null) {
            requirements.add(0, new Requirement(head.form().slot(), Offsets.TARGET));
        }
        return requirements;
    }

    /** Tries the rule on one cohort, and returns whether it changed anything. */
    public boolean apply(Cohort cohort, Editor editor) {
        editor.capturing = binds;
        return apply(cohort, Bindings.NONE, editor);
    }

    public boolean apply(Cohort cohort, Bindings given, Editor editor) {
        editor.start(cohort);
        editor.bindings = given;
        if ((needsChoice && cohort.readings.size() < 2) || !hasForm(cohort, editor)) {
            return false;
        }
        if (mindsEnclosure && cohort.window().encloses(cohort) != head.has(RuleFlag.ENCL_INNER)) {
            return false;
        }
        if ((needsOrphan && Links.parentOf(cohort) != null)
                || (skipsPlaceholders && cohort.readings.get(0).placeholder)) {
            return false;
        }
        editor.bindings = given;
        boolean simple = !testsEachReading && target.isDecidedByBit(editor);
        List<RuleHit> hits = simple ? hitsOfCohort(cohort, editor) : hitsOfEachReading(cohort, editor);
        boolean changed = !hits.isEmpty() && operation.apply(head, hits, editor);
        if (changed) {
            editor.listener.applied(head, cohort);
        }
        return changed && (operation.reopensRules() || operation.iterates());
    }

    private boolean hasForm(Cohort cohort, Editor editor) {
        TagSet form = head.form();
        return form == null
                || (cohort.mayMatch(form.slot())
                        && form.matches(editor.lines.of(new String[] {cohort.form, cohort.form}), editor));
    }

    /** Finds the hits in the usual case, testing the contexts once, or not at all if that would change nothing. */
    private List<RuleHit> hitsOfCohort(Cohort cohort, Editor editor) {
        List<LiveReading> readings = cohort.readings;
        int targets = 0;
        for (int i = 0; i < readings.size(); i++) {
            targets += targetPart(readings.get(i), editor) != null ? 1 : 0;
        }
        if (targets == 0 || leavesNoChoice(targets, cohort, editor)) {
            return List.of();
        }
        boolean holds = contextsHold(cohort, editor);
        if (!holds && !operation.actsOnFailure()) {
            return List.of();
        }
        List<RuleHit> hits = new ArrayList<>(targets);
        for (int i = 0; i < readings.size(); i++) {
            LiveReading part = targetPart(readings.get(i), editor);
            if (part != null) {
                hits.add(new RuleHit(cohort, readings.get(i), part, holds, editor));
            }
        }
        return operation.followsAttachment() ? RuleHit.movedToAttachment(hits, head.part(), editor) : hits;
    }

    private List<RuleHit> hitsOfEachReading(Cohort cohort, Editor editor) {
        Bindings given = editor.bindings;
        List<RuleHit> hits = new ArrayList<>();
        for (int i = 0; i < cohort.readings.size(); i++) {
            LiveReading reading = cohort.readings.get(i);
            editor.start(cohort);
            editor.bindings = given;
            editor.targetReading = reading;
            LiveReading part = targetPart(reading, editor);
            if (part != null) {
                boolean holds = contextsHold(cohort, editor);
                if (holds && editor.capturing && !hits.isEmpty()) {
                    // In CG-3, a reading that captures nothing uses the text of the one before it.
                    editor.bindings = editor.bindings.orCapturesOf(hits.get(hits.size() - 1).bindings);
                }
                if (holds || operation.actsOnFailure()) {
                    hits.add(new RuleHit(cohort, reading, part, holds, editor));
                }
            }
        }
        if (!hits.isEmpty() && leavesNoChoice(hits.size(), cohort, editor)) {
            return List.of();
        }
        return operation.followsAttachment() ? RuleHit.movedToAttachment(hits, head.part(), editor) : hits;
    }

    /** Whether the rule needs a reading that is neither a hit nor protected, and the cohort has none. */
    private boolean leavesNoChoice(int hits, Cohort cohort, Editor editor) {
        int others = cohort.readings.size() - hits;
        for (int i = 0; editor.hasProtected && operation.respectsProtection() && i < cohort.readings.size(); i++) {
            LiveReading part = cohort.readings.get(i).part(head.part(), editor.lines);
            others -= part != null && part.isProtected ? 1 : 0;
        }
        return needsChoice && others == 0 && !operation.actsOnFailure();
    }

    /** The part of the reading that the rule works on, if it matches the target and is open to the operation. */
    private @Nullable LiveReading targetPart(LiveReading reading, Editor editor) {
        LiveReading part = reading.part(head.part(), editor.lines);
        if (part == null || (skipsMapped && part.mapped) || (part.isProtected && operation.respectsProtection())) {
            return null;
        }
        editor.current = editor.target;
        return target.matches(part.line, editor) ? part : null;
    }

    private boolean contextsHold(Cohort cohort, Editor editor) {
        List<@Nullable Cohort> found = operation.needsContextCohorts() ? new ArrayList<>() : null;
        for (Context context : contexts) {
            editor.mark = remembersMark ? editor.mark : cohort;
            if (!editor.test(context, cohort)) {
                return false;
            }
            if (found != null) {
                found.add(editor.chosen != null ? editor.chosen : editor.end);
            }
        }
        editor.lastFound = found;
        return true;
    }
}
