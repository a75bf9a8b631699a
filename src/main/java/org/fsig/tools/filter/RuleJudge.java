package org.fsig.tools.filter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.base.Lazy;
import org.fsig.document.Lattice;
import org.fsig.parse.search.BestFirstParser;
import org.fsig.parse.search.Parse;
import org.fsig.parse.search.Searcher;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.tools.explain.Failure;

/**
 * Judges a sentence by the whole of its best analysis.
 *
 * <p>The <i>penalty</i> is how much more that analysis costs than the one that the weights alone would choose. So it
 * counts the soft rules that are broken, and also every unlikely reading that was taken to satisfy a rule. A sentence
 * passes if the weights' own choice breaks no rule. Otherwise it must break no hard or strict rule, and its penalty and
 * {@linkplain #doubt doubt} must be within the {@linkplain Plausibility#allowance allowance}. Nor may the analysis that
 * tagging gives break a strict rule. Safe to share among threads.
 */
final class RuleJudge {
    /**
     * The amount by which a hard or strict rule's cost exceeds the margin in the search, so that every sentence has a
     * finite score. The sum exceeds the allowance of any sentence under 3,000 words.
     */
    private static final float STRICT_SURCHARGE = 8;

    /** The cost that a word usually stays below in correct text, and exceeds in shuffled text, in bundled English. */
    private static final double USUAL_COST_PER_WORD = 0.16;

    private static final double DOUBT_WEIGHT = 3;
    private static final double MAX_DOUBT = 4;
    private static final double ROUNDING = 1e-4;

    private final List<Rule> rules;
    private final Searcher parser;
    private final BestFirstParser withoutRules = new BestFirstParser(RuleSet.EMPTY, BestFirstParser.DEFAULT_BUDGET);
    private final Supplier<Searcher> byHardRules;

    /** The parser in which strict rules are hard too. */
    private final Supplier<Searcher> binding;

    /** The parser in which rules have their own costs. */
    private final Supplier<Searcher> tagging;

    RuleJudge(List<Rule> rules, float margin, Function<RuleSet, Searcher> searchers) {
        this.rules = rules;
        Function<Stream<Rule>, Searcher> parserOf = some -> searchers.apply(RuleSet.unmerged(some.toList()));
        parser = parserOf.apply(rules.stream()
                .map(rule -> rule.isHard() || rule.strict() ? rule.asStrict(margin + STRICT_SURCHARGE) : rule));
        byHardRules = new Lazy<>(() -> parserOf.apply(rules.stream().filter(Rule::isHard)));
        binding = new Lazy<>(() ->
                parserOf.apply(rules.stream().map(rule -> rule.strict() ? rule.withCost(Rule.HARD) : rule)));
        tagging = new Lazy<>(() -> parserOf.apply(rules.stream()));
    }

    /** Whether some reading obeys all hard rules. */
    boolean obeysHardRules(Lattice lattice) {
        return byHardRules.get().parse(lattice, 1).get(0).dropped().isEmpty();
    }

    /**
     * Judges the plausible readings of a sentence of so many words. Under an infinite allowance, it passes if any of
     * them obeys the hard and strict rules.
     */
    Verdict judge(Lattice lattice, float allowance, int words) {
        Parse best = parser.parse(lattice, 1).get(0);
        if (best.applied().isEmpty()) {
            return Verdict.pass(best.cost());
        }
        Parse likeliest = withoutRules.parse(lattice, 1).get(0);
        double penalty = best.cost() - likeliest.cost() + doubt(likeliest, words);
        boolean strictlyWrong = best.broken().stream().anyMatch(Rule::strict);
        if (!strictlyWrong && penalty <= allowance + ROUNDING) {
            Parse tagged = allowance == Float.POSITIVE_INFINITY
                    ? best
                    : tagging.get().parse(lattice, 1).get(0);
            return tagged.broken().stream().anyMatch(Rule::strict)
                    ? new Verdict(best.cost(), () -> explain(tagged))
                    : Verdict.pass(best.cost());
        }
        if (allowance == Float.POSITIVE_INFINITY) {
            // Soft rules together may cost more than the strict one that the best analysis broke to avoid them.
            Parse obedient = binding.get().parse(lattice, 1).get(0);
            if (obedient.dropped().isEmpty()) {
                return Verdict.pass(obedient.cost());
            }
        }
        return new Verdict(best.cost(), () -> explain(strictlyWrong ? best : likeliest));
    }

    /**
     * Measures how unsure the weights are of the whole sentence. In a jumble of words every reading is cheap, and so
     * the rules are cheap to satisfy; the doubt makes up for that.
     */
    private static double doubt(Parse likeliest, int words) {
        double excess = likeliest.cost() - USUAL_COST_PER_WORD * words;
        return Math.min(MAX_DOUBT, DOUBT_WEIGHT * Math.max(0, excess));
    }

    /**
     * Names the broken strict rules, which say what is wrong in a writer's terms. If there are none, it names the
     * dearest other rule, which says what is most unusual. Of rules that blame the same word, only one is named.
     */
    private Verdict.Rejection explain(Parse parse) {
        List<Rule> broken = new ArrayList<>(Failure.rejecting(rules, parse.segments()));
        // A strict rule that costs nothing is there only to name an error.
        broken.sort(Comparator.comparing((Rule rule) -> !rule.strict())
                .thenComparingDouble(rule -> rule.strict() ? rule.cost() : -rule.cost()));
        List<Violation> named = new ArrayList<>();
        Set<Violation.Span> blamed = new HashSet<>();
        for (Rule rule : broken) {
            if (rule.strict() || named.isEmpty()) {
                Violation violation = Violation.of(rule, parse.segments());
                if (Collections.disjoint(blamed, violation.words())) {
                    blamed.addAll(violation.words());
                    named.add(violation);
                }
            }
        }
        return new Verdict.Rejection(
                named.stream()
                        .map(violation -> violation.rule().name())
                        .collect(Collectors.joining(
                                ", ", "no plausible reading obeys the rules; the nearest breaks ", "")),
                named);
    }
}
