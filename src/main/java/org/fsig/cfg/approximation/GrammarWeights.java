package org.fsig.cfg.approximation;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.fsig.automata.Budget;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedAutomaton;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Component;
import org.fsig.cfg.Components;
import org.fsig.cfg.Production;
import org.fsig.cfg.Reduction;

/**
 * Carries a grammar's probabilities into its automaton. The cost of a rule, −ln of its probability, is written into
 * the rule as a terminal of its own, at a place where it does not change how the rule recurs.
 *
 * <p>In a self-embedding component, {@link Rtn} cuts a rule with m members on its right side into m + 1 pieces. Each
 * piece gets an equal share of the cost, as in Mohri and Nederhof (2001), so a derivation keeps its cost.
 */
public final class GrammarWeights {
    private final Cfg.Builder marked;
    private final Int2DoubleMap costs = new Int2DoubleOpenHashMap();

    private GrammarWeights(Cfg grammar) {
        marked = grammar.withSameSymbols();
    }

    /** The weighted automaton of a grammar. If that is self-embedding, the method must be {@link Rtn}. */
    public static WeightedAutomaton of(Cfg grammar, Method method, Semiring semiring, Budget budget) {
        Cfg reduced = Reduction.reduce(grammar);
        var weights = new GrammarWeights(reduced);
        for (Component component : Components.topDown(reduced)) {
            component.productions().forEach(rule -> weights.mark(rule, component));
        }
        return method.approximate(weights.marked.build(grammar.start()), budget)
                .toWeighted(weights.costs, semiring, budget);
    }

    private void mark(Production rule, Component component) {
        boolean isCut = component.kind() == Component.Recursion.SELF_EMBEDDING;
        long pieces =
                isCut ? 1 + rule.right().intStream().filter(component::contains).count() : 1;
        int cost = marked.addSymbol("", true);
        costs.put(cost, -Math.log(rule.probability()) / pieces);
        var right = new IntArrayList();
        for (int symbol : rule.right()) {
            right.add(symbol);
            if (isCut && component.contains(symbol)) {
                right.add(cost);
            }
        }
        right.add(component.kind() == Component.Recursion.LEFT_RECURSIVE ? right.size() : 0, cost);
        marked.add(rule.left(), right);
    }
}
