package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.fsig.automata.Budget;
import org.fsig.automata.PairTable;
import org.fsig.automata.Recognizer;
import org.fsig.rules.RuleAutomaton;

/** The machine of a context-free grammar that is expanded on demand. Each spelling of a word is a move of its own. */
final class GrammarMachine extends RuleMachine {
    private static final int FAILED = 1;

    /** The recogniser's states are numbered from here. */
    private static final int FIRST_STATE = 2;

    private final Recognizer recognizer;
    private final int[] boundaries;

    /** Each prefix but the empty one is a shorter prefix and a class. */
    private final PairTable prefixes = new PairTable();

    GrammarMachine(RuleAutomaton rule, int[] boundaryLabels) {
        super(rule);
        // The search has a budget of its own, and each of its steps makes only a few states here.
        recognizer = rule.rule().recognizer(Budget.unlimited());
        boundaries = Arrays.stream(boundaryLabels).map(this::classOf).toArray();
        prefixes.intern(SKIPPED, SKIPPED);
    }

    @Override
    int prefixAfter(int prefix, int symbolClass) {
        return prefixes.intern(prefix, symbolClass);
    }

    @Override
    int moveOf(int prefix) {
        return BOUNDARIES + prefix;
    }

    @Override
    long computeStep(int state, int move) {
        if (state == FAILED) {
            return StepTable.step(FAILED, 0);
        }
        int target = recognizer.run(state == START ? Recognizer.START : state - FIRST_STATE, spell(move));
        boolean fails =
                target == Recognizer.NO_STATE || (move == SENTENCE && state != START && !recognizer.isFinal(target));
        return fails ? StepTable.step(FAILED, 1) : StepTable.step(FIRST_STATE + target, 0);
    }

    private int[] spell(int move) {
        if (move < BOUNDARIES) {
            return new int[] {boundaries[move]};
        }
        var classes = new IntArrayList();
        for (int prefix = move - BOUNDARIES; prefix != EMPTY_PREFIX; prefix = prefixes.left(prefix)) {
            classes.add(prefixes.right(prefix));
        }
        return IntArrays.reverse(classes.toIntArray());
    }
}
