package org.fsig.cg3.sets;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The meaning of a numeric tag such as {@code <W>=3>}: a named value lies in a range, or outside it. */
record NumericRange(String name, double low, double high, boolean inverted) {
    /** The syntax of a numeric tag. Its groups are the name, the operator and the value. */
    static final Pattern SYNTAX =
            Pattern.compile("<([^<>=:!]++)(<=|>=|<>|!=|=<|=>|[<>=:])(-?[0-9]++(?:\\.[0-9]*+)?|MIN|MAX)>");

    /** The range of a tag, or null if it is not numeric. */
    static @Nullable NumericRange of(String tag) {
        Matcher parts = split(tag);
        return parts == null ? null : of(parts.group(1), parts.group(2), valueOf(parts.group(3)));
    }

    static @Nullable Matcher split(String tag) {
        if (tag.length() < 5 || tag.charAt(0) != '<' || "0123456789.NX".indexOf(tag.charAt(tag.length() - 2)) < 0) {
            return null;
        }
        Matcher parts = SYNTAX.matcher(tag);
        return parts.matches() ? parts : null;
    }

    static NumericRange of(String name, String operator, double value) {
        return switch (operator) {
            case "<" -> new NumericRange(name, Double.NEGATIVE_INFINITY, Math.nextDown(value), false);
            case "<=", "=<" -> new NumericRange(name, Double.NEGATIVE_INFINITY, value, false);
            case ">" -> new NumericRange(name, Math.nextUp(value), Double.POSITIVE_INFINITY, false);
            case ">=", "=>" -> new NumericRange(name, value, Double.POSITIVE_INFINITY, false);
            default -> new NumericRange(name, value, value, operator.length() == 2);
        };
    }

    private static double valueOf(String number) {
        return number.startsWith("M")
                ? number.equals("MAX") ? Double.MAX_VALUE : -Double.MAX_VALUE
                : Double.parseDouble(number);
    }

    /** Whether some value lies in both ranges. */
    boolean overlaps(@Nullable NumericRange other) {
        if (other == null || !name.equals(other.name)) {
            return false;
        }
        if (inverted || other.inverted) {
            return inverted == other.inverted || low != other.low || high != other.high;
        }
        return low <= other.high && other.low <= high;
    }
}
