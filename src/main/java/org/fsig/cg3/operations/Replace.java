package org.fsig.cg3.operations;

import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.sets.TagLine;

/** {@code REPLACE}: gives a reading new tags in place of all but its lemma. */
public final class Replace extends ReadingOperation {
    private final TagList replacement;

    public Replace(TagList replacement) {
        this.replacement = replacement;
    }

    @Override
    public boolean apply(RuleHead rule, RuleHit hit, Editor editor) {
        editor.trace(rule, hit.part);
        TagLine before = hit.part.line;
        List<String> tags = replacement.spell(editor);

        List<String> mappings = editor.takeMappings(tags, 0);
        tags.addAll(0, List.of(before.form(), before.lemma()));
        hit.part.hadDependencyTag = false;
        editor.retag(hit.cohort, hit.part, tags, mappings, true);
        return editor.isTracing() || !before.toList().equals(hit.part.line.toList());
    }

    @Override
    public boolean skipsMappedReadings() {
        return true;
    }
}
