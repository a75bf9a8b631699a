package org.fsig.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.fsig.document.Lattice;
import org.fsig.rules.RandomRules;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;

/** A grammar, a lattice, and its paths that drop the fewest rules, cheapest first. */
public record JudgedLattice(RuleSet grammar, Lattice lattice, List<Judged> ranked) {
    /** A path, the number of hard rules that it breaks, and its cost under the others. */
    public record Judged(RandomLattices.Path path, long dropped, double cost) {}

    public static JudgedLattice of(long seed, boolean someSoft) {
        var random = new Random(seed);
        RuleSet grammar = RuleSet.of(RandomRules.compile(RandomRules.grammar(random, 5, someSoft)));
        return of(grammar, RandomLattices.lattice(random));
    }

    public static JudgedLattice of(RuleSet grammar, Lattice lattice) {
        List<Judged> ranked = new ArrayList<>();
        for (RandomLattices.Path path : RandomLattices.paths(lattice)) {
            List<Rule> broken = grammar.rules().stream()
                    .filter(rule -> !rule.accepts(path.symbols()))
                    .toList();
            double soft = broken.stream()
                    .filter(rule -> !rule.isHard())
                    .mapToDouble(rule -> rule.cost() * rule.violations(path.symbols()))
                    .sum();
            ranked.add(new Judged(path, broken.stream().filter(Rule::isHard).count(), path.cost() + soft));
        }
        ranked.sort(Comparator.comparingLong(Judged::dropped).thenComparingDouble(Judged::cost));
        long fewest = ranked.get(0).dropped;
        ranked.removeIf(path -> path.dropped > fewest);
        return new JudgedLattice(grammar, lattice, ranked);
    }
}
