package org.fsig.rules.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import org.fsig.automata.Budget;
import org.fsig.automata.Language;
import org.fsig.document.Symbol;
import org.fsig.rules.Rule;
import org.jspecify.annotations.Nullable;

/**
 * What inspections have found out about the languages of rules. An edit leaves most languages as they were, so the next
 * inspection has little to do. An entry goes when its language does. Not thread-safe.
 */
final class Verdicts {
    private final Map<Language<Symbol>, Known> byLanguage = new WeakHashMap<>();

    private Known about(Rule rule) {
        return byLanguage.computeIfAbsent(rule.language(), unused -> new Known());
    }

    Witnesses witnessesOf(Rule rule, Budget budget) {
        if (!rule.isFullyExpanded()) {
            return Witnesses.of(rule, budget);
        }
        Known known = about(rule);
        if (known.witnesses == null) {
            known.witnesses = Witnesses.of(rule, budget);
        }
        return known.witnesses;
    }

    boolean accepts(Rule rule, List<Symbol> reading) {
        return rule.isFullyExpanded()
                ? about(rule).examples.computeIfAbsent(reading, rule::accepts)
                : rule.accepts(reading);
    }

    /** Whether one rule implies another. The test is run only for a new pair of languages. */
    boolean implies(Rule stronger, Rule weaker, BooleanSupplier test) {
        return about(stronger).implied.computeIfAbsent(weaker.language(), unused -> test.getAsBoolean());
    }

    private static final class Known {
        @Nullable
        Witnesses witnesses;

        final Map<List<Symbol>, Boolean> examples = new HashMap<>();
        final Map<Language<Symbol>, Boolean> implied = new WeakHashMap<>();
    }
}
