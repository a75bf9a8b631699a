package org.fsig.cg3.operations;

import java.util.List;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;

/**
 * {@code ADD} and {@code MAP}: add tags to readings that are not mapped. {@code MAP} closes them to further mapping.
 */
public final class AddTags extends ReadingOperation {
    private final TagList added;
    private final Insertion insertion;
    private final boolean closes;

    public AddTags(TagList added, Insertion insertion, boolean closes) {
        this.added = added;
        this.insertion = insertion;
        this.closes = closes;
    }

    @Override
    public boolean apply(RuleHead rule, RuleHit hit, Editor editor) {
        editor.trace(rule, hit.part);
        List<String> plain = added.spell(editor);

        List<String> mappings = editor.takeMappings(plain, 0);
        List<String> tags = hit.part.line.toList();
        insertion.insert(plain, tags, hit.part.line, editor);
        editor.retag(hit.cohort, hit.part, tags, mappings, closes);
        hit.part.mapped |= closes;
        return true;
    }

    @Override
    public boolean skipsMappedReadings() {
        return true;
    }
}
