package org.fsig.rules.syntax;

import java.util.List;
import org.fsig.base.Place;
import org.fsig.rules.Rule;
import org.jspecify.annotations.Nullable;

/** A statement or a directive of a rule file. */
public sealed interface Statement {
    /** A definition. Each parameter should be a bare {@link Expression.Name}, which the compiler checks. */
    record Definition(Place place, String name, List<Expression> parameters, Expression body) implements Statement {}

    /** A rule, with the comment that stands above it. */
    record Constraint(Place place, @Nullable String label, Expression body, RuleSuffix suffix, String comment)
            implements Statement {
        public String name() {
            return label != null ? label : place.fileName() + ":" + place.line();
        }

        /** The phrase for this rule in a message that starts with its place. */
        public String description() {
            return label == null ? "this rule" : "rule '" + label + "'";
        }
    }

    /** A {@code %map}, which offers functions to the words that match. */
    record Mapping(Place place, Expression words, List<String> functions) implements Statement {}

    /** A {@code %recost}; or a {@code %drop}, which has no cost. The place is that of the label. */
    record Amendment(Place place, String label, @Nullable Float cost) implements Statement {}

    /** Starts or ends the rules of the coarse phase. */
    record Phase(boolean coarse) implements Statement {}

    /** An {@code %include} of another file. */
    record Include(Place place, String file, IncludeOptions options) implements Statement {}

    /** An example, which belongs to the rule before it. */
    record Sample(Rule.Example example) implements Statement {}

    /** A statement with a mistake in it. It may have been meant to define its first word. */
    record Broken(String firstWord) implements Statement {}
}
