package org.fsig.parse.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fsig.document.Symbol;
import org.fsig.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rules that reject one path. This is the inner loop of tagging. It runs only the <i>active</i> rules: those
 * for which the path has a symbol from each set of the activation alphabet. They go in step through the {@link
 * MoveTable}, at one look-up for each rule and word. The few rules that do not fit there are run one by one.
 *
 * <p>A set of rules is an array of {@code span} longs, in which rule r is bit r % 64 of long r / 64. So one AND or OR
 * deals with 64 rules. Java takes a long's shift count modulo 64, so {@code 1L << rule} is the rule's bit in its long.
 * The loops visit the bits of a long from the lowest up: {@code numberOfTrailingZeros} finds that bit, and {@code rest
 * &= rest - 1} clears it. Not thread-safe.
 */
final class PathCheck {
    /** How many sets of an activation alphabet are tested. Ignoring the others only makes a rule active more often. */
    private static final int CONDITIONS = 3;

    // A class has these sets of rules, end to end: for each condition, the rules for which the class meets it; and last
    // the
    // rules in which its move has been worked out. That is put off until a rule is active, since many classes are rare.
    private static final int KNOWN = CONDITIONS;
    private static final int SETS = KNOWN + 1;

    private final WordTransitions transitions;

    /** The longs in a set. */
    private final int span;

    /** For each label, and then for each condition, the rules for which the label meets it. */
    private long[] @Nullable [] metByLabel = new long[0][];

    /** For each condition, the rules that have too few conditions to test it, and so always meet it. */
    private final long[] alwaysMet;

    /** The rules whose moves are not tabulated, or lie too far into the table for a {@link LabelClass} to hold them. */
    private final long[] outsideTable;

    /** For each rule in the table, by state: whether it accepts. */
    private final BitSet accepting = new BitSet();

    /** For each rule, where its states start in {@link #accepting}. */
    private final int[] acceptingRows;

    // The rules that are going in step, and their states.
    private final int[] running;
    private final char[] states;

    // A search often comes back to the path that it had, when breaking a rule turns out to be cheapest.
    private LabelClass[] lastPath = {};
    private long[] lastRejecting = {};

    PathCheck(RuleSet grammar, WordTransitions transitions) {
        this.transitions = transitions;
        int rules = transitions.ruleCount();
        span = (rules + Long.SIZE - 1) / Long.SIZE;
        running = new int[rules];
        states = new char[rules];
        alwaysMet = new long[CONDITIONS * span];
        outsideTable = new long[span];
        acceptingRows = new int[rules];
        int end = 0;
        for (int rule = 0; rule < rules; rule++) {
            addConditions(rule, grammar);
            acceptingRows[rule] = end;
            WordAutomaton automaton = transitions.automaton(rule);
            for (int state = 0; automaton.isTabulated() && state < automaton.stateCount(); state++) {
                accepting.set(end++, automaton.accepts(state));
            }
        }
        forget();
    }

    private void addConditions(int rule, RuleSet grammar) {
        List<List<Symbol>> sets = transitions.rule(rule).rule().activation().sets();
        for (int condition = 0; condition < CONDITIONS; condition++) {
            if (condition >= sets.size()) {
                add(alwaysMet, condition, rule);
                continue;
            }
            for (Symbol symbol : sets.get(condition)) {
                add(metBy(grammar.alphabet().classOf(symbol)), condition, rule);
            }
        }
    }

    /** Resets the check after the transitions have forgotten their classes. */
    void forget() {
        lastPath = new LabelClass[0];
        Arrays.fill(outsideTable, 0);
        for (int rule = 0; rule < running.length; rule++) {
            if (!transitions.automaton(rule).isTabulated()) {
                add(outsideTable, 0, rule);
            }
        }
    }

    /** The numbers of the rules that reject a path, which the caller must not change afterwards. */
    BitSet rejecting(LabelClass[] path) {
        if (!Arrays.equals(path, lastPath)) {
            lastRejecting = check(path);
            lastPath = path;
        }
        return BitSet.valueOf(lastRejecting);
    }

    private long[] check(LabelClass[] path) {
        long[] active = activeOn(path);
        for (LabelClass labelClass : path) {
            if (!isKnown(labelClass, active)) {
                learnMoves(labelClass, active);
            }
        }
        long[] rejecting = new long[span];
        checkOneByOne(path, active, rejecting);
        int count = listRules(active, outsideTable, 0);
        runInStep(path, count);
        addRejecting(count, rejecting);
        return rejecting;
    }

    /** Puts the rules that the numbered set of {@code others} lacks into {@link #running}, and returns their count. */
    private int listRules(long[] rules, long[] others, int set) {
        int count = 0;
        for (int part = 0; part < span; part++) {
            for (long rest = rules[part] & ~others[set * span + part]; rest != 0; rest &= rest - 1) {
                running[count++] = part * Long.SIZE + Long.numberOfTrailingZeros(rest);
            }
        }
        return count;
    }

    private long[] activeOn(LabelClass[] path) {
        long[] met = alwaysMet.clone();
        for (int i = 0; i < path.length; i++) {
            // A repeated class, as most boundaries are, adds nothing.
            if (i < 2 || path[i].number != path[i - 2].number) {
                or(met, ruleSetsOf(path[i]), met.length);
            }
        }
        for (int j = span; j < met.length; j++) {
            met[j % span] &= met[j];
        }
        return met;
    }

    private boolean isKnown(LabelClass labelClass, long[] active) {
        long[] sets = ruleSetsOf(labelClass);
        long unknown = 0;
        for (int part = 0; part < span; part++) {
            unknown |= active[part] & ~sets[KNOWN * span + part];
        }
        return unknown == 0;
    }

    private void learnMoves(LabelClass labelClass, long[] active) {
        long[] sets = ruleSetsOf(labelClass);
        int count = listRules(active, sets, KNOWN);
        if (!labelClass.isBoundary()) {
            transitions.learnMoves(labelClass, running, count);
        }
        for (int i = 0; i < count; i++) {
            add(sets, KNOWN, running[i]);
            if (transitions.moveOf(running[i], labelClass) >= LabelClass.NO_MOVE) {
                add(outsideTable, 0, running[i]);
            }
        }
    }

    private void runInStep(LabelClass[] path, int count) {
        Arrays.fill(states, 0, count, (char) WordAutomaton.START);
        for (int i = 0, plain; i < path.length; i += 1 + plain) {
            plain = i + 1 < path.length && path[i + 1].isPlainBoundary() ? 1 : 0;
            step(transitions.table.targets(plain), path[i].moves, count);
        }
    }

    private void step(char[] targets, char[] moves, int count) {
        for (int i = 0; i < count; i++) {
            states[i] = targets[moves[running[i]] + states[i]];
        }
    }

    private void addRejecting(int count, long[] rejecting) {
        for (int i = 0; i < count; i++) {
            if (!accepting.get(acceptingRows[running[i]] + states[i])) {
                add(rejecting, 0, running[i]);
            }
        }
    }

    private void checkOneByOne(LabelClass[] path, long[] active, long[] rejecting) {
        for (int part = 0; part < span; part++) {
            for (long rest = active[part] & outsideTable[part]; rest != 0; rest &= rest - 1) {
                int rule = part * Long.SIZE + Long.numberOfTrailingZeros(rest);
                WordAutomaton automaton = transitions.automaton(rule);
                int state = WordAutomaton.START;
                for (LabelClass labelClass : path) {
                    state = automaton.step(state, transitions.moveOf(rule, labelClass), 0);
                }
                rejecting[part] |= automaton.accepts(state) ? 0 : 1L << rule;
            }
        }
    }

    private long[] ruleSetsOf(LabelClass labelClass) {
        long[] sets = labelClass.ruleSets;
        if (sets == null) {
            sets = new long[SETS * span];
            for (int label : labelClass.labels) {
                or(sets, metBy(label), alwaysMet.length);
            }
            labelClass.ruleSets = sets;
        }
        return sets;
    }

    private long[] metBy(int label) {
        metByLabel = label < metByLabel.length ? metByLabel : Arrays.copyOf(metByLabel, 2 * label + 1);
        long[] met = metByLabel[label];
        if (met == null) {
            met = new long[alwaysMet.length];
            metByLabel[label] = met;
        }
        return met;
    }

    private static void or(long[] target, long[] source, int count) {
        for (int j = 0; j < count; j++) {
            target[j] |= source[j];
        }
    }

    private void add(long[] sets, int set, int rule) {
        sets[set * span + rule / Long.SIZE] |= 1L << rule;
    }
}
