package org.fsig.rules.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.fsig.automata.Budget;
import org.fsig.base.ErrorCollector;
import org.fsig.base.Place;
import org.fsig.rules.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The directives between a rule's expression and its semicolon.
 *
 * @param each the place of the word {@code each} after the cost, or null
 * @param variables the values of each {@code %for}, which are names or literals
 */
public record RuleSuffix(float cost, @Nullable Place each, boolean strict, Map<String, List<Expression>> variables) {
    public static final RuleSuffix NONE = new RuleSuffix(Rule.HARD, null, false, Map.of());

    static boolean startsAt(Lexeme token) {
        return token.kind() == Tokens.COST || token.kind() == Tokens.FOR || token.kind() == Tokens.STRICT;
    }

    /** Reads the directives, which may come in any order. The tokens start with one, or there are none. */
    static RuleSuffix read(List<Lexeme> tokens, ErrorCollector errors) {
        float cost = Rule.HARD;
        Place each = null;
        boolean strict = false;
        Map<String, List<Expression>> variables = new LinkedHashMap<>();
        for (int start = 0, end; start < tokens.size(); start = end) {
            Lexeme directive = tokens.get(start);
            end = start + 1;
            while (end < tokens.size() && !startsAt(tokens.get(end))) {
                end++;
            }
            List<Lexeme> rest = tokens.subList(start + 1, end);
            if (directive.kind() == Tokens.FOR) {
                readFor(directive, rest, variables, errors);
                continue;
            }
            if (directive.kind() == Tokens.STRICT) {
                strict = true;
            } else {
                if (cost != Rule.HARD) {
                    errors.add(directive.place(), "this rule has a cost already; take one of the two out");
                }
                cost = Float.parseFloat(directive.argument().replace("\u00a0", ""));
                if (!rest.isEmpty() && rest.get(0).text().equals("each")) {
                    each = rest.get(0).place();
                    rest = rest.subList(1, rest.size());
                }
            }
            if (!rest.isEmpty()) {
                errors.add(rest.get(0).place(), SyntaxAdvice.afterSuffix(directive, rest.get(0)));
            }
        }
        return new RuleSuffix(cost, each, strict, variables);
    }

    private static void readFor(
            Lexeme directive, List<Lexeme> rest, Map<String, List<Expression>> variables, ErrorCollector errors) {
        if (rest.size() < 3
                || !Expression.Template.VARIABLE
                        .matcher("$" + rest.get(0).text())
                        .matches()
                || !rest.get(1).text().equals("in")) {
            errors.add(directive.place(), "write a variable and its values, as in '%for n in Sing Plur'");
            return;
        }
        List<Expression> values = new ArrayList<>();
        for (Lexeme value : rest.subList(2, rest.size())) {
            if (value.kind() == Tokens.NAME) {
                values.add(new Expression.Name(value.place(), value.text(), List.of()));
            } else if (value.kind() == Tokens.QUOTED) {
                values.add(Atoms.literal(value));
            } else {
                errors.add(value.place(), "values are names or quoted symbols, separated by spaces");
                break;
            }
        }
        if (variables.putIfAbsent(rest.get(0).text(), values) != null) {
            errors.add(
                    rest.get(0).place(),
                    "this rule has a variable '" + rest.get(0).text() + "' already");
        }
    }

    /** Lists every assignment of values to the variables. The budget pays for all before any is made. */
    public List<Map<String, Expression>> combinations(Budget budget, int stepsEach) {
        if (!variables.isEmpty()) {
            budget.spend(variables.values().stream()
                    .map(values -> BigInteger.valueOf(values.size()))
                    .reduce(BigInteger.valueOf(stepsEach), BigInteger::multiply));
        }
        List<Map<String, Expression>> all = List.of(Map.of());
        for (Map.Entry<String, List<Expression>> variable : variables.entrySet()) {
            List<Map<String, Expression>> longer = new ArrayList<>();
            for (Map<String, Expression> earlier : all) {
                for (Expression value : variable.getValue()) {
                    Map<String, Expression> combination = new HashMap<>(earlier);
                    combination.put(variable.getKey(), value);
                    longer.add(combination);
                }
            }
            all = longer;
        }
        return all;
    }

    /**
     * Joins {@code Number=}, {@code $} and {@code n} into one token if n is a variable of the rule. Outside braces the
     * lexer cannot, because there {@code $} has always meant "contains".
     */
    List<Lexeme> joinVariables(List<Lexeme> tokens) {
        List<Lexeme> joined = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Lexeme token = tokens.get(i);
            if (token.kind() == Tokens.CONTAINS && i + 1 < tokens.size() && isVariable(token, tokens.get(i + 1))) {
                token = new Lexeme(Tokens.TEMPLATE, "$" + tokens.get(++i).text(), token.place(), token.offset());
                Lexeme before = joined.isEmpty() ? token : joined.get(joined.size() - 1);
                if ((before.kind() == Tokens.NAME || before.kind() == Tokens.TEMPLATE)
                        && before.end().equals(token.place())) {
                    joined.remove(joined.size() - 1);
                    token = new Lexeme(Tokens.TEMPLATE, before.text() + token.text(), before.place(), before.offset());
                }
            }
            joined.add(token);
        }
        return joined;
    }

    private boolean isVariable(Lexeme dollar, Lexeme name) {
        Matcher variable = Expression.Template.VARIABLE.matcher("$" + name.text());
        return name.kind() == Tokens.NAME
                && dollar.end().equals(name.place())
                && variable.lookingAt()
                && variables.containsKey(variable.group(1));
    }
}
