package org.fsig.rules.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.base.ErrorCollector;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.fsig.base.Spelling;
import org.fsig.document.Symbol;
import org.fsig.rules.Rule;
import org.fsig.rules.syntax.Expression;
import org.fsig.rules.syntax.Expression.Name;
import org.fsig.rules.syntax.RuleSuffix;
import org.fsig.rules.syntax.Statement;
import org.fsig.rules.syntax.Statement.Definition;
import org.jspecify.annotations.Nullable;

/**
 * The names that a grammar defines, in any order and in any of its files, and the checks on their use. They hide the
 * built-in ones, so a new built-in breaks no grammar.
 */
public final class Definitions {
    /** The limit on operators and definitions inside each other, which keeps recursion within the stack. */
    static final int MAX_NESTING_DEPTH = 500;

    /** The limit on the tags that one name with variables may stand for. */
    private static final int MAX_FILLINGS = 100_000;

    private final @Nullable Definitions builtIn;
    private final ErrorCollector errors;
    private final Map<String, Definition> own = new LinkedHashMap<>();
    private final List<Supplier<Definitions>> shared = new ArrayList<>();
    private final Set<String> broken = new HashSet<>();
    private final Set<String> checked = new HashSet<>();
    private final List<String> checking = new ArrayList<>();
    private final Set<String> used = new HashSet<>();
    private final Map<String, Place> tags = new LinkedHashMap<>();

    Definitions(@Nullable Definitions builtIn, ErrorCollector errors) {
        this.builtIn = builtIn;
        this.errors = errors;
    }

    void define(Definition definition) {
        Definition earlier = own.putIfAbsent(definition.name(), definition);
        if (earlier != null) {
            errors.add(
                    definition.place(),
                    "'" + definition.name() + "' is already defined at " + earlier.place() + "; rename one of them");
        }
        if (Set.copyOf(parameterNames(definition)).size()
                < definition.parameters().size()) {
            errors.add(definition.place(), "the parameters must be different names, as in near(X, Y)");
        }
    }

    /** The definitions in the grammar's own files. */
    Collection<Definition> own() {
        return own.values();
    }

    /** Suppresses "not defined" for a name whose definition had a syntax error, which is already reported. */
    void excuse(String name) {
        broken.add(name);
    }

    /** Adds the definitions of a bundled grammar, which the own ones hide. They are read when a name needs them. */
    void share(Supplier<Definitions> bundled) {
        shared.add(bundled);
    }

    /** Looks a name up. A shared definition is found only with a {@code !} or arguments, so it never hides a tag. */
    @Nullable
    Definition find(Name use) {
        Definition definition = own.get(use.name());
        if (definition == null && (use.name().startsWith("!") || !use.operands().isEmpty())) {
            definition = shared.stream()
                    .flatMap(bundled -> Stream.ofNullable(bundled.get().own.get(use.name())))
                    .findFirst()
                    .orElse(null);
        }
        return definition != null || builtIn == null ? definition : builtIn.find(use);
    }

    /**
     * The scope for the body of a definition. It is its own grammar's, so a user's names cannot change a bundled one.
     */
    @SuppressWarnings("ReferenceEquality")
    Definitions scopeOf(Definition definition) {
        return layers().filter(layer -> layer.get().own.get(definition.name()) == definition)
                .findFirst()
                .orElseThrow()
                .get();
    }

    private Stream<Supplier<Definitions>> layers() {
        List<Supplier<Definitions>> layers = new ArrayList<>(List.of(() -> this));
        if (builtIn != null) {
            layers.add(() -> builtIn);
        }
        layers.addAll(shared);
        return layers.stream();
    }

    static List<String> parameterNames(Definition definition) {
        return definition.parameters().stream()
                .flatMap(p -> p instanceof Name name && p.operands().isEmpty() ? Stream.of(name.name()) : Stream.of())
                .toList();
    }

    void checkAll(List<Statement.Constraint> rules, List<Statement.Mapping> mappings) {
        own.values().forEach(definition -> check(definition, 0));
        for (Statement.Constraint rule : rules) {
            try {
                check(rule.body(), new Bound(rule.place(), List.of(), rule.suffix()), 0);
            } catch (BudgetException e) {
                throw e.naming(rule.place().atColumn(0), rule.description());
            }
        }
        mappings.forEach(mapping -> check(mapping.words(), mapping.place()));
    }

    /** Checks an expression that has no parameters and no variables. */
    void check(Expression expression, Place statement) {
        check(expression, new Bound(statement, List.of(), RuleSuffix.NONE), 0);
    }

    /** The definitions that nothing names. The result is complete once all has been checked. */
    Map<String, Place> unused() {
        Map<String, Place> unused = new LinkedHashMap<>();
        own.forEach((name, definition) -> unused.put(name, definition.place()));
        unused.keySet().removeAll(used);
        return unused;
    }

    /** The tags that are named, each at its first place. The result is complete once all has been checked. */
    Map<String, Place> tags() {
        return tags;
    }

    static void checkNesting(int depth, Place place) {
        if (depth > MAX_NESTING_DEPTH) {
            throw new LimitException(place, "expressions are nested more than " + MAX_NESTING_DEPTH + " deep");
        }
    }

    private void check(Definition definition, int depth) {
        if (checked.add(definition.name())) {
            checking.add(definition.name());
            check(definition.body(), new Bound(definition.place(), parameterNames(definition), RuleSuffix.NONE), depth);
            checking.remove(checking.size() - 1);
        }
    }

    private void check(Expression expression, Bound bound, int depth) {
        checkNesting(depth, bound.statement());
        if (expression instanceof Name use) {
            checkUse(use, bound.parameters(), depth);
        } else if (expression instanceof Expression.Template template) {
            checkTemplate(template, bound, depth);
        } else if (expression instanceof Expression.Literal literal
                && literal.symbol().kind() == Symbol.Kind.TAG
                && !literal.symbol().isHidden()) {
            tags.putIfAbsent(literal.symbol().text(), literal.place());
        }
        for (Expression operand : expression.operands()) {
            check(operand, bound, depth + 1);
        }
    }

    private void checkTemplate(Expression.Template template, Bound bound, int depth) {
        Map<String, List<Expression>> variables = new LinkedHashMap<>();
        for (MatchResult variable : template.variables()) {
            String name = variable.group(1);
            List<Expression> values = bound.suffix().variables().get(name);
            if (values == null) {
                errors.add(
                        template.place().atColumn(template.place().column() + variable.start()),
                        "the variable '" + name + "' has no values; "
                                + (checking.isEmpty()
                                        ? "end the rule with '%for " + name + " in ...'"
                                        : "a definition cannot see those of a rule, so give it a parameter"));
                return;
            }
            variables.put(name, values);
        }
        new RuleSuffix(Rule.HARD, null, false, variables)
                .combinations(new Budget(MAX_FILLINGS), 1)
                .forEach(values -> check(template.fill(values), bound, depth + 1));
    }

    private void checkUse(Name use, List<String> parameters, int depth) {
        String name = use.name();
        if (parameters.contains(name)) {
            checkArguments(use, 0);
            return;
        }
        used.add(name);
        Definition definition = find(use);
        if (definition == null) {
            tags.putIfAbsent(Symbol.tag(name).text(), use.place());
            if ((name.startsWith("!") || !use.operands().isEmpty()) && !broken.contains(name)) {
                errors.add(use.place(), "'" + name + "' is not defined; " + adviceOnUndefined(use));
            }
            return;
        }
        checkArguments(use, definition.parameters().size());
        if (checking.contains(name)) {
            String cycle = String.join(" -> ", checking.subList(checking.indexOf(name), checking.size()));
            errors.add(
                    use.place(),
                    "'" + name + "' is recursive: " + cycle + " -> " + name
                            + "; repeat with * instead, or put it in single quotes if a tag is meant");
        } else if (own.containsKey(name)) {
            check(definition, depth + 1);
        }
    }

    private void checkArguments(Name use, int expected) {
        int given = use.operands().size();
        if (given == expected) {
            return;
        }
        Definition definition = find(use);
        String advice = expected == 0 || definition == null
                ? "put a space before '(' if an option is meant"
                : "write " + use.name() + "(" + String.join(", ", parameterNames(definition)) + ")"
                        + (given == 0 ? ", with no space before the bracket" : "");
        String count = expected + (expected == 1 ? " argument" : " arguments");
        errors.add(use.place(), "'" + use.name() + "' takes " + count + ", not " + given + "; " + advice);
    }

    private String adviceOnUndefined(Name use) {
        Stream<String> names = layers().flatMap(layer -> layer.get().own.keySet().stream());
        return Spelling.nearest(use.name(), names)
                .map(name -> "did you mean '" + name + "'?")
                .orElse(
                        use.operands().isEmpty()
                                ? "define it with '" + use.name() + " = ... ;'"
                                : "define it, or put a space before '(' if an option is meant");
    }

    /** The statement that is being checked, with its parameters and variables. */
    private record Bound(Place statement, List<String> parameters, RuleSuffix suffix) {}
}
