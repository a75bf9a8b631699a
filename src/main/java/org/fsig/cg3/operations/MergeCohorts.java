package org.fsig.cg3.operations;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fsig.cg3.contexts.Context;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Links;
import org.fsig.document.Blank;

/** {@code MERGECOHORTS}: puts one new cohort in the place of the target and those that its {@code WITH} tests find. */
public final class MergeCohorts extends Operation {
    private final TagList tags;
    private final List<Context> partners;

    public MergeCohorts(TagList tags, List<Context> partners) {
        this.tags = tags;
        this.partners = partners;
    }

    @Override
    public boolean apply(RuleHead rule, List<RuleHit> hits, Editor editor) {
        RuleHit hit = hits.get(0);
        editor.bindings = hit.bindings;
        editor.touched = true;
        Set<Cohort> merged = new LinkedHashSet<>(List.of(hit.cohort));
        Cohort place = hit.cohort;
        for (Context partner : partners) {
            editor.start(hit.cohort);
            if (!editor.test(partner, hit.cohort)) {
                return false;
            }
            place = Objects.requireNonNullElse(editor.attachment, place);
            Cohort found = editor.chosen != null ? editor.chosen : editor.end;
            if (!found.isInWindow() || !place.isInWindow()) {
                return false;
            }
            if (found.position() > 0 && (editor.attachment == null || editor.chosen != null)) {
                merged.add(found);
            }
        }
        List<List<String>> runs = NewCohorts.byForm(tags.spell(editor));
        if (runs.isEmpty()) {
            return false;
        }
        Cohort whole = NewCohorts.make(runs.get(0), hit, rule, editor);
        place.window().splice(place.position() + 1, place.position() + 1, List.of(whole), editor.lines);
        takeOver(whole, merged);
        merged.forEach(part -> RemoveCohort.remove(part, rule, editor));
        return true;
    }

    /** Gives the new cohort the links into and out of the merged cohorts, and the text after the last of them. */
    private static void takeOver(Cohort whole, Set<Cohort> parts) {
        Cohort last = Collections.max(parts, Cohort::compareOrder);
        for (Cohort part : parts) {
            Cohort parent = Links.parentOf(part);
            if (parent != null && parent != whole && !parts.contains(parent) && Links.parentOf(whole) == null) {
                whole.links().attachTo(parent);
            }
            for (Cohort child : List.copyOf(Links.childrenOf(part))) {
                child.links().attachTo(child == whole ? null : whole);
            }
            whole.links().takeRelationsOf(part);
            if (part != last && part.textAfter().isBlank()) {
                part.word = part.word.withAfter(Blank.NONE);
            }
        }
    }

    @Override
    public boolean followsAttachment() {
        return false;
    }
}
