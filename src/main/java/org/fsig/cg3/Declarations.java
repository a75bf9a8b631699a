package org.fsig.cg3;

import java.util.Map;
import java.util.Set;
import org.fsig.cg3.sets.TagSet;
import org.jspecify.annotations.Nullable;

/**
 * A grammar's declarations: all that it says besides its rules.
 *
 * @param brackets the word forms of {@code PARENTHESES}: each opening one with its closing one
 * @param reopened the mapping tags that do not close a reading of the input
 * @param mainPartFirst whether the grammar has {@code SUBREADINGS = LTR}
 * @param ordered whether readings with the same tags in another order are different readings
 * @param traits the features that the grammar's rules use
 */
public record Declarations(
        @Nullable TagSet delimiters,
        @Nullable TagSet softDelimiters,
        char mappingPrefix,
        Map<String, String> brackets,
        Set<String> reopened,
        boolean mainPartFirst,
        boolean ordered,
        Set<Trait> traits) {
    boolean uses(Trait trait) {
        return traits.contains(trait);
    }

    /** The features that make the result for one window depend on other windows. */
    public enum Trait {
        SPANNING,
        DEPENDENCIES,
        RELATIONS
    }
}
