package org.fsig.rules.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.fsig.base.Place;
import org.fsig.document.Symbol;
import org.fsig.rules.GrammarScope;
import org.fsig.rules.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The directives that may follow the file of an {@code %include}.
 *
 * @param methods the names after {@code %method}; empty if it is not given
 * @param parameter the number after those names
 * @param given the place of each directive that was written
 */
public record IncludeOptions(
        Symbol.Kind terminals,
        GrammarScope scope,
        List<String> methods,
        OptionalInt parameter,
        @Nullable Combination combination,
        float cost,
        Map<String, Place> given) {
    public static final String TERMINALS = "%terminals";
    public static final String SCOPE = "%scope";
    public static final String METHOD = "%method";
    public static final String COMBINE = "%combine";
    public static final String COST = "%cost";
    public static final String STRICT = "%strict";
    public static final String WEIGHTS = "%weights";
    static final List<String> NAMES = List.of(TERMINALS, SCOPE, METHOD, COMBINE, COST, STRICT, WEIGHTS);

    public static final IncludeOptions NONE = new IncludeOptions(
            Symbol.Kind.FORM, GrammarScope.SENTENCE, List.of(), OptionalInt.empty(), null, Rule.HARD, Map.of());

    /** How several automata in one AT&amp;T file make one rule. */
    public enum Combination {
        UNION,
        INTERSECTION
    }

    /** Whether the file counts only without the network. */
    public boolean isForLexicalWeights() {
        return given.containsKey(WEIGHTS);
    }

    /** The place of {@code %method}, if it was written. */
    public Optional<Place> placeOfMethod() {
        return Optional.ofNullable(given.get(METHOD));
    }

    /** The rule with the cost and the strictness that were asked for. */
    public Rule applyTo(Rule rule) {
        float newCost = given.containsKey(COST) ? cost : rule.cost();
        return given.containsKey(STRICT)
                ? rule.asStrict(newCost)
                : given.containsKey(COST) ? rule.withCost(cost) : rule;
    }

    /** A key that is equal for options that give the same rules, wherever they were written. */
    public List<Object> meaning() {
        return List.of(terminals, scope, methods, parameter, String.valueOf(combination), cost, given.keySet());
    }
}
