package org.fsig.parse.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fsig.document.Symbol;
import org.fsig.rules.RuleSet;

/**
 * Finds the rules that reject one path. This is the inner loop of tagging. It runs only the <i>active</i> rules: those
 * for which the path has a symbol from each set of the activation alphabet. They go through the {@link MoveTable} four
 * at a time, at one look-up for each rule and word. The few rules that are not in that table are run one by one.
 *
 * <p>A set of rules is an array of {@code span} longs, in which rule r is bit r % 64 of long r / 64. So one AND or OR
 * deals with 64 rules. Java takes a long's shift count modulo 64, so {@code 1L << rule} is the rule's bit in its long.
 * Not thread-safe.
 */
final class PathCheck {
    /** How many sets of an activation alphabet are tested. Ignoring the others only makes a rule active more often. */
    static final int CONDITIONS = 3;

    /** The rules that go in step. Their states stay in registers, and their look-ups overlap. */
    private static final int IN_STEP = 4;

    private final WordTransitions transitions;
    /** The longs in a set. */
    private final int span;
    /** For each label, and then for each condition, the rules for which the label meets the condition. */
    private long[][] metByLabel = {};
    /** For each condition, the rules that have too few conditions to test it, and so always meet it. */
    private final long[] alwaysMet;

    /** The places in their group of the rules that are to run, with room for padding. */
    private final int[] running = new int[GroupedMoves.SIZE + IN_STEP];

    // The steps of the path: each step's class, its table of targets, and its move in the group that is running.
    private LabelClass[] steps = {};
    private char[][] tables = {};
    private int[] blocks = {};
    private int length;

    // A search often comes back to the path that it had, when breaking a rule turns out to be cheapest.
    private LabelClass[] lastPath = {};
    private BitSet rejecting = new BitSet();

    PathCheck(RuleSet grammar, WordTransitions transitions) {
        this.transitions = transitions;
        span = (transitions.ruleCount() + Long.SIZE - 1) / Long.SIZE;
        alwaysMet = new long[CONDITIONS * span];
        for (int rule = 0; rule < transitions.ruleCount(); rule++) {
            addConditions(rule, grammar);
        }
    }

    private void addConditions(int rule, RuleSet grammar) {
        List<List<Symbol>> sets = transitions.rule(rule).rule().activation().sets();
        for (int condition = 0; condition < CONDITIONS; condition++) {
            int part = condition * span + rule / Long.SIZE;
            if (condition >= sets.size()) {
                alwaysMet[part] |= 1L << rule;
                continue;
            }
            for (Symbol symbol : sets.get(condition)) {
                metBy(grammar.alphabet().classOf(symbol))[part] |= 1L << rule;
            }
        }
    }

    /** The numbers of the rules that reject a path, which the caller must not change afterwards. */
    BitSet rejecting(LabelClass[] path) {
        if (!Arrays.equals(path, lastPath)) {
            lastPath = path;
            rejecting = new BitSet();
            long[] active = listSteps(path);
            for (int first = 0; first < transitions.ruleCount(); first += GroupedMoves.SIZE) {
                checkGroup(first, (int) (active[first / Long.SIZE] >>> first) & ((1 << GroupedMoves.SIZE) - 1));
            }
        }
        return (BitSet) rejecting.clone();
    }

    /** Joins each word and any plain boundary after it into one step, and returns the active rules. */
    private long[] listSteps(LabelClass[] path) {
        if (path.length > steps.length) {
            steps = new LabelClass[2 * path.length];
            tables = new char[steps.length][];
            blocks = new int[steps.length];
        }
        long[] met = alwaysMet.clone();
        int plainSteps = 0;
        length = 0;
        for (int i = 0, plain; i < path.length; i += 1 + plain) {
            plain = i + 1 < path.length && path[i + 1].isPlainBoundary() ? 1 : 0;
            plainSteps += plain;
            steps[length] = path[i];
            tables[length++] = transitions.table.targets(plain);
            or(met, conditionsMetBy(path[i]));
        }
        if (plainSteps > 0) {
            or(met, conditionsMetBy(transitions.plainBoundary()));
        }
        for (int j = span; j < met.length; j++) {
            met[j % span] &= met[j];
        }
        return met;
    }

    /** Runs the rules of a group whose bits are set. */
    private void checkGroup(int firstRule, int active) {
        int count = 0;
        for (int place = 0; active >> place != 0; place++) {
            boolean isActive = (active >> place & 1) != 0;
            if (isActive && !transitions.automaton(firstRule + place).isTabulated()) {
                checkAlone(firstRule + place);
            } else {
                running[count] = place;
                count += active >> place & 1;
            }
        }
        if (count > 0) {
            fetchBlocks(firstRule / GroupedMoves.SIZE);
            Arrays.fill(running, count, count + IN_STEP, running[0]);
            for (int i = 0; i < count; i += IN_STEP) {
                checkFour(firstRule, running[i], running[i + 1], running[i + 2], running[i + 3]);
            }
        }
    }

    private void fetchBlocks(int group) {
        LabelClass[] classes = steps;
        int[] starts = blocks;
        for (int i = 0, end = length; i < end; i++) {
            starts[i] = classes[i].moves[group];
        }
    }

    private void checkFour(int firstRule, int a, int b, int c, int d) {
        int[] moves = transitions.groups().moves;
        int stateOfA = WordAutomaton.START;
        int stateOfB = WordAutomaton.START;
        int stateOfC = WordAutomaton.START;
        int stateOfD = WordAutomaton.START;
        for (int i = 0; i < length; i++) {
            char[] targets = tables[i];
            int block = blocks[i];
            stateOfA = targets[moves[block + a] + stateOfA];
            stateOfB = targets[moves[block + b] + stateOfB];
            stateOfC = targets[moves[block + c] + stateOfC];
            stateOfD = targets[moves[block + d] + stateOfD];
        }
        finish(firstRule + a, stateOfA);
        finish(firstRule + b, stateOfB);
        finish(firstRule + c, stateOfC);
        finish(firstRule + d, stateOfD);
    }

    private void checkAlone(int rule) {
        int state = WordAutomaton.START;
        for (LabelClass labelClass : lastPath) {
            state = transitions.automaton(rule).step(state, transitions.moveOf(rule, labelClass), 0);
        }
        finish(rule, state);
    }

    private void finish(int rule, int state) {
        if (!transitions.automaton(rule).accepts(state)) {
            rejecting.set(rule);
        }
    }

    private long[] conditionsMetBy(LabelClass labelClass) {
        long[] met = labelClass.conditionsMet;
        if (met == null) {
            met = new long[alwaysMet.length];
            for (int label : labelClass.labels) {
                or(met, metBy(label));
            }
            labelClass.conditionsMet = met;
        }
        return met;
    }

    private long[] metBy(int label) {
        metByLabel = label < metByLabel.length ? metByLabel : Arrays.copyOf(metByLabel, 2 * label + 1);
        if (metByLabel[label] == null) {
            metByLabel[label] = new long[alwaysMet.length];
        }
        return metByLabel[label];
    }

    private static void or(long[] target, long[] source) {
        for (int j = 0; j < target.length; j++) {
            target[j] |= source[j];
        }
    }
}
