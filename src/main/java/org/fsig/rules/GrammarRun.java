package org.fsig.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fsig.automata.Budget;
import org.fsig.automata.Recognizer;
import org.fsig.automata.SymbolClasses;
import org.fsig.automata.TupleTable;
import org.fsig.automata.lazy.Expansion;
import org.fsig.document.Boundary;
import org.fsig.document.Symbol;

/**
 * Runs a {@link CompactGrammar} over readings, and counts at most one violation.
 *
 * <p>The terminals in a word are collected, and the grammar takes a step at the boundary after it. Under clause scope
 * the run suspends a clause while an embedded one is read. Like {@code clause(X)} in the rule language it does so for
 * one level only: a clause with a doubly embedded one in it is not checked.
 */
final class GrammarRun implements ViolationCounter {
    // A state is a tuple of a phase, the progress of the current clause and of the suspended one, and then the sorted
    // terminals that the current word has so far.
    private static final int PHASE = 0;
    private static final int CURRENT = 1;
    private static final int SUSPENDED = 2;
    private static final int TERMINALS = 3;

    // The phases. A violation is charged on entering JUST_FAILED, and FAILED absorbs the rest of the reading.
    private static final int BEFORE_START = 0;
    private static final int AFTER_START = 1;
    private static final int AFTER_BOUNDARY = 2;
    private static final int IN_WORD = 3;
    private static final int AFTER_END = 4;
    private static final int JUST_FAILED = 5;
    private static final int FAILED = 6;

    // A clause's progress is an index into the table {@code progress}, or one of these two values.
    private static final int UNCHECKED = -2;
    private static final int REJECTED = -1;
    private static final int BEGINNING = 0;

    private final CompactGrammar grammar;
    private final Budget budget;
    private final List<Expansion> expansions;
    private final Map<Integer, Boundary> boundaries = new HashMap<>();
    private final TupleTable states = new TupleTable();

    /** The progress of a clause. Each tuple holds one state for each expansion. */
    private final TupleTable progress = new TupleTable();

    GrammarRun(CompactGrammar grammar, Budget budget) {
        this.grammar = grammar;
        this.budget = budget;
        expansions = grammar.graphs().stream()
                .map(graph -> new Expansion(graph, budget))
                .toList();
        for (Boundary boundary : Boundary.values()) {
            boundaries.put(grammar.classes().classOf(boundary.symbol()), boundary);
        }
        progress.intern(new int[expansions.size()], expansions.size());
        enter(BEFORE_START, UNCHECKED, UNCHECKED);
    }

    @Override
    public int step(int state, int label) {
        budget.spend(1);
        int phase = states.get(state, PHASE);
        Boundary boundary = boundaries.get(label);
        if (phase >= JUST_FAILED) {
            return enter(FAILED, UNCHECKED, UNCHECKED);
        }
        if (grammar.scope() == GrammarScope.SENTENCE
                && (phase == AFTER_END || (phase == BEFORE_START && boundary != Boundary.SENTENCE))) {
            return fail();
        }
        if (boundary == null) {
            return withSymbol(state, label);
        }
        return grammar.scope() == GrammarScope.SENTENCE ? inSentence(state, boundary) : inClause(state, boundary);
    }

    /** Notes a word's symbol. A word matches by any tag, but only by its first form or lemma that is a terminal. */
    private int withSymbol(int state, int label) {
        IntArrayList tuple = states.tuple(state);
        tuple.set(PHASE, IN_WORD);
        if (label != SymbolClasses.OTHER && (grammar.terminals() == Symbol.Kind.TAG || tuple.size() == TERMINALS)) {
            int found = Arrays.binarySearch(tuple.elements(), TERMINALS, tuple.size(), label);
            if (found < 0) {
                tuple.add(-found - 1, label);
            }
        }
        return states.intern(tuple);
    }

    private int inSentence(int state, Boundary boundary) {
        if (states.get(state, PHASE) == BEFORE_START) {
            return enter(AFTER_START, BEGINNING, UNCHECKED);
        }
        int after = afterWord(state);
        if (boundary == Boundary.SENTENCE) {
            return isComplete(after) ? enter(AFTER_END, UNCHECKED, UNCHECKED) : fail();
        }
        return after == REJECTED ? fail() : enter(AFTER_BOUNDARY, after, UNCHECKED);
    }

    private int inClause(int state, Boundary boundary) {
        int after = afterWord(state);
        int suspended = states.get(state, SUSPENDED);
        boolean closes = boundary != Boundary.SAME_CLAUSE && boundary != Boundary.OPEN_EMBEDDED;
        if (closes && after != UNCHECKED && !isComplete(after)) {
            return fail();
        }
        return switch (boundary) {
            case SAME_CLAUSE -> enter(AFTER_BOUNDARY, after, suspended);
            case NEXT_CLAUSE -> enter(AFTER_BOUNDARY, BEGINNING, suspended);
            case OPEN_EMBEDDED -> enter(AFTER_BOUNDARY, BEGINNING, after);
            case CLOSE_EMBEDDED -> enter(AFTER_BOUNDARY, suspended, UNCHECKED);
            case SENTENCE -> enter(AFTER_BOUNDARY, BEGINNING, UNCHECKED);
        };
    }

    /** The progress of the current clause once the word that the state is in has been read. */
    private int afterWord(int state) {
        int before = states.get(state, CURRENT);
        if (before < BEGINNING || states.get(state, PHASE) != IN_WORD) {
            return before == UNCHECKED ? UNCHECKED : REJECTED;
        }
        int[] targets = new int[expansions.size()];
        for (int i = 0; i < targets.length; i++) {
            Expansion expansion = expansions.get(i);
            int from = progress.get(before, i);
            int target =
                    states.length(state) == TERMINALS ? expansion.step(from, SymbolClasses.OTHER) : Recognizer.NO_STATE;
            for (int terminal = TERMINALS; terminal < states.length(state); terminal++) {
                target = expansion.union(target, expansion.step(from, states.get(state, terminal)));
            }
            if (target == Recognizer.NO_STATE) {
                return REJECTED;
            }
            targets[i] = target;
        }
        budget.hold(footprint());
        return progress.intern(targets, targets.length);
    }

    private boolean isComplete(int reached) {
        return reached >= BEGINNING
                && IntStream.range(0, expansions.size())
                        .allMatch(i -> expansions.get(i).isFinal(progress.get(reached, i)));
    }

    private int fail() {
        return enter(JUST_FAILED, UNCHECKED, UNCHECKED);
    }

    private int enter(int phase, int current, int suspended) {
        return states.intern(IntArrayList.of(phase, current, suspended));
    }

    @Override
    public int onEntry(int state) {
        return states.get(state, PHASE) == JUST_FAILED ? 1 : 0;
    }

    /** The violations added if the reading ends in the state. A sentence without words is a single {@code @@}. */
    @Override
    public int atEnd(int state) {
        int phase = states.get(state, PHASE);
        boolean settled = grammar.scope() == GrammarScope.CLAUSE || phase >= AFTER_END;
        return settled || (phase == AFTER_START && isComplete(BEGINNING)) ? 0 : 1;
    }

    @Override
    public long footprint() {
        long ints = states.footprint() + progress.footprint();
        for (Expansion expansion : expansions) {
            ints += expansion.footprint();
        }
        return ints;
    }
}
