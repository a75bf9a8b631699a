package org.fsig.tagger;

import java.util.List;
import org.fsig.document.Notes;
import org.fsig.document.Sentence;
import org.fsig.parse.search.Parse;
import org.fsig.rules.Rule;

/** A sentence whose words have the readings and boundaries of a parse, first if they have more. */
public record Tagged(Sentence sentence, Parse parse) {
    /** The analysis, with the notes that a reader needs if the parse is not the best under all rules. */
    static Tagged noted(Sentence sentence, Parse parse, boolean lostTree) {
        if (parse.proven() && !lostTree && parse.dropped().isEmpty()) {
            return new Tagged(sentence.withNotes(Notes.NONE), parse);
        }
        List<String> dropped = parse.dropped().stream().map(Rule::name).toList();
        return new Tagged(
                sentence.withNotes((lostTree ? Notes.LOST_TREE : Notes.NONE).withWarnings(dropped, !parse.proven())),
                parse);
    }
}
