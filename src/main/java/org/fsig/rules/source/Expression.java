package org.fsig.rules.source;

import java.util.ArrayList;
import java.util.List;
import org.fsig.io.Place;
import org.fsig.rules.Symbol;

/** A regular expression as it was written. */
sealed interface Expression {
    List<Expression> operands();

    /** A quoted lemma, form or tag. */
    record Literal(Symbol symbol) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of();
        }
    }

    /** A parameter, a definition with its arguments if it takes any, or else a tag. */
    record Name(Place place, String name, List<Expression> operands) implements Expression {}

    record Operation(Operator operator, List<Expression> operands) implements Expression {}

    enum Operator {
        ANY_SYMBOL,
        SEQUENCE,
        UNION,
        INTERSECTION,
        DIFFERENCE,
        OPTION,
        STAR,
        PLUS,
        NOT,
        CONTAINS,
        LACKS,
        /** The operands are the centre, then the left and the right side of each context. */
        RESTRICTION;

        Expression of(Expression... operands) {
            return new Operation(this, List.of(operands));
        }

        /** Joins the parts, unless there is just one. */
        Expression over(List<Expression> parts) {
            return parts.size() == 1 ? parts.get(0) : new Operation(this, List.copyOf(parts));
        }
    }

    static Expression restriction(Expression centre, List<Expression> contextSides) {
        List<Expression> operands = new ArrayList<>(List.of(centre));
        operands.addAll(contextSides);
        return new Operation(Operator.RESTRICTION, List.copyOf(operands));
    }
}
