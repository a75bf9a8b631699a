package org.fsig.cg3.sets;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The meaning of a numeric tag such as {@code <W>=3>}: a named value lies in a range, or outside it. */
record NumericRange(String name, double value, double low, double high, boolean inverted) {
    /** The bounds to which CG-3 cuts every value. */
    static final double LOWEST = -0x1p48;

    static final double HIGHEST = 0x1p48 - 1;

    /** The start of a numeric tag, with a group for its name and one for its operator. A colon means "=". */
    static final String NAME_AND_OPERATOR = "<([^<>=:!]++)([<>=:!][=:]|[=:][<>]|<>|><|[<>=:!])";

    /** The syntax of a numeric tag. Its groups are the name, the operator and the value. */
    private static final Pattern SYNTAX =
            Pattern.compile(NAME_AND_OPERATOR + "(-?(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)|MIN|MAX)>");

    /** The range of a tag, or null if it is not numeric. */
    static @Nullable NumericRange of(String tag) {
        Matcher parts = split(tag);
        return parts == null ? null : of(parts.group(1), parts.group(2), valueOf(parts.group(3)));
    }

    private static @Nullable Matcher split(String tag) {
        if (tag.length() < 5 || tag.charAt(0) != '<' || "0123456789.NX".indexOf(tag.charAt(tag.length() - 2)) < 0) {
            return null;
        }
        Matcher parts = SYNTAX.matcher(tag);
        return parts.matches() ? parts : null;
    }

    static NumericRange of(String name, String operator, double value) {
        return switch (operator.replace(':', '=')) {
            case "<" -> new NumericRange(name, value, Double.NEGATIVE_INFINITY, Math.nextDown(value), false);
            case "<=", "=<" -> new NumericRange(name, value, Double.NEGATIVE_INFINITY, value, false);
            case ">" -> new NumericRange(name, value, Math.nextUp(value), Double.POSITIVE_INFINITY, false);
            case ">=", "=>" -> new NumericRange(name, value, value, Double.POSITIVE_INFINITY, false);
            case "!", "!=", "<>", "><" -> new NumericRange(name, value, value, value, true);
            default -> new NumericRange(name, value, value, value, false);
        };
    }

    private static double valueOf(String number) {
        return number.startsWith("M")
                ? number.equals("MAX") ? HIGHEST : LOWEST
                : Math.max(LOWEST, Math.min(HIGHEST, Double.parseDouble(number)));
    }

    /** Whether some value lies in both ranges. */
    boolean overlaps(@Nullable NumericRange other) {
        if (other == null || !name.equals(other.name)) {
            return false;
        }
        if (inverted || other.inverted) {
            // As CG-3's manual has it, two inequalities match only if they exclude the same value.
            return (low == other.low && high == other.high) == (inverted == other.inverted);
        }
        return low <= other.high && other.low <= high;
    }
}
