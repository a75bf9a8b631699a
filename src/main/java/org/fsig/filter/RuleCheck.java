package org.fsig.filter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Intersection;
import org.fsig.automata.Recognizer;
import org.fsig.filter.lattice.BestPaths;
import org.fsig.filter.lattice.WordLattice;
import org.fsig.parse.BestFirstParser;
import org.fsig.parse.Parse;
import org.fsig.rules.Grammar;
import org.fsig.rules.Rule;
import org.fsig.sentence.Lattice;

/**
 * Passes a hypothesis if it has a plausible reading that the rules accept.
 *
 * <p>Among n words, whatever costs at most {@code margin + ln n} is plausible: a reading or a boundary, counted from
 * the best for its word, and the breaking of a soft rule. A longer sentence has more chances to need something
 * unlikely, and the logarithm makes up for that.
 */
public final class RuleCheck implements Check {
    /** What analysing a word costs, in the steps of a budget. */
    static final int STEPS_PER_WORD = 2000;

    private static final int JUDGED_IN_FULL = 500;

    private final Grammar rules;
    private final float margin;
    private final Readings readings;

    /** The costliest rules as hard ones, by their number. */
    private final Map<Integer, Grammar> binding = new HashMap<>();

    public RuleCheck(Grammar rules, float margin, Readings readings) {
        this.rules = rules;
        this.margin = margin;
        this.readings = readings;
    }

    @Override
    public Optional<String> objection(List<String> words, Budget budget) {
        budget.spend((long) STEPS_PER_WORD * words.size());
        float allowance = allowance(words);
        Lattice lattice = readings.of(words, allowance).lattice();
        Parse best = new BestFirstParser(costingOver(allowance), BestFirstParser.DEFAULT_BUDGET)
                .parse(lattice, 1)
                .get(0);
        if (best.dropped().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(best.dropped().stream()
                .map(Rule::name)
                .collect(Collectors.joining(", ", "no plausible reading obeys the rules; the nearest breaks ", "")));
    }

    /**
     * An automaton can give a word only one context, and so now and then judges a path otherwise than {@link
     * #objection} would. For the cheapest candidates, which matter most, that has the last word.
     */
    @Override
    public Recognizer over(WordLattice lattice, Recognizer candidates, Budget budget) {
        List<List<String>> cheapest = BestPaths.find(lattice, candidates, JUDGED_IN_FULL, budget).stream()
                .map(BestPaths.Path::words)
                .toList();
        if (cheapest.isEmpty()) {
            return Dfa.EMPTY;
        }
        float allowance = allowance(cheapest.get(0));
        var machine =
                new RuleRecognizer(costingOver(allowance), words -> readings.of(words, allowance), lattice, budget);
        return new Intersection(
                candidates,
                new SecondOpinion(
                        lattice,
                        machine,
                        cheapest,
                        words -> objection(words, budget).isEmpty()));
    }

    private float allowance(List<String> words) {
        return margin + (float) Math.log(Math.max(1, words.size()));
    }

    private Grammar costingOver(float allowance) {
        List<Rule> costly =
                rules.rules().stream().filter(rule -> rule.cost() > allowance).toList();
        return binding.computeIfAbsent(
                costly.size(),
                unused -> Grammar.unmerged(
                        costly.stream().map(RuleCheck::hardened).toList()));
    }

    private static Rule hardened(Rule rule) {
        return new Rule(
                rule.name(), rule.place(), rule.coarse(), Rule.HARD, rule.language(), rule.activation(), List.of());
    }
}
