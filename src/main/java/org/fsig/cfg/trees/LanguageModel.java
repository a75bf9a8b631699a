package org.fsig.cfg.trees;

import java.util.List;
import java.util.Set;
import org.fsig.automata.Budget;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedDeterminizer;
import org.fsig.automata.WeightedMachine;
import org.fsig.cfg.Cfg;

/** The cost of a sentence by its trees up to a level: that of the best, or of all together. Not thread-safe. */
public final class LanguageModel {
    private final TreeAutomaton automaton;
    private final Semiring semiring;

    public LanguageModel(Cfg grammar, int level, Semiring semiring) {
        this.automaton = new TreeAutomaton(new TreeGrammar(grammar, Set.of()), level);
        this.semiring = semiring;
    }

    /** The sentence's cost, or {@link Semiring#NO_PATH} if it has no tree. Polynomial in the grammar at any level. */
    public double cost(List<String> words, Budget budget) {
        return automaton.parse(Leaves.of(words, automaton.grammar()), budget).cost(semiring);
    }

    /** A deterministic machine that gives the costs word by word. Its states grow exponentially with the level. */
    public WeightedMachine machine(Budget budget) {
        return new WeightedDeterminizer(automaton.yields(budget), semiring, budget);
    }

    /** The machine's label for a word, or {@link Cfg#NO_SYMBOL}. */
    public int label(String word) {
        return automaton.grammar().grammar().terminal(word);
    }
}
