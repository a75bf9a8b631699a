package org.fsig.cg3.operations;

import java.util.Collections;
import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.sets.TagLine;

/** The place of new tags in a reading: at its end, or {@code BEFORE} or {@code AFTER} some of its tags. */
public record Insertion(TagList anchor, boolean after) {
    public static final Insertion AT_END = new Insertion(TagList.EMPTY, true);

    void insert(List<String> added, List<String> tags, TagLine line, Editor editor) {
        int at = tags.size();
        if (!anchor.items().isEmpty()) {
            List<String> run = anchor.spellIn(line, editor);
            run.retainAll(tags);
            int start = run.isEmpty() ? -1 : Collections.indexOfSubList(tags, run);
            // CG-3 puts the tags first if the reading has none of the anchor's.
            at = run.isEmpty()
                    ? TagLine.FIRST_TAG
                    : start < 0 ? at : Math.max(TagLine.FIRST_TAG, after ? start + run.size() : start);
        }
        tags.addAll(at, added);
    }
}
