package org.fsig.parse.exact;

import org.fsig.automata.Budget;
import org.fsig.automata.Recognizer;
import org.fsig.rules.RuleAutomaton;

/**
 * A rule automaton that reads the labels of one sentence, a whole word at a step. Each step is worked out once, when
 * it is first needed. Not thread-safe.
 */
final class SentenceRule implements Recognizer {
    private static final int MAX_CACHE_SIZE = 1 << 20;

    /** Added to each cached state, so that 0 means "not computed yet" and NO_STATE can be stored too. */
    private static final int SHIFT = 2;

    private final RuleAutomaton automaton;
    private final Recognizer symbols;

    /** For each label of the sentence, the grammar's classes of its symbols. */
    private final int[][] classes;

    /**
     * A row for each state, with a place for each label. The cache is empty if too large, or if states are made on
     * demand.
     */
    private final int[] cache;

    SentenceRule(RuleAutomaton automaton, int[][] classes, Budget budget) {
        symbols = automaton.start(budget);
        this.automaton = automaton;
        this.classes = classes;
        long size = (long) automaton.stateCount() * classes.length;
        cache = new int[size <= MAX_CACHE_SIZE && automaton.rule().isFullyExpanded() ? (int) size : 0];
    }

    @Override
    public int step(int state, int label) {
        if (cache.length == 0) {
            return symbols.run(state, classes[label]);
        }
        int slot = state * classes.length + label;
        if (cache[slot] == 0) {
            cache[slot] = symbols.run(state, classes[label]) + SHIFT;
        }
        return cache[slot] - SHIFT;
    }

    @Override
    public boolean isFinal(int state) {
        return symbols.isFinal(state);
    }

    RuleAutomaton automaton() {
        return automaton;
    }
}
