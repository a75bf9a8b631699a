package org.fsig.cg3.operations;

import java.util.ArrayList;
import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.sets.TagLine;
import org.fsig.cg3.sets.TagSet;

/** The tags that a rule adds or takes away. Some may be variable strings or unified sets. */
public record TagList(List<TagSet> items) {
    public static final TagList EMPTY = new TagList(List.of());

    /** The star, which stands for no tag in a {@code SUBSTITUTE}, and for the target's tags in a new cohort. */
    static final String STAR = "*";

    /** The tags in their written order, without adjacent repeats. The caller may change the list. */
    List<String> spell(Editor editor) {
        List<String> tags = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            items.get(i).spell(editor, tags);
        }
        for (int i = tags.size() - 1; i > 0; i--) {
            if (tags.get(i).equals(tags.get(i - 1))) {
                tags.remove(i);
            }
        }
        return tags;
    }

    /** The tags in their written order, with each pattern replaced by the reading's tag that it matches. */
    List<String> spellIn(TagLine line, Editor editor) {
        List<String> tags = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            items.get(i).spellIn(line, editor, tags);
        }
        return tags;
    }
}
