package org.fsig.parse;

import static org.fsig.automata.SymbolClasses.OTHER;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fsig.automata.Recognizer;
import org.fsig.automata.TupleTable;
import org.fsig.rules.Boundary;
import org.fsig.rules.Grammar;
import org.fsig.rules.RuleAutomaton;
import org.fsig.rules.Symbol;
import org.fsig.sentence.Segment;

/**
 * Takes each rule of a grammar over a whole word in one step. Segments that the grammar cannot tell apart are of one
 * kind. A kind is, for each rule, a row that maps states to states; kinds that one rule cannot tell apart share its
 * row. Rows are filled as they are used, and kept from sentence to sentence. Not thread-safe.
 *
 * <p>Most of the time a rule is at home: in the state that words and boundaries of no interest to it lead to. A kind
 * knows which rules it takes away from home, so that all others can be passed over.
 */
final class Transitions {
    /** The state of a rule that has rejected. Its other states are those of its automaton plus {@link #START}. */
    static final int FAILED = 1;

    static final int START = 2;

    private static final int UNKNOWN = 0;

    /** A rule with more states is run symbol by symbol. */
    private static final int LONGEST_ROW = 1 << 12;

    /** In ints. Past this, all is forgotten before the next sentence. */
    private static final int CAPACITY = 1 << 22;

    private final Grammar grammar;
    private final RuleAutomaton[] rules;
    private final IntArrayList classes = new IntArrayList();
    private final IntArrayList key = new IntArrayList();

    /** The rows end to end. First comes one that stays unknown, for the rules that are too large to have their own. */
    private int[] rows = {};

    private int rowsEnd;
    private int sharedRowEnd;

    /** A kind is a sequence of the grammar's classes. */
    private TupleTable kinds = new TupleTable();

    private final List<int[]> classesOfKinds = new ArrayList<>();

    /** For each kind and rule, where the row starts. */
    private int[][] rowsOfKinds = new int[16][];

    /** For each kind, a bit for each rule that it takes away from home. */
    private long[][] wakings = new long[16][];

    private final int[] homes;

    /** A row's key is its rule and a sequence of that rule's classes. */
    private TupleTable rowKeys = new TupleTable();

    private final IntArrayList rowStarts = new IntArrayList();

    Transitions(Grammar grammar) {
        this.grammar = grammar;
        rules = grammar.singles().toArray(RuleAutomaton[]::new);
        for (RuleAutomaton rule : rules) {
            sharedRowEnd = Math.max(sharedRowEnd, START + rule.stateCount());
        }
        int plain = grammar.classOf(Symbol.Kind.TAG, Boundary.SAME_CLAUSE.toString());
        int[] dull = {OTHER, plain, OTHER, plain, OTHER};
        homes = Arrays.stream(rules)
                .mapToInt(rule -> START + Math.max(0, rule.run(Recognizer.START, dull)))
                .toArray();
        forget();
    }

    int ruleCount() {
        return rules.length;
    }

    RuleAutomaton rule(int number) {
        return rules[number];
    }

    /** Makes room if it is full. The kinds that were given out before mean nothing after this. */
    void beginSentence() {
        if (rowsEnd - sharedRowEnd + (long) kinds.size() * rules.length > CAPACITY) {
            forget();
        }
    }

    private void forget() {
        rows = new int[2 * sharedRowEnd];
        rowsEnd = sharedRowEnd;
        kinds = new TupleTable();
        rowKeys = new TupleTable();
        classesOfKinds.clear();
        rowStarts.clear();
    }

    int kindOf(Segment segment) {
        classes.clear();
        segment.spell((kind, text) -> classes.add(grammar.classOf(kind, text)));
        int kind = kinds.intern(classes);
        if (kind == classesOfKinds.size()) {
            addKind(kind);
        }
        return kind;
    }

    private void addKind(int kind) {
        if (kind == rowsOfKinds.length) {
            rowsOfKinds = Arrays.copyOf(rowsOfKinds, 2 * kind);
            wakings = Arrays.copyOf(wakings, 2 * kind);
        }
        classesOfKinds.add(classes.toIntArray());
        rowsOfKinds[kind] = new int[rules.length];
        wakings[kind] = new long[(rules.length + Long.SIZE - 1) / Long.SIZE];
        for (int rule = 0; rule < rules.length; rule++) {
            rowsOfKinds[kind][rule] = findRow(rule);
            wakings[kind][rule / Long.SIZE] |= step(rule, homes[rule], kind) == homes[rule] ? 0 : 1L << rule;
        }
    }

    int[] classesOf(int kind) {
        return classesOfKinds.get(kind);
    }

    private int findRow(int rule) {
        int length = START + rules[rule].stateCount();
        if (length > LONGEST_ROW) {
            return 0;
        }
        key.clear();
        key.add(rule);
        for (int i = 0; i < classes.size(); i++) {
            key.add(rules[rule].ownClass(classes.getInt(i)));
        }
        int row = rowKeys.intern(key);
        if (row == rowStarts.size()) {
            rowStarts.add(rowsEnd);
            rowsEnd += length;
            rows = rowsEnd <= rows.length ? rows : Arrays.copyOf(rows, rowsEnd + rowsEnd / 2);
        }
        return rowStarts.getInt(row);
    }

    int step(int rule, int state, int kind) {
        int next = rows[rowsOfKinds[kind][rule] + state];
        return next != UNKNOWN ? next : work(rule, state, kind);
    }

    /** The numbers of the rules that reject a sequence of kinds. This is the inner loop of tagging. */
    BitSet rejecting(int[] sequence) {
        var rejecting = new BitSet();
        int[] states = new int[rules.length];
        Arrays.fill(states, START);
        for (int first = 0; first < rules.length; first += Long.SIZE) {
            int count = Math.min(Long.SIZE, rules.length - first);
            long away = -1L >>> (Long.SIZE - count);
            for (int kind : sequence) {
                away = stepAll(states, first, away | wakings[kind][first / Long.SIZE], kind);
            }
            for (int rule = first; rule < first + count; rule++) {
                if (!accepts(rule, states[rule])) {
                    rejecting.set(rule);
                }
            }
        }
        return rejecting;
    }

    /** Steps the rules whose bits are set, counting from the first, and returns those that are not at home after. */
    private long stepAll(int[] states, int first, long chosen, int kind) {
        int[] starts = rowsOfKinds[kind];
        long away = 0;
        for (long rest = chosen; rest != 0; rest &= rest - 1) {
            int rule = first + Long.numberOfTrailingZeros(rest);
            int next = rows[starts[rule] + states[rule]];
            next = next != UNKNOWN ? next : work(rule, states[rule], kind);
            states[rule] = next;
            away |= (long) (-(next ^ homes[rule]) >>> 31) << rule;
        }
        return away;
    }

    boolean accepts(int rule, int state) {
        return state != FAILED && rules[rule].isFinal(state - START);
    }

    private int work(int rule, int state, int kind) {
        int reached = state == FAILED ? Recognizer.NO_STATE : rules[rule].run(state - START, classesOf(kind));
        int next = reached == Recognizer.NO_STATE ? FAILED : reached + START;
        int start = rowsOfKinds[kind][rule];
        if (start > 0) {
            rows[start + state] = next;
        }
        return next;
    }
}
