package org.fsig.rules;

import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.Language;
import org.fsig.automata.SymbolClasses;
import org.fsig.automata.lazy.CallGraph;
import org.fsig.base.Place;
import org.fsig.document.Symbol;

/**
 * A context-free grammar inside a rule, in the compact form of its approximation. Each terminal matches one word.
 *
 * @param classes a class for each terminal and each boundary. {@link SymbolClasses#OTHER} is the label of a word that
 *     has no terminal
 * @param terminals the kind of symbol that the terminals are
 * @param graphs one for each method of approximation, over the classes; all must accept
 */
public record CompactGrammar(
        SymbolClasses<Symbol> classes, Symbol.Kind terminals, GrammarScope scope, List<CallGraph> graphs)
        implements LazyPart {
    public CompactGrammar {
        graphs = List.copyOf(graphs);
    }

    /** A hard rule that consists of this grammar alone. */
    public Rule asRule(String name, Place place) {
        Language<Symbol> everything = Language.<Symbol>anySymbol().star(Budget.unlimited());
        return new Rule(
                name, place, "", false, Rule.HARD, false, everything, new Activation(List.of()), this, List.of());
    }

    /** The states of the compact form. */
    public int stateCount() {
        return graphs.stream().mapToInt(CallGraph::stateCount).sum();
    }

    @Override
    public boolean rejectsAlone() {
        return true;
    }

    @Override
    public ViolationCounter start(Budget budget) {
        return new GrammarRun(this, budget);
    }
}
