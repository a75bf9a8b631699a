package org.fsig.cg3.operations;

import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.sets.TagLine;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;

/** {@code COPY}: adds a copy of a reading, with some tags added and those after {@code EXCEPT} left out. */
public final class Copy extends ReadingOperation {
    private static final int RANK_AFTER_ORIGINAL = 100;

    private final TagList added;
    private final TagList excepted;
    private final Insertion insertion;

    public Copy(TagList added, TagList excepted, Insertion insertion) {
        this.added = added;
        this.excepted = excepted;
        this.insertion = insertion;
    }

    @Override
    public boolean apply(RuleHead rule, RuleHit hit, Editor editor) {
        addCopy(rule, hit.reading, hit.reading.rank + RANK_AFTER_ORIGINAL, hit.cohort, editor);
        return true;
    }

    void addCopy(RuleHead rule, LiveReading original, int rank, Cohort cohort, Editor editor) {
        LiveReading copy = original.copy();
        copy.rank = rank;
        copy.copyNumber = editor.nextCopyNumber();
        cohort.add(copy);
        editor.trace(rule, copy);
        List<String> tags = withoutExcepted(copy.line, editor);
        for (LiveReading part = copy.sub; part != null; part = part.sub) {
            List<String> kept = withoutExcepted(part.line, editor);
            Substitute.putLemmaFirst(kept, part.line.lemma());
            part.line = editor.lines.of(kept);
        }
        List<String> plain = added.spell(editor);
        if (cohort.isNew && !cohort.isInWindow()) {
            // COPYCOHORT takes a star for no tag, while COPY adds it.
            plain.remove(TagList.STAR);
        }
        List<String> mappings = editor.takeMappings(plain, 0);
        insertion.insert(plain, tags, copy.line, editor);
        Substitute.putLemmaFirst(tags, copy.line.lemma());
        editor.retag(cohort, copy, tags, mappings, true);
    }

    private List<String> withoutExcepted(TagLine line, Editor editor) {
        List<String> tags = line.toList();
        tags.subList(1, tags.size()).removeAll(excepted.spellIn(line, editor));
        return tags;
    }
}
