package org.fsig.cg3;

import java.util.Map;
import java.util.Set;
import org.fsig.cg3.sets.TagSet;
import org.jspecify.annotations.Nullable;

/**
 * A grammar's declarations: all that it says besides its rules.
 *
 * @param textDelimiters the set that a line of text matches, as if it were a tag, if it ends a window
 * @param brackets the word forms of {@code PARENTHESES}: each opening one with its closing one
 * @param reopened the mapping tags that do not close a reading of the input
 * @param mainPartFirst whether the grammar has {@code SUBREADINGS = LTR}
 * @param flags the flags of the command line and of {@code CMDARGS}
 * @param traits the features that the grammar's rules use
 */
public record Declarations(
        @Nullable TagSet delimiters,
        @Nullable TagSet softDelimiters,
        @Nullable TagSet textDelimiters,
        char mappingPrefix,
        Map<String, String> brackets,
        Set<String> reopened,
        boolean mainPartFirst,
        Cg3Flags flags,
        Set<Trait> traits) {
    boolean uses(Trait trait) {
        return traits.contains(trait);
    }

    /** The features that need work which other grammars are spared. All but the last make windows depend on others. */
    public enum Trait {
        SPANNING,
        DEPENDENCIES,
        RELATIONS,
        VARIABLES,
        BAG_OF_TAGS
    }
}
