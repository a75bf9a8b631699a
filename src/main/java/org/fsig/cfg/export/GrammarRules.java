package org.fsig.cfg.export;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Dfa;
import org.fsig.automata.SymbolClasses;
import org.fsig.automata.lazy.CallGraph;
import org.fsig.base.Place;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.approximation.CfgApproximation;
import org.fsig.document.Boundary;
import org.fsig.document.Symbol;
import org.fsig.rules.CompactGrammar;
import org.fsig.rules.GrammarScope;
import org.fsig.rules.Rule;

/** Turns the approximation of a context-free grammar into a rule. */
public final class GrammarRules {
    /** The steps that are spent on trying to build the whole automaton. */
    private static final long TRIAL_STEPS = 3_000_000;

    private GrammarRules() {}

    /**
     * A hard rule that is named after the file. A small grammar becomes an ordinary automaton, which has an activation
     * alphabet and a search heuristic. Any other keeps its compact form.
     */
    public static Rule of(
            Place file,
            CfgApproximation approximation,
            Cfg grammar,
            Symbol.Kind kind,
            GrammarScope scope,
            Budget budget) {
        if (grammar.terminal(Cfg.OTHER_WORD) == Cfg.NO_SYMBOL) {
            // In the compact form, each of several methods may match a word by another tag, which accepts a little
            // more.
            boolean tighter = kind == Symbol.Kind.TAG && approximation.methodCount() > 1;
            var trial = new Budget(tighter ? CfgApproximation.DEFAULT_BUDGET : TRIAL_STEPS);
            try {
                Dfa whole = approximation.toMinimalDfa(trial);
                return Rule.of(file.fileName(), file, RuleExport.readings(whole, grammar, kind, scope, trial));
            } catch (BudgetException tooLarge) {
                // The compact form below accepts the same language.
            }
        }
        return compact(approximation, grammar, kind, scope, budget).asRule(file.fileName(), file);
    }

    static CompactGrammar compact(
            CfgApproximation approximation, Cfg grammar, Symbol.Kind kind, GrammarScope scope, Budget budget) {
        SortedMap<Symbol, Integer> keys = new TreeMap<>();
        for (Boundary boundary : Boundary.values()) {
            keys.put(boundary.symbol(), keys.size() + 1);
        }
        for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
            if (grammar.isTerminal(symbol) && !grammar.name(symbol).equals(Cfg.OTHER_WORD)) {
                keys.putIfAbsent(new Symbol(kind, grammar.name(symbol)), keys.size() + 1);
            }
        }
        // The wildcard is not among the keys, so it gets the class of all other symbols.
        SymbolClasses<Symbol> classes = SymbolClasses.byKey(keys);
        IntUnaryOperator labels = terminal -> classes.classOf(new Symbol(kind, grammar.name(terminal)));
        List<CallGraph> graphs = approximation.toCallGraphs(budget).stream()
                .map(graph -> graph.relabel(classes.count(), labels, budget))
                .toList();
        return new CompactGrammar(classes, kind, scope, graphs);
    }
}
