package org.fsig.rules.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.Place;
import org.fsig.document.Symbol;

/** A regular expression as it was written. */
public sealed interface Expression {
    default List<Expression> operands() {
        return List.of();
    }

    /** An expression that was written without operators. */
    sealed interface Atom extends Expression {
        Place place();
    }

    /** A quoted lemma, form or tag; or, inside braces, the hidden symbol of a text test. */
    record Literal(Place place, Symbol symbol) implements Atom {}

    /** A parameter, a definition with its arguments if it takes any, or else a tag. */
    record Name(Place place, String name, List<Expression> operands) implements Atom {}

    /** Any form or lemma that a file lists. The list is looked for beside the rule file that names it. */
    record WordList(Place place, Symbol.Kind kind, String file, boolean anyCase) implements Atom {}

    /** A name with variables of {@code %for} in it, such as {@code Number=$n}. */
    record Template(Place place, String text) implements Atom {
        static final Pattern VARIABLE = Pattern.compile("\\$([\\p{L}][\\p{L}\\p{N}_]*)");

        public List<MatchResult> variables() {
            return VARIABLE.matcher(text).results().toList();
        }

        /** Fills in the variables. A lone one gives its value, which may be quoted; otherwise texts are joined. */
        public Expression fill(Map<String, Expression> values) {
            Matcher variable = VARIABLE.matcher(text);
            if (variable.matches()) {
                return Objects.requireNonNull(values.get(variable.group(1)));
            }
            String name = variable.replaceAll(found -> {
                Expression value = Objects.requireNonNull(values.get(found.group(1)));
                return Matcher.quoteReplacement(
                        value instanceof Name own
                                ? own.name()
                                : ((Literal) value).symbol().text());
            });
            return new Name(place, name, List.of());
        }
    }

    /** An item of a word pattern: the words that contain the operand. */
    record Has(Place place, Expression item) implements Expression {
        static Has of(Atom item) {
            return new Has(item.place(), item);
        }

        @Override
        public List<Expression> operands() {
            return List.of(item);
        }
    }

    /** From {@code min} to {@code max} copies; {@code max} is negative if there is no limit. */
    record Repetition(Expression body, int min, int max) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of(body);
        }
    }

    /** An operator applied to its operands. */
    record Operation(Operator operator, List<Expression> operands) implements Expression {}

    /** The operators and the constants of the rule language. */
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
        /** A word pattern: its operand, which is a set of words, or with none any word. */
        WORD,
        /** A restriction, whose operands are the centre, and then the left and the right side of each context. */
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

    /** An intersection. A chain of them is one operation, so that its length does not count as nesting. */
    static Expression both(Expression left, Expression right) {
        boolean goesOn = left instanceof Operation chain && chain.operator == Operator.INTERSECTION;
        List<Expression> operands = new ArrayList<>(goesOn ? left.operands() : List.of(left));
        operands.add(right);
        return Operator.INTERSECTION.over(operands);
    }
}
