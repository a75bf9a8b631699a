package org.fsig.rules.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fsig.base.ErrorCollector;
import org.fsig.base.Place;
import org.fsig.document.Symbol;
import org.fsig.rules.syntax.Expression;
import org.fsig.rules.syntax.Expression.Operator;
import org.fsig.rules.syntax.Statement;

/** Walks over checked expressions, and gathers the {@link SourceFacts}. */
final class Linter {
    /** A wildcard with a repetition, a range, a group, alternatives between letters, or an anchor beside a letter. */
    private static final Pattern REGEX = Pattern.compile(
            "\\.[*+]|\\[[^]]*\\w[^]]*]|\\(.*\\|.*\\)|\\p{L}\\|\\p{L}|^\\^\\p{L}|\\p{L}{3}\\$$|\\p{L}{3}\\?");

    private static final Pattern GLOB = Pattern.compile("\\*\\p{L}{2,}|\\p{L}{2,}\\*");

    private final Definitions definitions;
    private final ErrorCollector errors;
    private final Map<String, Place> lemmas = new LinkedHashMap<>();
    private final List<SourceFacts.Junction> junctions = new ArrayList<>();

    /** The edges of each definition, by its place and whether it is the first edge. */
    private final Map<List<Object>, Set<Symbol>> edgesOfDefinitions = new HashMap<>();

    Linter(Definitions definitions, ErrorCollector errors) {
        this.definitions = definitions;
        this.errors = errors;
    }

    SourceFacts run(List<Statement.Constraint> rules, List<Statement.Mapping> mappings) {
        // So far only lines in another notation have a warning with a column.
        // Most of their words would get another.
        Set<Place> foreign = errors.warnings().stream()
                .map(ErrorCollector.Warning::place)
                .filter(place -> place.column() > 0)
                .map(place -> place.atColumn(0))
                .collect(Collectors.toSet());
        for (Statement.Definition definition : definitions.own()) {
            visit(
                    definition.body(),
                    new Scope(definitions, Definitions.parameterNames(definition)),
                    definition.place());
        }
        var top = new Scope(definitions, List.of());
        for (Statement.Constraint rule : rules) {
            visit(rule.body(), top, rule.place());
            checkVariables(rule);
            rule.suffix()
                    .variables()
                    .values()
                    .forEach(values -> values.forEach(value -> visit(value, top, rule.place())));
        }
        mappings.forEach(mapping -> visit(mapping.words(), top, mapping.place()));
        Map<String, Place> tags = new LinkedHashMap<>(definitions.tags());
        tags.values().removeIf(place -> foreign.contains(place.atColumn(0)));
        junctions.removeIf(junction -> foreign.contains(junction.place().atColumn(0)));
        return new SourceFacts(errors.warnings(), tags, lemmas, junctions);
    }

    private void visit(Expression expression, Scope scope, Place statement) {
        List<Expression> operands = expression.operands();
        if (expression instanceof Expression.Literal literal) {
            checkLiteral(literal);
        } else if (is(expression, Operator.SEQUENCE)) {
            for (int i = 1; i < operands.size(); i++) {
                join(operands.get(i - 1), operands.get(i), scope, placeOf(operands.get(i), statement));
            }
        } else if (is(expression, Operator.RESTRICTION)) {
            for (int i = 1; i < operands.size(); i += 2) {
                join(operands.get(i), operands.get(0), scope, placeOf(operands.get(i), statement));
                join(operands.get(0), operands.get(i + 1), scope, placeOf(operands.get(i + 1), statement));
            }
        }
        operands.forEach(operand -> visit(operand, scope, statement));
    }

    private void checkVariables(Statement.Constraint rule) {
        Set<String> unused = new LinkedHashSet<>(rule.suffix().variables().keySet());
        removeUsed(rule.body(), unused);
        unused.forEach(name -> errors.warn(
                rule.place(),
                "the rule never uses $" + name + "; a variable is not replaced within quotes, so quote its values"));
    }

    private static void removeUsed(Expression expression, Set<String> variables) {
        if (expression instanceof Expression.Template template) {
            template.variables().forEach(variable -> variables.remove(variable.group(1)));
        }
        expression.operands().forEach(operand -> removeUsed(operand, variables));
    }

    private void checkLiteral(Expression.Literal literal) {
        Symbol symbol = literal.symbol();
        if (symbol.kind() == Symbol.Kind.TAG) {
            return;
        }
        boolean glob = GLOB.matcher(symbol.text()).matches();
        if (glob || REGEX.matcher(symbol.text()).find()) {
            var regex = new Symbol(symbol.kind(), glob ? symbol.text().replace("*", ".*") : symbol.text());
            errors.warn(
                    literal.place(),
                    symbol + " matches only this very text; as a regular expression it is {" + regex + "r}");
        } else if (symbol.kind() == Symbol.Kind.LEMMA) {
            lemmas.putIfAbsent(symbol.text(), literal.place());
        }
    }

    private void join(Expression before, Expression after, Scope scope, Place place) {
        Set<Symbol> left = edge(before, scope, false);
        Set<Symbol> right = left.isEmpty() ? left : edge(after, scope, true);
        if (!right.isEmpty()) {
            junctions.add(new SourceFacts.Junction(place, left, right));
        }
    }

    /** The symbols that can come first, or last. The set is empty if that is not plain from the way it is written. */
    private Set<Symbol> edge(Expression expression, Scope scope, boolean first) {
        List<Expression> operands = expression.operands();
        if (expression instanceof Expression.Literal literal) {
            return literal.symbol().isHidden() ? Set.of() : Set.of(literal.symbol());
        } else if (expression instanceof Expression.Name name) {
            return edgeOfName(name, scope, first);
        } else if (is(expression, Operator.WORD)) {
            return Set.of(SourceFacts.WHOLE_WORD);
        } else if (is(expression, Operator.SEQUENCE) && !operands.isEmpty()) {
            return edge(operands.get(first ? 0 : operands.size() - 1), scope, first);
        } else if (is(expression, Operator.PLUS)) {
            return edge(operands.get(0), scope, first);
        } else if (!is(expression, Operator.UNION)) {
            return Set.of();
        }
        Set<Symbol> all = new LinkedHashSet<>();
        for (Expression operand : operands) {
            Set<Symbol> some = edge(operand, scope, first);
            if (some.isEmpty()) {
                return some;
            }
            all.addAll(some);
        }
        return all;
    }

    private Set<Symbol> edgeOfName(Expression.Name name, Scope scope, boolean first) {
        if (scope.parameters().contains(name.name())) {
            return Set.of();
        }
        Statement.Definition definition = scope.definitions().find(name);
        if (definition == null) {
            return Set.of(Symbol.tag(name.name()));
        }
        List<Object> key = List.of(definition.place(), first);
        Set<Symbol> edge = edgesOfDefinitions.get(key);
        if (edge == null) {
            var inside = new Scope(scope.definitions().scopeOf(definition), Definitions.parameterNames(definition));
            edge = edge(definition.body(), inside, first);
            edgesOfDefinitions.put(key, edge);
        }
        return edge;
    }

    private static boolean is(Expression expression, Operator operator) {
        return expression instanceof Expression.Operation operation && operation.operator() == operator;
    }

    private static Place placeOf(Expression expression, Place otherwise) {
        if (expression instanceof Expression.Atom atom) {
            return atom.place();
        }
        return expression.operands().isEmpty()
                ? otherwise
                : placeOf(expression.operands().get(0), otherwise);
    }

    private record Scope(Definitions definitions, List<String> parameters) {}
}
