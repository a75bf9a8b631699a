package org.fsig.tagger;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.fsig.document.Sentence;
import org.fsig.parse.search.Parse;
import org.fsig.rules.Rule;

/** A sentence whose words have the readings and boundaries of a parse, first if they have more. */
public record Tagged(Sentence sentence, Parse parse) {
    public static final String DROPPED_RULES = "dropped_rules";

    public static final String SEARCH = "search";
    private static final String BEAM = "beam";

    /** The notes that a reader needs if the parse is not the best under all rules. */
    public Map<String, String> notes() {
        Map<String, String> notes = new LinkedHashMap<>();
        if (!parse.dropped().isEmpty()) {
            notes.put(DROPPED_RULES, parse.dropped().stream().map(Rule::name).collect(Collectors.joining(" ")));
        }
        if (!parse.proven()) {
            notes.put(SEARCH, BEAM);
        }
        return notes;
    }

    /** Whether a comment is one of the {@link #notes}. */
    public static boolean isNote(String comment) {
        return comment.startsWith("# " + DROPPED_RULES + " = ") || comment.equals("# " + SEARCH + " = " + BEAM);
    }
}
