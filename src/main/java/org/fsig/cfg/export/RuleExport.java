package org.fsig.cfg.export;

import static org.fsig.automata.Recognizer.START;
import static org.fsig.document.Boundary.CLOSE_EMBEDDED;
import static org.fsig.document.Boundary.NEXT_CLAUSE;
import static org.fsig.document.Boundary.OPEN_EMBEDDED;
import static org.fsig.document.Boundary.SAME_CLAUSE;
import static org.fsig.document.Boundary.SENTENCE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Language;
import org.fsig.automata.Nfa;
import org.fsig.automata.Operations;
import org.fsig.automata.SymbolClasses;
import org.fsig.cfg.Cfg;
import org.fsig.document.Boundary;
import org.fsig.document.Symbol;
import org.fsig.rules.GrammarScope;

/**
 * Turns an automaton over terminals into one over readings, in which each terminal matches one word. A word may match
 * by any of its tags, so with tags the result can be exponentially larger.
 */
final class RuleExport {
    private final Symbol.Kind kind;
    private final Budget budget;
    private final SymbolClasses<Symbol> classes;

    /** The automaton, and the labels that stand within a word, over the classes. */
    private final Dfa terminals;

    private final BitSet withinWord = new BitSet();

    private RuleExport(Language<Symbol> language, Symbol.Kind kind, Budget budget) {
        this.kind = kind;
        this.budget = budget;
        List<SymbolClasses<Symbol>> partitions = new ArrayList<>(List.of(language.classes()));
        for (Boundary boundary : Boundary.values()) {
            partitions.add(Language.symbol(boundary.symbol()).classes());
        }
        classes = SymbolClasses.refining(partitions);
        terminals = language.dfaOver(classes, budget);
        withinWord.set(0, classes.count());
        withinWord.andNot(labelsOf(Boundary.values()));
    }

    /** The readings that the automaton allows. Its labels are the grammar's terminals, read as symbols of the kind. */
    static Language<Symbol> readings(Dfa dfa, Cfg grammar, Symbol.Kind kind, GrammarScope scope, Budget budget) {
        IntArrayList words =
                IntArrayList.toList(IntStream.range(0, grammar.symbolCount()).filter(grammar::isTerminal));
        List<Symbol> symbols = words.intStream()
                .mapToObj(word -> new Symbol(kind, grammar.name(word)))
                .toList();
        Dfa numbered =
                Operations.relabel(dfa, word -> Arrays.binarySearch(words.elements(), 0, words.size(), word), budget);
        var export = new RuleExport(Language.over(symbols, numbered, budget), kind, budget);
        return Language.of(
                export.classes, scope == GrammarScope.SENTENCE ? export.sentence() : export.clauses(), budget);
    }

    /** The automaton of whole sentences. A sentence without words is a single {@code @@}. */
    private Dfa sentence() {
        Dfa end = anyOf(SENTENCE);
        Dfa spoken = concatenate(end, words(anyOf(Boundary.INNER.toArray(Boundary[]::new))), end);
        return terminals.isFinal(START) ? Operations.union(List.of(spoken, end), budget) : spoken;
    }

    /** The rule language's {@code clause(X)}, where X is the words with {@code @} or {@code @<>} between them. */
    private Dfa clauses() {
        Dfa word = oneOf(withinWord);
        Dfa embedded =
                concatenate(anyOf(OPEN_EMBEDDED), star(word, anyOf(SAME_CLAUSE, NEXT_CLAUSE)), anyOf(CLOSE_EMBEDDED));
        Dfa gap = Operations.union(List.of(anyOf(SAME_CLAUSE), embedded), budget);
        Dfa badClause = concatenate(
                anyOf(SENTENCE, NEXT_CLAUSE, OPEN_EMBEDDED),
                Operations.subtract(star(word, gap), words(gap), budget),
                anyOf(CLOSE_EMBEDDED, NEXT_CLAUSE, SENTENCE));
        return Operations.complement(
                Operations.containing(badClause, classes.count(), budget), classes.count(), budget);
    }

    /**
     * One or more words that the automaton accepts, with a gap between each two. Each state becomes two: before the
     * symbol that a word matches by, and after it. Among a word's forms or lemmas, only the first that is a terminal
     * counts, which keeps the result deterministic.
     */
    private Dfa words(Dfa gap) {
        var nfa = new Nfa.Builder();
        int after = terminals.stateCount();
        nfa.ensureState(2 * after - 1);
        int[] skipped = kind == Symbol.Kind.TAG ? withinWord.stream().toArray() : new int[] {SymbolClasses.OTHER};
        for (int state = 0; state < terminals.stateCount(); state++) {
            for (int label : skipped) {
                nfa.addArc(state, label, state);
            }
            for (int arc = terminals.firstArc(state); arc < terminals.endArc(state); arc++) {
                if (withinWord.get(terminals.label(arc))) {
                    nfa.addArc(state, terminals.label(arc), after + terminals.target(arc));
                }
            }
            int rest = after + state;
            withinWord.stream().forEach(label -> nfa.addArc(rest, label, rest));
            nfa.embed(rest, gap, state);
            if (terminals.isFinal(state)) {
                nfa.setFinal(rest);
            }
            budget.hold(nfa.footprint());
        }
        return nfa.build().toMinimalDfa(budget);
    }

    private Dfa concatenate(Dfa... parts) {
        return Operations.concatenate(List.of(parts), budget);
    }

    private Dfa star(Dfa... choices) {
        return Operations.star(Operations.union(List.of(choices), budget), budget);
    }

    private Dfa anyOf(Boundary... boundaries) {
        return oneOf(labelsOf(boundaries));
    }

    private BitSet labelsOf(Boundary... boundaries) {
        var labels = new BitSet();
        for (Boundary boundary : boundaries) {
            labels.set(classes.classOf(boundary.symbol()));
        }
        return labels;
    }

    private static Dfa oneOf(BitSet labels) {
        var dfa = new Dfa.Builder().addState(false);
        labels.stream().forEach(label -> dfa.addArc(label, 1));
        return dfa.addState(true).build();
    }
}
