package org.fsig.cg3.operations;

import java.util.Collections;
import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.sets.TagLine;

/** {@code SUBSTITUTE}: takes the listed tags out of a reading, and puts others where the last one stood. */
public final class Substitute extends ReadingOperation {
    private final TagList removed;
    private final TagList inserted;

    public Substitute(TagList removed, TagList inserted) {
        this.removed = removed;
        this.inserted = inserted;
    }

    @Override
    public boolean apply(RuleHead rule, RuleHit hit, Editor editor) {
        TagLine before = hit.part.line;
        List<String> old = removed.spellIn(before, editor);
        List<String> tags = before.toList();
        boolean appends = old.equals(List.of(TagList.STAR)) && !tags.contains(TagList.STAR);
        if (!appends && Collections.disjoint(old, tags)) {
            return false;
        }
        editor.trace(rule, hit.part);
        List<String> fresh = inserted.spell(editor);
        fresh.remove(TagList.STAR);
        List<String> mappings = editor.takeMappings(fresh, 0);
        String form = before.form();
        for (int i = fresh.size() - 1; i >= 0; i--) {
            form = TagLine.isForm(fresh.get(i)) ? fresh.remove(i) : form;
        }
        old.retainAll(tags);
        exchange(old, fresh, tags);
        if (appends) {
            tags.addAll(fresh);
        }
        tags.remove(before.form());
        tags.add(0, before.form());
        putLemmaFirst(tags, before.lemma());
        editor.retag(hit.cohort, hit.part, tags, mappings, true);
        if (!form.equals(before.form())) {
            hit.cohort.rename(form, editor.lines);
        }
        return editor.isTracing() || !before.toList().equals(hit.part.line.toList());
    }

    /** Replaces the old tags by the fresh ones. If only one old tag is present, it is replaced wherever it occurs. */
    private static void exchange(List<String> old, List<String> fresh, List<String> tags) {
        boolean placed = false;
        for (int i = tags.size() - 1; i >= 0; i--) {
            if (old.contains(tags.get(i))) {
                tags.remove(i);
                if (!placed || old.size() == 1) {
                    tags.addAll(i, fresh);
                }
                placed = true;
            }
        }
    }

    /** Moves the first lemma among the tags to its place after the form, or puts the old one there. */
    static void putLemmaFirst(List<String> tags, String oldLemma) {
        for (int i = 1; i < tags.size(); i++) {
            if (TagLine.isLemma(tags.get(i)) || tags.get(i).equals(oldLemma)) {
                tags.add(1, tags.remove(i));
                return;
            }
        }
        tags.add(1, oldLemma);
    }
}
