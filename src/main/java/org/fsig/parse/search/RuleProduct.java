package org.fsig.parse.search;

import static org.fsig.parse.search.WordAutomaton.FAILED;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.fsig.automata.TupleTable;
import org.fsig.rules.Rule;
import org.fsig.rules.ViolationCounter;
import org.jspecify.annotations.Nullable;

/**
 * The product of a lattice and some rules, built on demand. A state is a node and a state of each rule, and is numbered
 * when it is first entered. The product never rejects: a rule that fails charges its cost, and is then ignored. A
 * rule's lazy part runs beside it, and charges for any further violations. Not thread-safe.
 */
final class RuleProduct {
    /** The charge of a hard rule. It is more than any path costs, so the cheapest path drops the fewest rules. */
    static final double HARD_PENALTY = 1e9;

    private final SearchSpace space;
    private final WordTransitions transitions;
    private final int[] rules;
    private final WordAutomaton[] automata;
    private final double[] penalties;
    private final boolean allTabulated;
    private final RuleHeuristics.@Nullable Sum heuristics;

    /** The numbers of those rules that have lazy parts, and the parts. */
    private final int[] lazyRules;

    private final LazyTransitions[] lazyParts;

    /** A state is a tuple: the state of each rule, then the state of each lazy part, and last the lattice node. */
    private final TupleTable states;

    /** For each state, the sum of the rules' heuristics. */
    private final DoubleArrayList estimates;

    // The state that the arc last tried leads to, and its heuristic.
    private final int[] next;
    private double nextEstimate;

    /** Keeps its states in the table, which must be empty. */
    RuleProduct(SearchSpace space, BitSet ruleNumbers, TupleTable states) {
        this.states = states;
        this.space = space;
        transitions = space.transitions;
        rules = new int[ruleNumbers.cardinality()];
        automata = new WordAutomaton[rules.length];
        penalties = new double[rules.length];
        boolean tabulated = true;
        var lazy = new IntArrayList();
        for (int i = 0, rule = -1; i < rules.length; i++) {
            rules[i] = rule = ruleNumbers.nextSetBit(rule + 1);
            automata[i] = transitions.automaton(rule);
            penalties[i] = penaltyOf(rule);
            tabulated &= automata[i].isTabulated();
            if (transitions.rule(rule).rule().lazyPart() != null) {
                lazy.add(rule);
            }
        }
        allTabulated = tabulated;
        lazyRules = lazy.toIntArray();
        lazyParts = new LazyTransitions[lazyRules.length];
        for (int i = 0; i < lazyRules.length; i++) {
            lazyParts[i] = space.cache.lazyPartOf(lazyRules[i]);
        }
        next = new int[rules.length + lazyRules.length + 1];
        Arrays.fill(next, 0, rules.length, WordAutomaton.START);
        estimates = new DoubleArrayList(space.lattice.end());
        heuristics = space.hasHeuristics() ? space.cache.heuristics.sumOf(rules) : null;
        nextEstimate = heuristics == null ? 0 : heuristics.at(0, next);
        enter();
    }

    int ruleCount() {
        return rules.length;
    }

    int node(int state) {
        return states.get(state, next.length - 1);
    }

    /**
     * The cost of taking the arc, beyond its slack: the charges of the rules that fail, and the change in their
     * heuristics. At the end of the sentence, rules that are not satisfied fail too.
     */
    double tryArc(int state, int arc) {
        int node = space.target(arc);
        int plain = space.plainAfter(arc);
        boolean last = node == space.lattice.end();
        LabelClass labelClass = space.classOf(arc);
        states.copy(state, next);
        double charge = allTabulated ? stepInTable(labelClass, plain) : stepAutomata(labelClass, plain);
        if (last) {
            charge += finish();
        }
        if (lazyParts.length > 0) {
            charge += stepLazyParts(labelClass, plain, last);
        }
        next[next.length - 1] = node;
        if (heuristics == null) {
            return charge;
        }
        nextEstimate = last ? 0 : heuristics.at(node, next);
        return nextEstimate - estimates.getDouble(state) + space.claimed(arc) + charge;
    }

    /** This is {@link #stepAutomata} with fewer fetches. It is the inner loop of the search. */
    private double stepInTable(LabelClass labelClass, int plain) {
        char[] targets = transitions.table.targets(plain);
        double charge = 0;
        for (int i = 0; i < rules.length; i++) {
            charge += advance(i, targets[transitions.moveOf(rules[i], labelClass) + next[i]]);
        }
        return charge;
    }

    private double stepAutomata(LabelClass labelClass, int plain) {
        double charge = 0;
        for (int i = 0; i < rules.length; i++) {
            charge += advance(i, automata[i].step(next[i], transitions.moveOf(rules[i], labelClass), plain));
        }
        return charge;
    }

    private double finish() {
        double charge = 0;
        for (int i = 0; i < rules.length; i++) {
            charge += next[i] == FAILED || automata[i].accepts(next[i]) ? 0 : penalties[i];
            next[i] = FAILED;
        }
        return charge;
    }

    /** Sets the state of a rule, and returns its penalty if it has just failed. */
    private double advance(int index, int after) {
        int before = next[index];
        next[index] = after;
        return after == FAILED && before != FAILED ? penalties[index] : 0;
    }

    private double stepLazyParts(LabelClass labelClass, int plain, boolean last) {
        double charge = 0;
        for (int i = 0; i < lazyParts.length; i++) {
            int step = lazyParts[i].step(next[rules.length + i], labelClass, plain);
            charge += lazyParts[i].violations(step, last) * penaltyOf(lazyRules[i]);
            next[rules.length + i] = last ? ViolationCounter.START : lazyParts[i].target(step);
        }
        return charge;
    }

    private double penaltyOf(int number) {
        Rule rule = transitions.rule(number).rule();
        return rule.isHard() ? HARD_PENALTY : rule.cost();
    }

    /** The state that the arc last tried leads to. The last node has only one. */
    int enter() {
        int state = states.intern(next, next.length);
        if (state == estimates.size()) {
            estimates.add(nextEstimate);
        }
        return state;
    }
}
