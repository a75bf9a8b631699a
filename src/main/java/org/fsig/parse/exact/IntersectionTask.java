package org.fsig.parse.exact;

import java.util.List;
import org.fsig.automata.AcyclicDfa;
import org.fsig.automata.Budget;
import org.fsig.automata.Recognizer;

/** What a strategy works with on one sentence. It keeps track of the largest automaton that the strategy builds. */
final class IntersectionTask {
    private final List<SentenceRule> rules;
    private final Budget budget;
    private int maxStates;

    IntersectionTask(List<SentenceRule> rules, Budget budget) {
        this.rules = rules;
        this.budget = budget;
    }

    List<SentenceRule> rules() {
        return rules;
    }

    Budget budget() {
        return budget;
    }

    AcyclicDfa intersect(AcyclicDfa readings, Recognizer rule) {
        AcyclicDfa result = readings.intersect(rule, budget);
        noteStates(result.dfa().stateCount());
        return result;
    }

    AcyclicDfa intersectInTurn(AcyclicDfa readings, List<SentenceRule> order) {
        AcyclicDfa result = readings;
        for (SentenceRule rule : order) {
            result = intersect(result, rule);
        }
        return result;
    }

    void noteStates(int states) {
        maxStates = Math.max(maxStates, states);
    }

    int maxStates() {
        return maxStates;
    }
}
