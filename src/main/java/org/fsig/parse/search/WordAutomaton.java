package org.fsig.parse.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.fsig.automata.Dfa;
import org.fsig.automata.Recognizer;
import org.fsig.automata.TupleTable;
import org.fsig.document.Boundary;
import org.fsig.rules.RuleAutomaton;

/**
 * One rule as an automaton whose steps are whole words and boundaries. Most states of the rule's own automaton lie
 * inside a word, so this one is far smaller.
 *
 * <p>Words and boundaries alternate, and there are two sets of states, each numbered from {@link #FAILED}. A state
 * <i>before a word</i> is a state of the rule that some boundary leads to. A state <i>before a boundary</i> stands for
 * all states of the rule on which the five boundaries have the same effect.
 *
 * <p>A <i>move</i> is a function from the one set to the other: a row of the {@link MoveTable}. Words that do the same
 * to the rule therefore have the same move. Moves are made as segments are seen. Not thread-safe.
 */
final class WordAutomaton {
    /** The state of a rule that has rejected. */
    static final int FAILED = 0;

    /** The state before the first boundary. */
    static final int START = 1;

    /** If moves are not tabulated, those below this are the boundaries, and the rest stand for prefixes. */
    static final int BOUNDARIES = Boundary.values().length;

    /** With more states before a word, tabulating a move would cost more than it saves, and its symbols are run. */
    private static final int MAX_TABULATED = 512;

    /** The start of every word. */
    static final int EMPTY_PREFIX = 0;

    private static final int UNKNOWN = 0;

    private final RuleAutomaton rule;
    private final MoveTable table;
    private final Dfa dfa;
    private final int classCount;

    /** For each state before a word, the state of the rule. */
    private final int[] wordStarts;

    /** For each state of the rule, the state before a boundary that stands for it. */
    private final int[] wordEnds;

    /** For each state before a boundary, the target of each boundary. */
    private final int[] afterBoundaries;

    private final boolean tabulated;

    private final boolean[] accepting;

    /**
     * The prefixes of words that were seen. Each is a tuple of the states of the rule that it leads to from each of the
     * {@link #wordStarts}; or, if moves are not tabulated, of its classes.
     */
    private TupleTable prefixes = new TupleTable();

    /**
     * For each prefix, a row: for each class the longer prefix, and last the move of a word that ends here. Each is
     * stored plus one.
     */
    private int[] extensions = {};

    /** This rule's distinct rows in the table, and the move of each row. */
    private TupleTable rows = new TupleTable();

    private final IntArrayList movesOfRows = new IntArrayList();

    /** For each boundary, its move plus one. */
    private final int[] movesOfBoundaries = new int[BOUNDARIES];

    /** Takes the boundaries' labels by ordinal. */
    WordAutomaton(RuleAutomaton rule, int[] boundaryLabels, MoveTable table) {
        this.table = table;
        this.rule = rule;
        dfa = rule.merge().language().dfa();
        classCount = rule.merge().language().classes().count();
        IntArrayList starts = IntArrayList.of(Recognizer.NO_STATE);
        int[] startOfState = new int[dfa.stateCount()];
        int[] targets = new int[BOUNDARIES];
        var boundaryRows = new IntArrayList(targets);
        var signatures = new TupleTable();
        signatures.intern(targets, BOUNDARIES);
        wordEnds = new int[dfa.stateCount()];
        for (int state = 0; state < dfa.stateCount(); state++) {
            for (int boundary = 0; boundary < BOUNDARIES; boundary++) {
                int target = rule.step(state, boundaryLabels[boundary]);
                if (target != Recognizer.NO_STATE && startOfState[target] == FAILED) {
                    startOfState[target] = starts.size();
                    starts.add(target);
                }
                targets[boundary] = target == Recognizer.NO_STATE ? FAILED : startOfState[target];
            }
            if (state == Recognizer.START) {
                // START is a state of its own even if it can only fail, so that the failure is a step that is charged.
                signatures.intern(IntArrayList.of());
                boundaryRows.addElements(boundaryRows.size(), targets);
            }
            wordEnds[state] = signatures.intern(targets, BOUNDARIES);
            if (wordEnds[state] * BOUNDARIES == boundaryRows.size()) {
                boundaryRows.addElements(boundaryRows.size(), targets);
            }
        }
        wordStarts = starts.toIntArray();
        afterBoundaries = boundaryRows.toIntArray();
        tabulated = wordStarts.length <= MAX_TABULATED && stateCount() <= Character.MAX_VALUE;
        accepting = new boolean[stateCount()];
        for (int state = START; state < wordStarts.length; state++) {
            accepting[state] = dfa.isFinal(wordStarts[state]);
        }
        forget();
    }

    /** The size of the larger of the two sets of states. */
    int stateCount() {
        return Math.max(wordStarts.length, afterBoundaries.length / BOUNDARIES);
    }

    /** The number of states before a word, with {@link #FAILED}. */
    int statesBeforeWords() {
        return wordStarts.length;
    }

    /** The state after the boundary that starts every path. */
    @SuppressWarnings("EnumOrdinal")
    int stateBeforeFirstWord() {
        return afterBoundary(START, Boundary.SENTENCE.ordinal());
    }

    /** Whether this rule's moves are in the table. */
    boolean isTabulated() {
        return tabulated;
    }

    /** The memory held, in ints. */
    long footprint() {
        return prefixes.footprint() + extensions.length + rows.footprint() + movesOfRows.size();
    }

    /** Forgets the moves, which is necessary when the table is cleared. */
    void forget() {
        prefixes = new TupleTable();
        rows = new TupleTable();
        extensions = new int[classCount + 1];
        movesOfRows.clear();
        Arrays.fill(movesOfBoundaries, UNKNOWN);
        prefixes.intern(wordStarts, tabulated ? wordStarts.length : 0);
    }

    int moveOfBoundary(int boundary) {
        return tabulated ? tabulateBoundary(boundary) : boundary;
    }

    /** The rule's own class for a label of the whole grammar. */
    int ownClassOf(int label) {
        return rule.ownClassOf(label);
    }

    /** Whether the label is a test of other rules, which this one does not read. */
    boolean skips(int label) {
        return ownClassOf(label) == classCount;
    }

    /** The prefix that is longer by a label of one of the rule's {@linkplain #ownClassOf own classes}. */
    int prefixAfter(int prefix, int own) {
        if (own == classCount) {
            return prefix;
        }
        int known = extensions[prefix * (classCount + 1) + own];
        return known != UNKNOWN ? known - 1 : extend(prefix, own);
    }

    /** The move of the word that ends with this prefix. */
    int moveOfWord(int prefix) {
        int known = extensions[prefix * (classCount + 1) + classCount];
        return known != UNKNOWN ? known - 1 : addMove(prefix);
    }

    private int extend(int prefix, int own) {
        IntArrayList tuple = prefixes.tuple(prefix);
        if (tabulated) {
            int[] states = tuple.elements();
            for (int i = 0; i < wordStarts.length; i++) {
                states[i] = states[i] == Recognizer.NO_STATE ? states[i] : dfa.step(states[i], own);
            }
        } else {
            tuple.add(own);
        }
        int longer = prefixes.intern(tuple);
        extensions = IntArrays.grow(extensions, prefixes.size() * (classCount + 1));
        extensions[prefix * (classCount + 1) + own] = longer + 1;
        return longer;
    }

    private int addMove(int prefix) {
        int move = tabulated ? tabulateWord(prefix) : BOUNDARIES + prefix;
        extensions[prefix * (classCount + 1) + classCount] = move + 1;
        return move;
    }

    private int tabulateBoundary(int boundary) {
        if (movesOfBoundaries[boundary] == UNKNOWN) {
            int states = afterBoundaries.length / BOUNDARIES;
            int move = table.addRow(states);
            for (int state = 0; state < states; state++) {
                table.alone[move + state] = (char) afterBoundary(state, boundary);
            }
            movesOfBoundaries[boundary] = move + 1;
        }
        return movesOfBoundaries[boundary] - 1;
    }

    private int tabulateWord(int prefix) {
        int[] targets = new int[wordStarts.length];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = endOf(prefixes.get(prefix, i));
        }
        int row = rows.intern(targets, targets.length);
        if (row == movesOfRows.size()) {
            int move = table.addRow(targets.length);
            for (int i = 0; i < targets.length; i++) {
                table.alone[move + i] = (char) targets[i];
                table.withPlainBoundary[move + i] = (char) afterBoundary(targets[i], WordTransitions.PLAIN_BOUNDARY);
            }
            movesOfRows.add(move);
        }
        return movesOfRows.getInt(row);
    }

    private int endOf(int stateOfRule) {
        return stateOfRule == Recognizer.NO_STATE ? FAILED : wordEnds[stateOfRule];
    }

    /** The state after a move, and then after as many plain boundaries as given: none or one. */
    int step(int state, int move, int plain) {
        if (tabulated) {
            return table.targets(plain)[move + state];
        }
        if (move < BOUNDARIES) {
            return afterBoundary(state, move);
        }
        int end = runSymbols(state, move);
        return plain == 0 ? end : afterBoundary(end, WordTransitions.PLAIN_BOUNDARY);
    }

    private int runSymbols(int state, int move) {
        return endOf(
                dfa.run(wordStarts[state], prefixes.tuple(move - BOUNDARIES).toIntArray()));
    }

    private int afterBoundary(int state, int boundary) {
        return afterBoundaries[state * BOUNDARIES + boundary];
    }

    /** Whether a reading may end in this state, which is one after a boundary. */
    boolean accepts(int state) {
        return accepting[state];
    }
}
