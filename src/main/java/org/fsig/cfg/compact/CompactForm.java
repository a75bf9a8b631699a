package org.fsig.cfg.compact;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Dfa;
import org.fsig.automata.Nfa;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedAutomaton;
import org.fsig.automata.lazy.CallGraph;
import org.fsig.automata.lazy.Expansion;
import org.fsig.automata.lazy.LazyDfa;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Component;
import org.fsig.cfg.Components;

/**
 * A subautomaton for each nonterminal by which a component is entered (Nederhof 2000, figure 4). Labels are the
 * grammar's symbols, and a nonterminal stands for its subautomaton. Frozen.
 */
public final class CompactForm {
    /** The steps that minimising a subautomaton may take for each arc. A costlier one is left as it is. */
    private static final int STEPS_PER_ARC = 1000;

    private static final long MAX_STEPS = 50_000_000;

    private final Cfg grammar;

    /** The subautomata, each after those that it calls, so that the last belongs to the start symbol. */
    private final List<Subautomaton> parts;

    private CompactForm(Cfg grammar, List<Subautomaton> parts) {
        this.grammar = grammar;
        this.parts = parts;
    }

    /** Compiles a reduced grammar. Self-embedding components are approximated as given; all others are exact. */
    public static CompactForm of(Cfg grammar, SelfEmbedding selfEmbedding, Budget budget) {
        List<Subautomaton> parts = new ArrayList<>();
        var called = new BitSet();
        called.set(grammar.start());
        long held = 0;
        for (Component component : Components.topDown(grammar)) {
            try {
                for (int entry :
                        component.members().intStream().filter(called::get).toArray()) {
                    Nfa nfa = component.kind() == Component.Recursion.SELF_EMBEDDING
                            ? selfEmbedding.approximate(component, entry)
                            : ExactConstruction.build(component, entry);
                    var part = new Subautomaton(entry, component, nfa);
                    part.labels().forEach(called::set);
                    parts.add(part);
                    held += nfa.stateCount() + 2L * nfa.arcCount();
                    budget.spend(nfa.arcCount());
                    budget.hold(held);
                }
            } catch (BudgetException e) {
                throw e.naming("the component " + component);
            }
        }
        Collections.reverse(parts);
        return new CompactForm(grammar, parts);
    }

    /** The total number of arcs in all subautomata. */
    public long size() {
        return parts.stream().mapToLong(part -> part.nfa().arcCount()).sum();
    }

    /** The whole automaton over terminals. If the budget runs out, the exception names the component. */
    public Dfa toMinimalDfa(Budget budget) {
        return Substitution.run(grammar, parts, budget);
    }

    /**
     * The whole automaton with costs, deterministic and minimal if that is in reach.
     *
     * @param costs the terminals that stand for no word, each with the cost that it stands for
     */
    public WeightedAutomaton toWeighted(Int2DoubleMap costs, Semiring semiring, Budget budget) {
        return WeightedSubstitution.run(grammar, parts, costs, semiring, budget);
    }

    /** Expands this form on demand. The budget pays for the preparation and the first states. */
    public LazyDfa expand(Budget budget) {
        return new Expansion(toCallGraph(budget), budget);
    }

    /** The subautomata, each minimised where that is cheap. The words of the graph are the grammar's symbols. */
    public CallGraph toCallGraph(Budget budget) {
        int words = grammar.symbolCount();
        int[] calls = new int[words];
        List<Nfa> automata = new ArrayList<>();
        Set<Component> tooCostly = new HashSet<>();
        for (Subautomaton part : parts) {
            calls[part.symbol()] = words + automata.size();
            automata.add(smaller(part, tooCostly).relabel(label -> grammar.isTerminal(label) ? label : calls[label]));
        }
        return new CallGraph(words, automata, budget);
    }

    /** Minimises a subautomaton, unless one of the same component has proved too costly: they are much alike. */
    private static Nfa smaller(Subautomaton part, Set<Component> tooCostly) {
        Nfa nfa = part.nfa();
        if (tooCostly.contains(part.component())) {
            return nfa;
        }
        try {
            return Nfa.of(nfa.toMinimalDfa(new Budget(Math.min(MAX_STEPS, STEPS_PER_ARC * (nfa.arcCount() + 1L)))));
        } catch (BudgetException e) {
            tooCostly.add(part.component());
            return nfa;
        }
    }

    /** Approximates the self-embedding components. */
    public interface SelfEmbedding {
        /** An automaton for what the entry derives, labelled with symbols from outside the component. */
        Nfa approximate(Component component, int entry);
    }
}
