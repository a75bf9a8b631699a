package org.fsig.rules.compile;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.SymbolClasses.OTHER;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Language;
import org.fsig.automata.PairTable;
import org.fsig.automata.Recognizer;
import org.fsig.automata.SymbolClasses;
import org.fsig.document.Boundary;
import org.fsig.document.Symbol;
import org.fsig.rules.Occurrences;
import org.fsig.rules.TextTests;

/**
 * Lets word patterns see where a word starts and ends, which a regular expression over its symbols cannot.
 *
 * <p>While a rule with patterns is compiled, each symbol of a reading is a <i>unit</i>:
 *
 * <pre>[FIRST | NOT_FIRST] symbol tests* [LAST | NOT_LAST]</pre>
 *
 * The marks say whether it is the first and the last of its word, and the tests are the hidden symbols of the text
 * tests that it passes. Units delimit themselves, so the regular operations cannot cut one in two. Expressions without
 * patterns are compiled as ever, and are {@linkplain #mark marked} when they meet one. The finished rule is {@linkplain
 * #unmark unmarked} again, so the marks cost nothing at run time.
 */
final class WordEdges {
    static final Symbol FIRST = Symbol.hidden("first");
    static final Symbol NOT_FIRST = Symbol.hidden("not first");
    static final Symbol LAST = Symbol.hidden("last");
    static final Symbol NOT_LAST = Symbol.hidden("not last");

    private static final SymbolClasses<Symbol> MARKS = separately(Stream.of(FIRST, NOT_FIRST, LAST, NOT_LAST));

    private WordEdges() {}

    private static SymbolClasses<Symbol> separately(Stream<Symbol> symbols) {
        return SymbolClasses.refining(
                symbols.map(symbol -> SymbolClasses.single(List.of(symbol))).toList());
    }

    /** Whether a language has marks. The empty language and that of the empty string count as unmarked. */
    static boolean isMarked(Language<Symbol> language) {
        return language.classes().classOf(FIRST) != OTHER || language.classes().classOf(NOT_FIRST) != OTHER;
    }

    /** Extends a language to allow any marks and tests on each symbol. */
    static Language<Symbol> mark(Language<Symbol> language, Budget budget) {
        if (isMarked(language)) {
            return language;
        }
        var labels = new Labels(SymbolClasses.refining(List.of(language.classes(), MARKS)));
        Dfa dfa = language.dfaOver(labels.classes, budget);
        // A state becomes three: between units, after an opening mark, and before a closing mark.
        var result = new Dfa.Builder();
        for (int state = 0; state < dfa.stateCount(); state++) {
            int between = 3 * state;
            int from = state;
            labels.addState(result, dfa.isFinal(state), label -> labels.opens(label) ? between + 1 : NO_STATE);
            labels.addState(result, false, label -> {
                int target = labels.opens(label) || labels.closes(label) ? NO_STATE : dfa.step(from, label);
                return target == NO_STATE ? NO_STATE : 3 * target + 2;
            });
            labels.addState(
                    result,
                    false,
                    label -> labels.closes(label) ? between : labels.opens(label) ? NO_STATE : between + 2);
            budget.hold(result.footprint());
        }
        return Language.of(labels.classes, result.build(), budget);
    }

    /** One unit whose symbol passes the test. */
    static Language<Symbol> passing(Symbol test, Budget budget) {
        Language<Symbol> any = Language.anySymbol();
        Language<Symbol> tested =
                Language.concatenate(List.of(any, any, Language.symbol(test).containing(budget)), budget);
        return mark(any, budget).intersect(tested, budget);
    }

    /** All the units of one word. */
    static Language<Symbol> anyWord(Budget budget) {
        Language<Symbol> unit = mark(Language.<Symbol>anySymbol().subtract(boundaries(budget), budget), budget);
        Language<Symbol> some = Language.concatenate(List.of(unit, unit.star(budget)), budget);
        Language<Symbol> inside = Language.union(List.of(Language.symbol(FIRST), Language.symbol(LAST)), budget)
                .containing(budget)
                .complement(budget);
        return some.intersect(
                Language.concatenate(List.of(Language.symbol(FIRST), inside, Language.symbol(LAST)), budget), budget);
    }

    static Language<Symbol> boundaries(Budget budget) {
        return Language.union(
                Stream.of(Boundary.values())
                        .map(boundary -> Language.symbol(boundary.symbol()))
                        .toList(),
                budget);
    }

    /** The context of a place inside a unit. It excuses the empty occurrences that a restriction would find there. */
    static Language.Context<Symbol> insideUnit(Budget budget) {
        Language<Symbol> closing = Language.union(List.of(Language.symbol(LAST), Language.symbol(NOT_LAST)), budget);
        return new Language.Context<>(Language.<Symbol>anySymbol().subtract(closing, budget), Language.emptyString());
    }

    /**
     * The strings that the language accepts once their marks are put in. A word is a run of symbols between boundaries.
     * The result still reads tests, and the markers of {@link Occurrences}.
     */
    static Language<Symbol> unmark(Language<Symbol> language, Budget budget) {
        SymbolClasses<Symbol> own = new TextTests(language.classes()).separatedClasses();
        SymbolClasses<Symbol> special = SymbolClasses.refining(
                List.of(MARKS, boundaries(budget).classes(), SymbolClasses.single(List.of(Occurrences.MARKER))));
        var labels = new Labels(SymbolClasses.refining(List.of(own, special)));
        boolean hasMarkers = own.classOf(Occurrences.MARKER) != OTHER;
        Dfa dfa = new Unmarking(language.dfaOver(labels.classes, budget), labels, hasMarkers).build(budget);
        return Language.of(labels.classes, dfa, budget);
    }

    /** Classes that tell the four marks apart, and their labels. */
    private static final class Labels {
        final SymbolClasses<Symbol> classes;
        final int first;
        final int notFirst;
        final int last;
        final int notLast;

        Labels(SymbolClasses<Symbol> classes) {
            this.classes = classes;
            first = classes.classOf(FIRST);
            notFirst = classes.classOf(NOT_FIRST);
            last = classes.classOf(LAST);
            notLast = classes.classOf(NOT_LAST);
        }

        boolean opens(int label) {
            return label == first || label == notFirst;
        }

        boolean closes(int label) {
            return label == last || label == notLast;
        }

        void addState(Dfa.Builder dfa, boolean isFinal, IntUnaryOperator targets) {
            dfa.addState(isFinal);
            for (int label = 0; label < classes.count(); label++) {
                int target = targets.applyAsInt(label);
                if (target != NO_STATE) {
                    dfa.addArc(label, target);
                }
            }
        }
    }

    /**
     * Runs a marked automaton on unmarked strings. Whether a symbol is the last of its word shows only with the next
     * one, so inside a word the closing mark is held back, and with it any markers that come after it.
     */
    private static final class Unmarking {
        /** The phase after a boundary. The other phases lie inside a word, and are the number of markers held back. */
        private static final int BETWEEN_WORDS = 3;

        private static final int MAX_MARKERS = 2;

        private final Dfa dfa;
        private final Labels labels;
        private final int marker;
        private final boolean hasMarkers;

        /** A state of the marked automaton, and a phase. */
        private final PairTable states = new PairTable();

        Unmarking(Dfa dfa, Labels labels, boolean hasMarkers) {
            this.dfa = dfa;
            this.labels = labels;
            this.hasMarkers = hasMarkers;
            marker = labels.classes.classOf(Occurrences.MARKER);
        }

        Dfa build(Budget budget) {
            var result = new Dfa.Builder();
            states.intern(Recognizer.START, BETWEEN_WORDS);
            for (int pair = 0; pair < states.size(); pair++) {
                int state = states.left(pair);
                int phase = states.right(pair);
                int end = close(state, phase, labels.last);
                labels.addState(result, end != NO_STATE && dfa.isFinal(end), label -> step(state, phase, label));
                budget.spend(labels.classes.count());
                budget.hold(result.footprint());
            }
            return result.build();
        }

        private int step(int state, int phase, int label) {
            if (labels.opens(label) || labels.closes(label) || (label == marker && !hasMarkers)) {
                // Readings have no marks. Treating them like unnamed symbols removes them from the alphabet.
                return step(state, phase, OTHER);
            }
            if (label == marker) {
                return phase == BETWEEN_WORDS
                        ? enter(run(state, marker), phase)
                        : phase < MAX_MARKERS ? enter(state, phase + 1) : NO_STATE;
            }
            if (TextTests.isTestClass(labels.classes, label)) {
                return phase == BETWEEN_WORDS
                        ? enter(state, phase)
                        : phase == 0 ? enter(run(state, label), 0) : NO_STATE;
            }
            if (label != OTHER && labels.classes.members(label).get(0).isBoundary()) {
                return enter(
                        run(close(state, phase, labels.last), labels.notFirst, label, labels.notLast), BETWEEN_WORDS);
            }
            int opening = phase == BETWEEN_WORDS ? labels.first : labels.notFirst;
            return enter(run(close(state, phase, labels.notLast), opening, label), 0);
        }

        /** Feeds the marked automaton the closing mark and the markers that were held back. */
        private int close(int state, int phase, int closing) {
            if (phase == BETWEEN_WORDS) {
                return state;
            }
            int closed = run(state, closing);
            for (int i = 0; i < phase; i++) {
                closed = run(closed, marker);
            }
            return closed;
        }

        private int run(int from, int... string) {
            int state = from;
            for (int i = 0; i < string.length && state != NO_STATE; i++) {
                state = dfa.step(state, string[i]);
            }
            return state;
        }

        private int enter(int state, int phase) {
            return state == NO_STATE ? NO_STATE : states.intern(state, phase);
        }
    }
}
