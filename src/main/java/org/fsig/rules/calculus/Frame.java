package org.fsig.rules.calculus;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;
import static org.fsig.automata.SymbolClasses.OTHER;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.fsig.automata.Buckets;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Language;
import org.fsig.automata.SymbolClasses;
import org.fsig.document.Boundary;
import org.fsig.document.Symbol;
import org.fsig.rules.TextTest;

/**
 * The labels that the operands of one operation share. A string of a framed language is
 *
 * <pre>mark (symbol test*)* mark</pre>
 *
 * Each mark tells what stands on that side of the stretch: {@link #EDGE} for a boundary or the end of the reading, and
 * {@link #INSIDE} for a symbol of a word. The tests are the hidden symbols of those that the symbol passes. A language
 * ignores the tests that it does not name. Its one final state has no arcs.
 */
final class Frame {
    static final Symbol EDGE = Symbol.hidden("edge");
    static final Symbol INSIDE = Symbol.hidden("inside");

    /**
     * The stand-in for each caseless text that a language does not name. A symbol equals at most one such text, and
     * knowing this keeps a list of caseless phrases from growing exponentially.
     */
    static final Symbol OTHER_CASELESS = TextTest.ofCaseless(Symbol.tag(""));

    /** The two values of a mark, as array indexes. */
    static final int AT_EDGE = 0;

    static final int IN_WORD = 1;

    private static final SymbolClasses<Symbol> FIXED = SymbolClasses.refining(List.of(
            SymbolClasses.single(List.of(EDGE)),
            SymbolClasses.single(List.of(INSIDE)),
            SymbolClasses.single(
                    Stream.of(Boundary.values()).map(Boundary::symbol).toList())));

    /** What a label stands for. A marker singles out an occurrence in a restriction, and takes up no room. */
    enum Role {
        WORD_SYMBOL,
        BOUNDARY,
        TEST,
        CASELESS_TEST,
        MARK,
        MARKER
    }

    private static final List<Role> ROLES = List.of(Role.values());

    final SymbolClasses<Symbol> classes;

    /** The label of each mark. */
    final int[] marks;

    /** The role of each class, and then of the two {@linkplain #marker markers}. */
    final Role[] roles;

    /** Makes the labels that tell apart all that any of the partitions does. */
    Frame(List<SymbolClasses<Symbol>> partitions) {
        List<SymbolClasses<Symbol>> all = new ArrayList<>(partitions);
        all.add(FIXED);
        classes = SymbolClasses.refining(all).splitBy(symbol -> ROLES.indexOf(roleOf(symbol)));
        marks = new int[] {classes.classOf(EDGE), classes.classOf(INSIDE)};
        roles = new Role[classes.count() + 2];
        Arrays.fill(roles, Role.MARKER);
        roles[OTHER] = Role.WORD_SYMBOL;
        for (int label = OTHER + 1; label < classes.count(); label++) {
            roles[label] = roleOf(classes.members(label).get(0));
        }
    }

    static Frame of(List<Language<Symbol>> operands) {
        List<SymbolClasses<Symbol>> partitions = new ArrayList<>();
        operands.forEach(operand -> partitions.add(operand.classes()));
        return new Frame(partitions);
    }

    private static Role roleOf(Symbol symbol) {
        if (!symbol.isHidden()) {
            return symbol.isBoundary() ? Role.BOUNDARY : Role.WORD_SYMBOL;
        }
        return !TextTest.isTest(symbol) ? Role.MARK : TextTest.isCaseless(symbol) ? Role.CASELESS_TEST : Role.TEST;
    }

    boolean isTest(int label) {
        return roles[label] == Role.TEST || roles[label] == Role.CASELESS_TEST;
    }

    /** The label of the marker that has this mark's meaning on its right. */
    int marker(int side) {
        return classes.count() + side;
    }

    /** The automaton of an operand over these labels. */
    Dfa dfaOf(Language<Symbol> language, Budget budget) {
        SymbolClasses<Symbol> own = language.classes();
        int[] projection = classes.projectOnto(own);
        int ignored = own.count();
        int otherCaseless = own.classOf(OTHER_CASELESS);
        for (int label = 0; label < projection.length; label++) {
            if (isTest(label) && projection[label] == OTHER) {
                boolean excludes = roles[label] == Role.CASELESS_TEST && otherCaseless != OTHER;
                projection[label] = excludes ? otherCaseless : ignored;
            }
        }
        Buckets parts = Buckets.of(projection, ignored + 1);
        Dfa dfa = language.dfa();
        var result = new Dfa.Builder();
        var row = new Row(projection.length);
        for (int state = 0; state < dfa.stateCount(); state++) {
            for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
                row.put(parts, dfa.label(arc), dfa.target(arc));
            }
            if (state != START && !dfa.isFinal(state)) {
                row.put(parts, ignored, state);
            }
            budget.spend(row.moveTo(result.addState(dfa.isFinal(state))));
            budget.hold(result.footprint());
        }
        return result.build();
    }

    /**
     * Builds a small automaton, which need not be minimal. The last state is the final one. The function gives the
     * target of each other state on each label, or {@code NO_STATE}.
     */
    Dfa tabulate(int states, IntBinaryOperator target) {
        var dfa = new Dfa.Builder();
        for (int state = 0; state < states - 1; state++) {
            dfa.addState(false);
            for (int label = 0; label < roles.length; label++) {
                int next = target.applyAsInt(state, label);
                if (next != NO_STATE) {
                    dfa.addArc(label, next);
                }
            }
        }
        return dfa.addState(true).build();
    }

    /** Every stretch, with no marker in it. */
    Dfa anything() {
        return tabulate(3, (state, label) -> switch (roles[label]) {
            case MARK -> state + 1;
            case MARKER -> NO_STATE;
            default -> state == START ? NO_STATE : state;
        });
    }

    /** One marker. Each of the two must be followed by what it stands for. */
    Dfa anyMarker() {
        return tabulate(5, (state, label) -> switch (state) {
            case START -> roles[label] == Role.MARK ? 1 : NO_STATE;
            case 1 -> roles[label] == Role.MARKER ? 2 + label - marker(AT_EDGE) : NO_STATE;
            default -> label == marks[state - 2] ? 4 : NO_STATE;
        });
    }

    /** The arcs of one state, which arrive in any order. */
    private static final class Row {
        private final int[] targets;
        private final IntArrayList labels = new IntArrayList();

        Row(int labelCount) {
            targets = new int[labelCount];
        }

        void put(Buckets parts, int part, int target) {
            for (int i = parts.starts[part]; i < parts.starts[part + 1]; i++) {
                labels.add(parts.items[i]);
                targets[parts.items[i]] = target;
            }
        }

        /** Empties the row into the automaton's last state, and returns the number of arcs. */
        int moveTo(Dfa.Builder dfa) {
            int count = labels.size();
            int[] sorted = labels.elements();
            Arrays.sort(sorted, 0, count);
            for (int i = 0; i < count; i++) {
                dfa.addArc(sorted[i], targets[sorted[i]]);
            }
            labels.clear();
            return count;
        }
    }
}
