package org.fsig.parse;

import java.util.Arrays;
import java.util.BitSet;
import org.fsig.automata.Budget;
import org.fsig.automata.TupleTable;
import org.fsig.rules.Rule;

/**
 * Some rules run in step, with their combined states numbered as they are met. It never rejects: a rule that fails
 * charges its cost once, and is then out. Not thread-safe.
 */
final class RuleProduct {
    /** What a hard rule charges. It is more than any path costs, so the cheapest path drops the fewest rules. */
    static final double HARD_PENALTY = 1e9;

    private final Transitions transitions;
    private final int[] rules;
    private final Budget budget;
    private final TupleTable states = new TupleTable();
    private final int[] next;
    private double charge;

    RuleProduct(Transitions transitions, BitSet ruleNumbers, Budget budget) {
        this.transitions = transitions;
        this.budget = budget;
        rules = ruleNumbers.stream().toArray();
        next = new int[rules.length];
        Arrays.fill(next, Transitions.START);
        states.intern(next, next.length);
    }

    /** The state after a segment of the kind. If it ends the sentence, rules that are not satisfied fail too. */
    int step(int state, int kind, boolean last) {
        budget.spend(1L + rules.length);
        charge = 0;
        for (int i = 0; i < rules.length; i++) {
            int before = states.get(state, i);
            next[i] = transitions.step(rules[i], before, kind);
            boolean fails = last ? !transitions.accepts(rules[i], next[i]) : next[i] == Transitions.FAILED;
            if (fails && before != Transitions.FAILED) {
                Rule rule = transitions.rule(rules[i]).rule();
                charge += rule.isHard() ? HARD_PENALTY : rule.cost();
            }
        }
        return last ? 0 : states.intern(next, next.length);
    }

    /** What the rules that failed in the last step cost. */
    double charge() {
        return charge;
    }
}
