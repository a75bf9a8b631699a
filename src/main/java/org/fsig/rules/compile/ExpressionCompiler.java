package org.fsig.rules.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.automata.Budget;
import org.fsig.automata.Language;
import org.fsig.base.ErrorCollector;
import org.fsig.base.Place;
import org.fsig.document.Symbol;
import org.fsig.rules.LazyPart;
import org.fsig.rules.Occurrences;
import org.fsig.rules.Rule;
import org.fsig.rules.calculus.Framed;
import org.fsig.rules.syntax.Expression;
import org.fsig.rules.syntax.Expression.Operator;
import org.fsig.rules.syntax.RuleSuffix;
import org.fsig.rules.syntax.Statement;
import org.fsig.rules.syntax.Statement.Definition;
import org.jspecify.annotations.Nullable;

/** Turns checked expressions into languages. Each definition is expanded once for the same arguments. */
final class ExpressionCompiler {
    /** The minimum steps charged for one combination of the values of {@code %for}. */
    private static final int STEPS_PER_INSTANCE = 10_000;

    private final Definitions definitions;
    private final WordLists wordLists;
    private final ErrorCollector errors;
    private final Memo memo;
    private final Budget total;
    private final Map<List<Object>, Meaning> expanded = new HashMap<>();

    /** Creates a compiler. Each rule has a budget of its own, whose spending is also charged to {@code total}. */
    ExpressionCompiler(Definitions definitions, WordLists wordLists, ErrorCollector errors, Memo memo, Budget total) {
        this.definitions = definitions;
        this.wordLists = wordLists;
        this.errors = errors;
        this.memo = memo;
        this.total = total;
    }

    Rule compile(Statement.Constraint rule, boolean coarse, List<Rule.Example> examples, Budget budget) {
        RuleSuffix suffix = rule.suffix();
        var operators = new Operators(memo, budget);
        List<Scope> instances = instancesOf(rule, operators, budget);
        Language<Symbol> language = operators.finish(operators.apply(Operator.INTERSECTION, bodies(rule, instances)));
        LazyPart lazyPart = suffix.each() == null ? null : occurrences(rule, suffix.each(), instances, operators);
        total.spend(budget.spent());
        return new Rule(
                rule.name(),
                rule.place().atColumn(0),
                rule.comment(),
                coarse,
                suffix.cost(),
                suffix.strict(),
                language,
                memo.activationOf(language),
                lazyPart,
                examples);
    }

    private List<Scope> instancesOf(Statement.Constraint rule, Operators operators, Budget budget) {
        List<Scope> instances = new ArrayList<>();
        for (Map<String, Expression> values : rule.suffix().combinations(budget, STEPS_PER_INSTANCE)) {
            instances.add(new Scope(definitions, Map.of(), values, rule.place(), operators, budget));
        }
        return instances;
    }

    private List<Meaning> bodies(Statement.Constraint rule, List<Scope> instances) {
        return instances.stream().map(scope -> compile(rule.body(), scope, 0)).toList();
    }

    /** The ways to match a query for any values of its variables. A restriction matches its centre in a context. */
    List<CompiledQuery.Target> compileQuery(Statement.Constraint query, Budget budget) {
        var operators = new Operators(memo, budget);
        List<Scope> instances = instancesOf(query, operators, budget);
        if (!(query.body() instanceof Expression.Operation body && body.operator() == Operator.RESTRICTION)) {
            Meaning any = operators.apply(Operator.UNION, bodies(query, instances));
            return List.of(new CompiledQuery.Target(Framed.ANYTHING, operators.language(any), Framed.EMPTY_STRING));
        }
        List<CompiledQuery.Target> targets = new ArrayList<>();
        for (Scope scope : instances) {
            List<Meaning> operands = operands(body, scope, 0);
            for (int i = 1; i < operands.size(); i += 2) {
                List<Meaning> before = List.of(new Meaning.Stretches(Framed.ANYTHING), operands.get(i));
                targets.add(new CompiledQuery.Target(
                        operators.language(operators.apply(Operator.SEQUENCE, before)),
                        operators.language(operands.get(0)),
                        operators.language(operands.get(i + 1))));
            }
        }
        return targets;
    }

    /** The finished language of an expression that is no rule. */
    Language<Symbol> compile(Expression expression, Place place, Budget budget) {
        var operators = new Operators(memo, budget);
        var scope = new Scope(definitions, Map.of(), Map.of(), place, operators, budget);
        Language<Symbol> language = operators.finish(compile(expression, scope, 0));
        total.spend(budget.spent());
        return language;
    }

    private @Nullable LazyPart occurrences(
            Statement.Constraint rule, Place each, List<Scope> instances, Operators operators) {
        List<Language<Symbol>> offences = new ArrayList<>();
        if (!instances.stream().allMatch(scope -> addOffences(rule.body(), scope, 0, offences))) {
            errors.add(
                    each,
                    "'each' counts the occurrences that break a restriction or a \\X, and this rule is neither;"
                            + " rewrite it as one, or take 'each' out");
        }
        return offences.stream()
                .filter(language -> !language.dfa().isEmpty())
                .reduce(operators::eitherOffence)
                .map(Occurrences::new)
                .orElse(null);
    }

    /** Collects the offences of restrictions and prohibitions joined by {@code &}; false for other expressions. */
    private boolean addOffences(Expression expression, Scope scope, int depth, List<Language<Symbol>> offences) {
        Definitions.checkNesting(depth, scope.rule());
        if (expression instanceof Expression.Name use && !scope.arguments().containsKey(use.name())) {
            Definition definition = scope.definitions().find(use);
            return definition != null
                    && addOffences(
                            definition.body(),
                            scope.inside(definition, operands(use, scope, depth)),
                            depth + 1,
                            offences);
        }
        Operator operator = expression instanceof Expression.Operation operation ? operation.operator() : null;
        if (operator == Operator.LACKS || operator == Operator.RESTRICTION) {
            offences.add(scope.operators().offences(operands(expression, scope, depth)));
            return true;
        }
        return operator == Operator.INTERSECTION
                && expression.operands().stream().allMatch(part -> addOffences(part, scope, depth + 1, offences));
    }

    private List<Meaning> operands(Expression expression, Scope scope, int depth) {
        List<Meaning> operands = new ArrayList<>();
        for (Expression operand : expression.operands()) {
            operands.add(compile(operand, scope, depth + 1));
        }
        return operands;
    }

    private Meaning compile(Expression expression, Scope scope, int depth) {
        Definitions.checkNesting(depth, scope.rule());
        scope.budget().spend(1);
        List<Meaning> operands = operands(expression, scope, depth);
        if (expression instanceof Expression.Literal literal) {
            return Operators.symbol(literal.symbol());
        } else if (expression instanceof Expression.WordList list) {
            return Operators.symbol(wordLists.testOf(list));
        } else if (expression instanceof Expression.Name use) {
            return expand(use, operands, scope, depth);
        } else if (expression instanceof Expression.Template template) {
            return compile(template.fill(scope.variables()), scope, depth + 1);
        } else if (expression instanceof Expression.Repetition repetition) {
            return scope.operators().repeat(operands.get(0), repetition.min(), repetition.max());
        } else if (expression instanceof Expression.Has has) {
            return has(has.place(), operands.get(0), scope.operators());
        }
        return scope.operators().apply(((Expression.Operation) expression).operator(), operands);
    }

    private Meaning has(Place place, Meaning item, Operators operators) {
        Meaning words = operators.has(item);
        if (operators.mayBeEmpty(item)) {
            errors.add(place, "this may be empty, so every word has it; a pattern lists what one word has or lacks");
        } else if (words instanceof Meaning.Stretches none
                && none.language().dfa().isEmpty()) {
            errors.add(place, "no word can have this; a pattern is one word, so boundaries go outside the braces");
        }
        return words;
    }

    private Meaning expand(Expression.Name use, List<Meaning> arguments, Scope scope, int depth) {
        Meaning argument = scope.arguments().get(use.name());
        Definition definition = scope.definitions().find(use);
        if (argument != null || definition == null) {
            return argument != null ? argument : Operators.symbol(Symbol.tag(use.name()));
        }
        List<Object> call = List.of(definition.place(), arguments);
        Meaning result = expanded.get(call);
        if (result == null) {
            result = compile(definition.body(), scope.inside(definition, arguments), depth + 1);
            expanded.put(call, result);
        }
        return result;
    }

    /** The meanings of an expression's names and variables, and the rule that it is compiled for. */
    private record Scope(
            Definitions definitions,
            Map<String, Meaning> arguments,
            Map<String, Expression> variables,
            Place rule,
            Operators operators,
            Budget budget) {
        Scope inside(Definition definition, List<Meaning> values) {
            Map<String, Meaning> bound = new HashMap<>();
            Definitions.parameterNames(definition).forEach(name -> bound.put(name, values.get(bound.size())));
            return new Scope(definitions.scopeOf(definition), bound, Map.of(), rule, operators, budget);
        }
    }
}
