package org.fsig.rules.calculus;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;
import static org.fsig.automata.SymbolClasses.OTHER;
import static org.fsig.rules.calculus.Frame.AT_EDGE;
import static org.fsig.rules.calculus.Frame.IN_WORD;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Language;
import org.fsig.automata.Nfa;
import org.fsig.automata.Operations;
import org.fsig.automata.SymbolClasses;
import org.fsig.document.Symbol;
import org.fsig.rules.Occurrences;
import org.fsig.rules.TextTest;
import org.fsig.rules.calculus.Frame.Role;

/** Makes and combines {@linkplain Frame framed} languages, and turns them into the languages of rules. */
public final class Framed {
    private static final Frame PLAIN = new Frame(List.of());

    public static final Language<Symbol> ANYTHING = constant(PLAIN.anything());

    public static final Language<Symbol> EMPTY_STRING =
            constant(PLAIN.tabulate(3, (state, label) -> PLAIN.roles[label] == Role.MARK ? state + 1 : NO_STATE));

    public static final Language<Symbol> ANY_SYMBOL =
            constant(PLAIN.tabulate(4, (state, label) -> switch (PLAIN.roles[label]) {
                case MARK -> state == 1 ? NO_STATE : state + 1;
                case WORD_SYMBOL, BOUNDARY -> state == 1 ? 2 : NO_STATE;
                default -> NO_STATE;
            }));

    /** All the symbols of one word. */
    public static final Language<Symbol> ANY_WORD = constant(PLAIN.tabulate(4, (state, label) -> {
        if (label == PLAIN.marks[AT_EDGE]) {
            return state == 1 ? NO_STATE : state + 1;
        }
        return label == OTHER && state != START ? 2 : NO_STATE;
    }));

    /** The hidden symbols that stand for a boundary, and for a symbol of a word, beside a stretch. */
    public static final List<Symbol> MARKS = List.of(Frame.EDGE, Frame.INSIDE);

    // The states of the automaton of one symbol. In the two waiting states a test may yet show that it matches.
    private static final int BEFORE = 1;
    private static final int WAITING = 2;
    private static final int WAITING_AFTER_CASELESS = 3;
    private static final int MATCHED = 4;
    private static final int END = 5;

    private final Budget budget;

    public Framed(Budget budget) {
        this.budget = budget;
    }

    private static Language<Symbol> constant(Dfa dfa) {
        return Language.of(PLAIN.classes, dfa, Budget.unlimited());
    }

    /** One symbol that is among the given ones, or passes a test among them. */
    public Language<Symbol> oneOf(Collection<Symbol> symbols) {
        SymbolClasses<Symbol> wanted = SymbolClasses.single(List.copyOf(symbols));
        var frame = new Frame(
                symbols.stream().anyMatch(TextTest::isCaseless)
                        ? List.of(wanted, SymbolClasses.single(List.of(Frame.OTHER_CASELESS)))
                        : List.of(wanted));
        int[] projection = frame.classes.projectOnto(wanted);
        Dfa dfa = frame.tabulate(END + 1, (state, label) -> {
            boolean isWanted = label < projection.length && projection[label] != OTHER;
            return stepOfOne(state, frame.roles[label], isWanted);
        });
        budget.spend(symbols.size());
        return Language.of(frame.classes, dfa, budget);
    }

    private static int stepOfOne(int state, Role role, boolean isWanted) {
        if (state == START) {
            return role == Role.MARK ? BEFORE : NO_STATE;
        }
        return switch (role) {
            case MARK -> state == MATCHED ? END : NO_STATE;
            case BOUNDARY -> state == BEFORE && isWanted ? MATCHED : NO_STATE;
            case WORD_SYMBOL -> state != BEFORE ? NO_STATE : isWanted ? MATCHED : WAITING;
            case TEST -> state != BEFORE && isWanted ? MATCHED : state;
            case CASELESS_TEST -> state != WAITING ? state : isWanted ? MATCHED : WAITING_AFTER_CASELESS;
            case MARKER -> NO_STATE;
        };
    }

    public Language<Symbol> sequence(List<Language<Symbol>> parts) {
        return parts.isEmpty() ? EMPTY_STRING : apply(parts, (frame, dfas) -> Splicer.sequence(frame, dfas, budget));
    }

    public Language<Symbol> plus(Language<Symbol> body) {
        return apply(List.of(body), (frame, dfas) -> Splicer.plus(frame, dfas.get(0), budget));
    }

    public Language<Symbol> union(Language<Symbol> one, Language<Symbol> other) {
        return apply(List.of(one, other), (frame, dfas) -> Operations.either(dfas.get(0), dfas.get(1), budget));
    }

    public Language<Symbol> intersection(Language<Symbol> one, Language<Symbol> other) {
        return apply(List.of(one, other), (frame, dfas) -> Operations.intersect(dfas.get(0), dfas.get(1), budget));
    }

    public Language<Symbol> difference(Language<Symbol> one, Language<Symbol> other) {
        return apply(List.of(one, other), (frame, dfas) -> Operations.subtract(dfas.get(0), dfas.get(1), budget));
    }

    /** The operator {@code X => L1 _ R1, L2 _ R2}, whose operands are X, L1, R1, L2, R2 and so on. */
    public Language<Symbol> restriction(List<Language<Symbol>> operands) {
        return apply(operands, (frame, dfas) -> {
            Dfa broken = Operations.relabel(
                    unlicensed(frame, dfas), label -> frame.roles[label] == Role.MARKER ? Nfa.EPSILON : label, budget);
            return Operations.subtract(frame.anything(), broken, budget);
        });
    }

    /**
     * The strings with two markers around an occurrence that has none of the contexts (Yli-Jyrä and Koskenniemi 2004):
     *
     * <pre>[?* # X # ?*] - [?* L1 # ?* # R1 ?*] - [?* L2 # ?* # R2 ?*]</pre>
     */
    private Dfa unlicensed(Frame frame, List<Dfa> operands) {
        Dfa any = frame.anything();
        Dfa marker = frame.anyMarker();
        Dfa unlicensed = Splicer.sequence(frame, List.of(any, marker, operands.get(0), marker, any), budget);
        for (int i = 1; i < operands.size(); i += 2) {
            List<Dfa> licensed = List.of(any, operands.get(i), marker, any, marker, operands.get(i + 1), any);
            unlicensed = Operations.subtract(unlicensed, Splicer.sequence(frame, licensed, budget), budget);
        }
        return unlicensed;
    }

    /** The whole readings that a language accepts, without a frame. */
    public Language<Symbol> finish(Language<Symbol> language) {
        Frame frame = Frame.of(List.of(language));
        return unframe(frame, frame.dfaOf(language, budget), frame.classes);
    }

    /**
     * The finished language of {@link Occurrences} for the operands of a restriction. With no contexts, every
     * occurrence of the centre offends.
     */
    public Language<Symbol> offences(List<Language<Symbol>> operands) {
        Frame frame = Frame.of(operands);
        SymbolClasses<Symbol> marker = SymbolClasses.single(List.of(Occurrences.MARKER));
        return unframe(
                frame,
                unlicensed(frame, dfasOf(frame, operands)),
                SymbolClasses.refining(List.of(frame.classes, marker)));
    }

    /** Keeps the strings between two edges. The frame's own symbols leave the alphabet. */
    private Language<Symbol> unframe(Frame frame, Dfa dfa, SymbolClasses<Symbol> framedClasses) {
        SymbolClasses<Symbol> classes = framedClasses.without(List.of(Frame.EDGE, Frame.INSIDE, Frame.OTHER_CASELESS));
        int[] projection = classes.projectOnto(frame.classes);
        int marker = classes.classOf(Occurrences.MARKER);
        int first = dfa.step(START, frame.marks[AT_EDGE]);
        var nfa = new Nfa.Builder();
        nfa.ensureState(dfa.stateCount() - 1);
        addArc(nfa, START, Nfa.EPSILON, first);
        for (int state = START + 1; state < dfa.stateCount(); state++) {
            if (dfa.step(state, frame.marks[AT_EDGE]) != NO_STATE) {
                nfa.setFinal(state);
            }
            for (int label = 0; label < projection.length; label++) {
                if (label == marker && marker != OTHER) {
                    addArc(nfa, state, label, dfa.step(state, frame.marker(AT_EDGE)));
                    addArc(nfa, state, label, dfa.step(state, frame.marker(IN_WORD)));
                } else {
                    addArc(nfa, state, label, dfa.step(state, projection[label]));
                }
            }
            budget.spend(projection.length);
            budget.hold(nfa.footprint());
        }
        return Language.ofMinimal(classes, nfa.build().toMinimalDfa(budget), budget);
    }

    private static void addArc(Nfa.Builder nfa, int source, int label, int target) {
        if (target != NO_STATE) {
            nfa.addArc(source, label, target);
        }
    }

    private Language<Symbol> apply(List<Language<Symbol>> operands, BiFunction<Frame, List<Dfa>, Dfa> operation) {
        Frame frame = Frame.of(operands);
        return Language.ofMinimal(frame.classes, operation.apply(frame, dfasOf(frame, operands)), budget);
    }

    private List<Dfa> dfasOf(Frame frame, List<Language<Symbol>> operands) {
        var widened = new IdentityHashMap<Language<Symbol>, Dfa>();
        List<Dfa> dfas = new ArrayList<>();
        long arcs = 0;
        for (Language<Symbol> operand : operands) {
            dfas.add(widened.computeIfAbsent(operand, language -> frame.dfaOf(language, budget)));
            arcs += dfas.get(dfas.size() - 1).arcCount();
            budget.hold(2 * arcs);
        }
        return dfas;
    }
}
