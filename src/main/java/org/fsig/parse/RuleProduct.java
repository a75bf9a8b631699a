package org.fsig.parse;

import static org.fsig.automata.Recognizer.NO_STATE;

import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.TupleTable;
import org.fsig.rules.RuleAutomaton;

/**
 * Single rules run in step, with their combined states numbered as they are met. It never rejects: a rule that fails
 * charges its cost once, and is then out. Not thread-safe.
 */
final class RuleProduct {
    /** What a hard rule charges. It is more than any path costs, so the cheapest path drops the fewest rules. */
    static final double HARD_PENALTY = 1e9;

    private final RuleAutomaton[] rules;
    private final Budget budget;
    private final TupleTable states = new TupleTable();
    private final int[] next;
    private double charge;

    RuleProduct(List<RuleAutomaton> rules, Budget budget) {
        this.rules = rules.toArray(RuleAutomaton[]::new);
        this.budget = budget;
        next = new int[this.rules.length];
        states.intern(next, next.length);
    }

    /** The state after the symbol classes. If they end the sentence, rules that are not satisfied fail too. */
    int step(int state, int[] classes, boolean last) {
        budget.spend(1L + rules.length);
        charge = 0;
        for (int i = 0; i < rules.length; i++) {
            int before = states.get(state, i);
            next[i] = before == NO_STATE ? NO_STATE : rules[i].run(before, classes);
            if (before != NO_STATE && (next[i] == NO_STATE || (last && !rules[i].isFinal(next[i])))) {
                charge += rules[i].rule().isHard()
                        ? HARD_PENALTY
                        : rules[i].rule().cost();
            }
        }
        return last ? 0 : states.intern(next, next.length);
    }

    /** What the rules that failed in the last step cost. */
    double charge() {
        return charge;
    }
}
