package org.fsig.parse.exact;

import java.util.BitSet;
import java.util.List;
import org.fsig.automata.AcyclicDfa;
import org.fsig.automata.Budget;
import org.fsig.document.SentenceAutomaton;
import org.fsig.rules.RuleSet;

/**
 * Finds all readings that the hard rules accept. With a broad grammar the result itself passes a million states at 15
 * to 20 words, whatever the strategy, so give it a budget.
 *
 * @param merging whether to use the merged automata; merging changes only the time taken
 * @param skipping whether to leave out rules that are not active on the sentence; this too changes only the time
 */
public record ExactParser(RuleSet grammar, Strategy strategy, boolean merging, boolean skipping) {
    public static final long DEFAULT_BUDGET = 2_000_000_000;

    public ExactParser(RuleSet grammar, Strategy strategy) {
        this(grammar, strategy, true, true);
    }

    public Result parse(SentenceAutomaton sentence, Budget budget) {
        int[][] classes = sentence.labels().stream().map(grammar::classesOf).toArray(int[][]::new);
        var present = new BitSet();
        for (int[] label : classes) {
            for (int symbolClass : label) {
                present.set(symbolClass);
            }
        }
        List<SentenceRule> rules = (merging ? grammar.merged() : grammar.singles())
                .stream()
                        .filter(automaton -> automaton.rule().isHard() && (!skipping || automaton.isActive(present)))
                        .map(automaton -> new SentenceRule(automaton, classes, budget))
                        .toList();
        var task = new IntersectionTask(rules, budget);
        AcyclicDfa parses = strategy.method().apply(sentence.paths(), task);
        return new Result(new SentenceAutomaton(parses, sentence.labels()), task.maxStates());
    }

    /** The parses, and the states of the largest automaton on the way to them. */
    public record Result(SentenceAutomaton parses, int mostStates) {}
}
