package org.fsig.cg3.sets;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.jspecify.annotations.Nullable;

/** {@code <W=MAX>} and {@code <W<MIN+5>}: compares with the lowest or highest value in the cohort. */
final class ExtremeTag extends TagSet {
    private final String name;
    private final String operator;
    private final boolean highest;
    private final DoubleUnaryOperator arithmetic;

    ExtremeTag(String name, String operator, boolean highest, DoubleUnaryOperator arithmetic) {
        super(List.of(), true, false, false);
        this.name = name;
        this.operator = operator;
        this.highest = highest;
        this.arithmetic = arithmetic;
    }

    /** Parses what follows {@code MIN} or {@code MAX}: nothing, or one operator and a number. */
    static DoubleUnaryOperator arithmetic(@Nullable String text, Place place) {
        if (text == null) {
            return DoubleUnaryOperator.identity();
        }
        if (!text.matches("[-+*/][0-9]+(\\.[0-9]+)?")) {
            throw new InputException(
                    place,
                    "the arithmetic " + text + " is not supported; MIN and MAX take one of + - * / and a number");
        }
        double operand = Double.parseDouble(text.substring(1));
        return switch (text.charAt(0)) {
            case '+' -> value -> value + operand;
            case '-' -> value -> value - operand;
            case '*' -> value -> value * operand;
            default -> value -> value / operand;
        };
    }

    @Override
    boolean evaluate(TagLine line, MatchState state) {
        double extreme = highest ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        for (TagLine sibling : state.linesOfCohort()) {
            for (NumericRange number : sibling.numbers()) {
                if (number.name().equals(name)) {
                    extreme = highest ? Math.max(extreme, number.value()) : Math.min(extreme, number.value());
                }
            }
        }
        if (Double.isInfinite(extreme)) {
            // With no value among the main readings, MIN and MAX are the bounds of all numbers.
            extreme = highest ? NumericRange.HIGHEST : NumericRange.LOWEST;
        }
        NumericRange range = NumericRange.of(name, operator, arithmetic.applyAsDouble(extreme));
        for (NumericRange number : line.numbers()) {
            if (range.overlaps(number)) {
                return true;
            }
        }
        return false;
    }
}
