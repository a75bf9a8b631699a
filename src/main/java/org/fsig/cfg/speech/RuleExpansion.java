package org.fsig.cfg.speech;

import java.util.Arrays;
import java.util.List;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.jspecify.annotations.Nullable;

/** The right side of a rule in a speech grammar. JSGF and both forms of SRGS are read into it. */
sealed interface RuleExpansion {
    /** The special rule with this name, or null. NULL matches without a word, and VOID never matches. */
    static @Nullable RuleExpansion special(String name) {
        return switch (name) {
            case "NULL" -> new Sequence(List.of());
            case "VOID" -> new Alternatives(List.of());
            case "GARBAGE" -> new Garbage();
            default -> null;
        };
    }

    /** A sequence of words. A quoted token may hold several, since hypotheses are split at white space. */
    record Words(List<String> words) implements RuleExpansion {
        static Words of(String token) {
            return new Words(Arrays.stream(token.split("(?U)\\s+", -1))
                    .filter(word -> !word.isEmpty())
                    .toList());
        }
    }

    /**
     * A use of a rule.
     *
     * @param grammar a JSGF grammar's name or an SRGS grammar's URI; empty if the name of the rule is not qualified
     * @param rule empty for the root of an SRGS grammar
     */
    record Reference(String grammar, String rule, Place place) implements RuleExpansion {
        /** Reads {@code #rule}, {@code file#rule} or {@code file}. */
        static Reference toUri(String uri, Place place) {
            String[] parts = uri.strip().split("#", 2);
            return new Reference(parts[0], parts.length == 1 ? "" : parts[1], place);
        }
    }

    /** The special rule GARBAGE, which matches any words. */
    record Garbage() implements RuleExpansion {}

    /** A tag, which matches without a word. */
    record Tag(String text) implements RuleExpansion {}

    record Sequence(List<RuleExpansion> items) implements RuleExpansion {}

    record Alternatives(List<Weighted> choices) implements RuleExpansion {}

    /** An alternative with its weight, which is NaN if none is written. */
    record Weighted(RuleExpansion expansion, double weight) {}

    /**
     * An option or a repetition.
     *
     * @param probability the probability of one more repetition beyond the minimum; NaN if none is written
     */
    record Repeat(RuleExpansion item, long min, long max, double probability, Place place) implements RuleExpansion {
        static final long UNBOUNDED = Long.MAX_VALUE;

        /** Reads {@code 2}, {@code 1-3} or {@code 1-}. A count too large for a {@code long} stays absurdly large. */
        static Repeat parse(RuleExpansion item, String range, double probability, Place place) {
            String[] ends = range.replaceAll("\\s", "").split("-", -1);
            if (!String.join("-", ends).matches("[0-9]+(-[0-9]*)?")) {
                throw new InputException(place, "expected a repeat count such as 2, 1-3 or 1-, found '" + range + "'");
            }
            long min = count(ends[0]);
            long max = ends.length == 1 ? min : ends[1].isEmpty() ? UNBOUNDED : count(ends[1]);
            if (max < min) {
                throw new InputException(place, "the repeat count " + range + " runs backwards");
            }
            if (probability > 1) {
                throw new InputException(place, "the repeat probability " + probability + " is more than 1");
            }
            return new Repeat(item, min, max, probability, place);
        }

        private static long count(String digits) {
            return digits.length() > 18 ? UNBOUNDED - 1 : Long.parseLong(digits);
        }
    }
}
