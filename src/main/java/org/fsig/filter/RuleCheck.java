package org.fsig.filter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.automata.Recognizer;
import org.fsig.filter.lattice.WordLattice;
import org.fsig.parse.BestFirstParser;
import org.fsig.parse.Parse;
import org.fsig.rules.Grammar;
import org.fsig.rules.Rule;
import org.fsig.sentence.Lattice;

/** Passes a hypothesis if it has a plausible reading that the rules accept. */
public final class RuleCheck implements Check {
    /** What analysing a word costs, in the steps of a budget. */
    static final int STEPS_PER_WORD = 2000;

    private final Readings readings;
    private final Grammar binding;

    /** A soft rule binds like a hard one if it costs more than the margin, and otherwise not at all. */
    public RuleCheck(Grammar rules, float margin, Readings readings) {
        this.readings = readings;
        binding = Grammar.unmerged(rules.rules().stream()
                .filter(rule -> rule.cost() > margin)
                .map(rule -> new Rule(
                        rule.name(),
                        rule.place(),
                        rule.coarse(),
                        Rule.HARD,
                        rule.language(),
                        rule.activation(),
                        List.of()))
                .toList());
    }

    @Override
    public Optional<String> objection(List<String> words, Budget budget) {
        budget.spend((long) STEPS_PER_WORD * words.size());
        Lattice lattice = readings.of(words).lattice();
        Parse best = new BestFirstParser(binding, BestFirstParser.DEFAULT_BUDGET)
                .parse(lattice, 1)
                .get(0);
        if (best.dropped().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(best.dropped().stream()
                .map(Rule::name)
                .collect(Collectors.joining(", ", "no plausible reading obeys the rules; the nearest breaks ", "")));
    }

    @Override
    public Recognizer over(WordLattice lattice, Budget budget) {
        return new RuleRecognizer(binding, readings, lattice, budget);
    }
}
