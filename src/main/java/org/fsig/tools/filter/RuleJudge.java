package org.fsig.tools.filter;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.base.Lazy;
import org.fsig.document.Lattice;
import org.fsig.parse.search.BestFirstParser;
import org.fsig.parse.search.Parse;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.tools.explain.Failure;

/**
 * Judges a sentence by the whole of its best analysis.
 *
 * <p>The <i>penalty</i> is how much more that analysis costs than the one that the weights alone would choose. So it
 * counts the soft rules that are broken, and also every unlikely reading that was taken to satisfy a rule. A sentence
 * passes if the weights' own choice breaks no rule. Otherwise it must break no hard or strict rule, and its penalty and
 * {@linkplain #doubt doubt} must be within the {@linkplain Plausibility#allowance allowance}. Safe to share among
 * threads.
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

    private final BestFirstParser parser;
    private final BestFirstParser withoutRules = new BestFirstParser(RuleSet.EMPTY, BestFirstParser.DEFAULT_BUDGET);
    private final Supplier<BestFirstParser> byHardRules;

    /** The parser in which strict rules are hard too. */
    private final Supplier<BestFirstParser> binding;

    RuleJudge(List<Rule> rules, float margin) {
        parser = parserOf(rules.stream()
                .map(rule -> rule.isHard() || rule.strict() ? rule.asStrict(margin + STRICT_SURCHARGE) : rule));
        byHardRules = new Lazy<>(() -> parserOf(rules.stream().filter(Rule::isHard)));
        binding =
                new Lazy<>(() -> parserOf(rules.stream().map(rule -> rule.strict() ? rule.withCost(Rule.HARD) : rule)));
    }

    private static BestFirstParser parserOf(Stream<Rule> rules) {
        return new BestFirstParser(RuleSet.unmerged(rules.toList()), BestFirstParser.DEFAULT_BUDGET);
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
            return Verdict.pass(best.cost());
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

    /** Names the broken strict rules, which say what is wrong, or else the soft ones, which say what is unusual. */
    private Verdict.Rejection explain(Parse parse) {
        List<Rule> broken = Failure.rejecting(parser.grammar().rules(), parse.segments());
        List<Rule> strict = broken.stream().filter(Rule::strict).toList();
        List<Rule> named = strict.isEmpty() ? broken : strict;
        return new Verdict.Rejection(
                named.stream()
                        .map(Rule::name)
                        .collect(Collectors.joining(
                                ", ", "no plausible reading obeys the rules; the nearest breaks ", "")),
                named.stream().map(rule -> Violation.of(rule, parse.segments())).toList());
    }
}
