package org.fsig.tagger.links;

import java.util.List;
import org.fsig.document.Word;

/** Which sentences get dependency links. */
public enum Linking {
    NONE,

    /** Sentences that came without a tree. */
    MISSING,

    /** All, in place of any tree that they came with. */
    ALL;

    /** Whether a sentence of these words is to get links. */
    public boolean appliesTo(List<Word> words) {
        return this == ALL || (this == MISSING && !hasAnyHead(words));
    }

    private static boolean hasAnyHead(List<Word> words) {
        for (Word word : words) {
            if (word.link().hasHead()) {
                return true;
            }
        }
        return false;
    }
}
