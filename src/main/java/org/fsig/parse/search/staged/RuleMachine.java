package org.fsig.parse.search.staged;

import java.util.Arrays;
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

    /** The move of {@code @}. */
    @SuppressWarnings("EnumOrdinal") // Moves exist only in memory.
    static final int SAME_CLAUSE = Boundary.SAME_CLAUSE.ordinal();

    private static final int MOVE_BITS = 5;
    private static final int SHORT_STATES = 1 << 10;

    /**
     * Nearly all steps again, in one small array, since a search takes them millions of times. A state has a row, with
     * a place for each of the first moves. An entry is 2 * (target + 1) + violations, or 0 if unknown.
     */
    private char[] shortSteps = {};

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
        int place = state << MOVE_BITS | move;
        if (move < 1 << MOVE_BITS && state < SHORT_STATES && place < shortSteps.length && shortSteps[place] != 0) {
            return StepTable.step((shortSteps[place] >>> 1) - 1, shortSteps[place] & 1);
        }
        return longStep(state, move);
    }

    private long longStep(int state, int move) {
        long known = steps.get(state, move);
        long step = known != StepTable.UNKNOWN ? known : steps.put(state, move, computeStep(state, move));
        if (move < 1 << MOVE_BITS
                && Math.max(state, StepTable.target(step)) < SHORT_STATES
                && StepTable.output(step) <= 1) {
            int size = (state + 1) << MOVE_BITS;
            shortSteps = size <= shortSteps.length ? shortSteps : Arrays.copyOf(shortSteps, 2 * size);
            shortSteps[state << MOVE_BITS | move] = (char) ((StepTable.target(step) + 1) << 1 | StepTable.output(step));
        }
        return step;
    }

    /** The memory held, in ints. */
    long footprint() {
        return steps.footprint() + shortSteps.length / 2;
    }

    /** Whether a word's move is sure to do the same from every state. */
    boolean forgetsAt(int move) {
        return false;
    }

    /** Whether a word's move and a {@code @} after it are sure to leave every state as it is, and to break nothing. */
    boolean ignores(int move) {
        return false;
    }

    /** The prefix of a word that is longer by a symbol of the given class. */
    abstract int prefixAfter(int prefix, int symbolClass);

    /** The move of the word that ends with this prefix. */
    abstract int moveOf(int prefix);

    abstract long computeStep(int state, int move);
}
