package org.fsig.parse.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fsig.document.Symbol;
import org.fsig.rules.RuleSet;

/**
 * Finds the rules that reject a path. This is the inner loop of tagging. It runs only the <i>active</i> rules: those
 * for which the path has a symbol from each set of the activation alphabet. They go through the {@link GroupRows} of
 * their group; the few that have no room there are run one by one.
 *
 * <p>A set of rules is an array of {@code span} longs, in which rule r is bit r % 64 of long r / 64. So one AND or OR
 * deals with 64 rules. Java takes a long's shift count modulo 64, so {@code 1L << rule} is the rule's bit in its long.
 * Not thread-safe.
 */
final class PathCheck {
    /** How many sets of an activation alphabet are tested. Ignoring the others only makes a rule active more often. */
    static final int CONDITIONS = 3;

    private final WordTransitions transitions;
    /** The longs in a set. */
    private final int span;
    /** For each label, and then for each condition, the rules for which the label meets the condition. */
    private long[][] metByLabel = {};
    /** For each condition, the rules that have too few conditions to test it, and so always meet it. */
    private final long[] alwaysMet;

    private final GroupRows[] groups;
    private int[] rows = {};

    // A search often comes back to the path that it had, when breaking a rule turns out to be cheapest.
    private LabelClass[] lastPath = {};
    private BitSet lastRejecting = new BitSet();

    PathCheck(RuleSet grammar, WordTransitions transitions) {
        this.transitions = transitions;
        span = (transitions.ruleCount() + Long.SIZE - 1) / Long.SIZE;
        alwaysMet = new long[CONDITIONS * span];
        for (int rule = 0; rule < transitions.ruleCount(); rule++) {
            addConditions(rule, grammar);
        }
        groups = new GroupRows[(transitions.ruleCount() + GroupedMoves.SIZE - 1) / GroupedMoves.SIZE];
        Arrays.setAll(groups, group -> new GroupRows(transitions, group));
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
            lastRejecting = rejecting(new LabelClass[][] {path})[0];
        }
        return (BitSet) lastRejecting.clone();
    }

    /** The same for each path. A group of rules takes all paths in turn, while its rows are in the fastest cache. */
    BitSet[] rejecting(LabelClass[][] paths) {
        long[][] active = new long[paths.length][];
        BitSet[] rejecting = new BitSet[paths.length];
        for (int i = 0; i < paths.length; i++) {
            active[i] = activeRules(paths[i]);
            rejecting[i] = new BitSet();
            rows = IntArrays.grow(rows, paths[i].length / 2, 0);
        }
        for (int first = 0; first < transitions.ruleCount(); first += GroupedMoves.SIZE) {
            for (int i = 0; i < paths.length; i++) {
                int rules = (int) (active[i][first / Long.SIZE] >>> first) & ((1 << GroupedMoves.SIZE) - 1);
                checkGroup(first, rules, paths[i], rejecting[i]);
            }
        }
        return rejecting;
    }

    /** The set is at the start of the array. */
    private long[] activeRules(LabelClass[] path) {
        long[] met = Arrays.copyOf(alwaysMet, alwaysMet.length);
        boolean hasPlain = false;
        for (LabelClass labelClass : path) {
            if (!hasPlain || !labelClass.isPlainBoundary()) {
                hasPlain |= labelClass.isPlainBoundary();
                or(met, conditionsMetBy(labelClass));
            }
        }
        for (int condition = 1; condition < CONDITIONS; condition++) {
            for (int j = 0; j < span; j++) {
                met[j] &= met[condition * span + j];
            }
        }
        return met;
    }

    /** Runs the rules of a group whose bits are set. */
    private void checkGroup(int firstRule, int rules, LabelClass[] path, BitSet rejecting) {
        GroupRows group = groups[firstRule / GroupedMoves.SIZE];
        if ((rules & group.members()) != 0) {
            group.run(rules & group.members(), path, rows, rejecting);
        }
        for (int others = rules & ~group.members(); others != 0; others &= others - 1) {
            int rule = firstRule + Integer.numberOfTrailingZeros(others);
            rejecting.set(rule, !accepts(rule, path));
        }
    }

    private boolean accepts(int rule, LabelClass[] path) {
        WordAutomaton automaton = transitions.automaton(rule);
        int state = WordAutomaton.START;
        for (int i = 0, plain; i < path.length; i += 1 + plain) {
            plain = i + 1 < path.length && path[i + 1].isPlainBoundary() ? 1 : 0;
            state = automaton.step(state, transitions.moveOf(rule, path[i]), plain);
        }
        return automaton.accepts(state);
    }

    /** Forgets the rows, which is necessary when the classes are forgotten. */
    void forget() {
        for (GroupRows group : groups) {
            group.forget();
        }
    }

    /** The memory that the rows take, in ints. */
    long footprint() {
        long ints = 0;
        for (GroupRows group : groups) {
            ints += group.footprint();
        }
        return ints;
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
