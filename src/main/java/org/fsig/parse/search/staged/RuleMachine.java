package org.fsig.parse.search.staged;

import org.fsig.document.Boundary;
import org.fsig.rules.RuleAutomaton;

/**
 * One rule as an automaton that reads whole words and boundaries in turn, never rejects, and counts violations. What it
 * reads is a <i>move</i>: a boundary's ordinal, or a higher number that stands for all words with the same effect.
 * States and moves are made on demand. Not thread-safe.
 */
abstract class RuleMachine {
    /** The state before the first boundary. */
    static final int START = 0;

    /** The start of every word. */
    static final int EMPTY_PREFIX = 0;

    /** Stands for the class of a label that the rule does not read. */
    static final int SKIPPED = -1;

    static final int BOUNDARIES = Boundary.values().length;

    /** The move of {@code @@}. */
    @SuppressWarnings("EnumOrdinal") // Moves exist only in memory.
    static final int SENTENCE = Boundary.SENTENCE.ordinal();

    final RuleAutomaton rule;
    private final StepTable steps = new StepTable();
    private final boolean readsLazyPart;

    RuleMachine(RuleAutomaton rule) {
        this.rule = rule;
        readsLazyPart = rule.rule().lazyPart() != null;
    }

    static RuleMachine of(RuleAutomaton rule, int[] boundaryLabels) {
        return rule.rule().isFullyExpanded()
                ? new CountingMachine(rule, boundaryLabels)
                : new GrammarMachine(rule, boundaryLabels);
    }

    /** The rule's own class for a label of the whole grammar, or {@link #SKIPPED}. */
    final int classOf(int label) {
        if (readsLazyPart) {
            return rule.lazyClassOf(label);
        }
        int own = rule.ownClassOf(label);
        return own == rule.rule().language().classes().count() ? SKIPPED : own;
    }

    /** The {@linkplain StepTable step} whose output is the number of violations. */
    final long step(int state, int move) {
        long known = steps.get(state, move);
        return known != StepTable.UNKNOWN ? known : steps.put(state, move, computeStep(state, move));
    }

    /** The memory held, in ints. */
    long footprint() {
        return steps.footprint();
    }

    /** The prefix of a word that is longer by a symbol of the given class. */
    abstract int prefixAfter(int prefix, int symbolClass);

    /** The move of the word that ends with this prefix. */
    abstract int moveOf(int prefix);

    abstract long computeStep(int state, int move);
}
