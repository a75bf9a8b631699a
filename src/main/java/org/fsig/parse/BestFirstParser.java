package org.fsig.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.rules.Grammar;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleAutomaton;
import org.fsig.sentence.Lattice;
import org.fsig.sentence.Segment;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest parses by constraint relaxation (Tromble and Eisner 2006): it takes the best path under no rules,
 * adds only the rules which that path breaks, and searches again until no new rule is broken.
 *
 * <p>It always answers. If no path satisfies the hard rules, it gives one that drops the fewest. If the search
 * outgrows its budget, a beam search takes over. Safe to share among threads.
 *
 * @param stepsPerWord the budget of the exact search, for each word of the sentence
 * @param ignored a rule that is switched off, to show what it does
 */
public record BestFirstParser(
        Grammar grammar, long stepsPerWord, @Nullable Rule ignored) {
    public static final long DEFAULT_BUDGET = 10_000;

    private static final int BEAM_WIDTH = 32;
    private static final double ROUNDING = 1e-4;

    /** A short sentence gets the budget of one of so many words. */
    private static final int FEWEST_WORDS = 20;

    public BestFirstParser(Grammar grammar, long stepsPerWord) {
        this(grammar, stepsPerWord, null);
    }

    public BestFirstParser without(Rule rule) {
        return new BestFirstParser(grammar, stepsPerWord, rule);
    }

    /** The parses in rising order of cost. There are none only if the lattice has no path. */
    public List<Parse> parse(Lattice lattice, int wanted) {
        var space = new SearchSpace(lattice, grammar);
        if (!space.hasPath()) {
            return List.of();
        }
        double steps = (double) stepsPerWord * wanted * Math.max(FEWEST_WORDS, lattice.end() / 2);
        var budget = new Budget((long) steps);
        List<RuleAutomaton> applied = new ArrayList<>();
        boolean proven = true;
        while (true) {
            List<int[]> paths;
            try {
                paths = search(space, applied, wanted, proven ? budget : null);
            } catch (BudgetException e) {
                proven = false;
                continue;
            }
            int known = applied.size();
            List<Parse> parses = new ArrayList<>();
            for (int[] path : paths) {
                List<RuleAutomaton> broken = space.brokenBy(path);
                broken.removeIf(this::ignores);
                for (RuleAutomaton rule : broken) {
                    if (!applied.contains(rule)) {
                        applied.add(rule);
                    }
                }
                parses.add(describe(lattice, path, broken, applied, proven));
            }
            if (applied.size() == known) {
                return parses;
            }
        }
    }

    /**
     * For each arc, how much more than the best parse the cheapest parse through it costs; infinity if that is more
     * than the margin.
     */
    public double[] marginsOfArcs(Lattice lattice, Parse best, double margin) {
        var space = new SearchSpace(lattice, grammar);
        var present = new BitSet();
        for (int arc = 0; arc < lattice.arcCount(); arc++) {
            Arrays.stream(space.classes(arc)).forEach(present::set);
        }
        List<RuleAutomaton> active = grammar.singles().stream()
                .filter(rule -> rule.isActive(present) && !ignores(rule))
                .toList();
        double least = best.cost() + best.dropped().size() * RuleProduct.HARD_PENALTY;
        double ceiling = least + margin + ROUNDING;
        var beam = new Beam(space, new RuleProduct(active, Budget.unlimited()), 4 * BEAM_WIDTH, ceiling);
        return Arrays.stream(beam.costsThroughArcs())
                .map(cost -> cost < ceiling ? cost - least : Double.POSITIVE_INFINITY)
                .toArray();
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean ignores(RuleAutomaton automaton) {
        return automaton.rule() == ignored;
    }

    /** With no budget, the search is by beam. */
    private static List<int[]> search(
            SearchSpace space, List<RuleAutomaton> rules, int wanted, @Nullable Budget budget) {
        if (rules.isEmpty() && (wanted == 1 || budget == null)) {
            return List.of(space.cheapestPath());
        }
        if (budget != null) {
            return new AStar(space, new RuleProduct(rules, budget), budget).search(wanted);
        }
        var product = new RuleProduct(rules, Budget.unlimited());
        return List.of(new Beam(space, product, BEAM_WIDTH, Double.POSITIVE_INFINITY).bestPath());
    }

    private static Parse describe(
            Lattice lattice, int[] path, List<RuleAutomaton> broken, List<RuleAutomaton> applied, boolean proven) {
        List<Segment> segments = new ArrayList<>(path.length);
        double cost = 0;
        for (int arc : path) {
            segments.add(lattice.segment(arc));
            cost += lattice.cost(arc);
        }
        List<Rule> rules = new ArrayList<>();
        for (RuleAutomaton automaton : broken) {
            rules.add(automaton.rule());
            cost += automaton.rule().isHard() ? 0 : automaton.rule().cost();
        }
        return new Parse(
                segments, cost, rules, applied.stream().map(RuleAutomaton::rule).toList(), proven);
    }
}
