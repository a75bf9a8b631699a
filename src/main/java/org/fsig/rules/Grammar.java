package org.fsig.rules;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.fsig.automata.SymbolClasses;

/** Rules that hold together, each alone and merged, over one set of symbol classes. Safe to share among threads. */
public final class Grammar {
    public static final Grammar EMPTY = of(List.of());

    private final List<Rule> rules;
    private final SymbolClasses<Symbol> classes;
    private final List<RuleAutomaton> singles;
    private final List<RuleAutomaton> merged;

    /** Every rule is a member of one merge. */
    Grammar(List<Rule> rules, List<Merge> merges) {
        this.rules = List.copyOf(rules);
        classes = SymbolClasses.refining(
                rules.stream().map(rule -> rule.language().classes()).toList());
        var byRule = new IdentityHashMap<Rule, RuleAutomaton>();
        rules.forEach(rule -> byRule.put(rule, new RuleAutomaton(Merge.of(rule), List.of(), classes)));
        singles = rules.stream().map(byRule::get).toList();
        List<RuleAutomaton> automata = new ArrayList<>();
        for (Merge merge : merges) {
            List<RuleAutomaton> parts =
                    merge.members().stream().map(byRule::get).toList();
            automata.add(parts.size() == 1 ? parts.get(0) : new RuleAutomaton(merge, parts, classes));
        }
        merged = List.copyOf(automata);
    }

    /** Merges the rules where that pays. */
    public static Grammar of(List<Rule> rules) {
        return new Grammar(rules, Merger.merge(rules));
    }

    public static Grammar unmerged(List<Rule> rules) {
        return new Grammar(rules, rules.stream().map(Merge::of).toList());
    }

    /** The rules of all the grammars, merged as they were. */
    public static Grammar join(List<Grammar> grammars) {
        if (grammars.size() == 1) {
            return grammars.get(0);
        }
        return new Grammar(
                grammars.stream().flatMap(grammar -> grammar.rules.stream()).toList(),
                grammars.stream()
                        .flatMap(grammar -> grammar.merged.stream())
                        .map(RuleAutomaton::merge)
                        .toList());
    }

    /** In the order of the source. */
    public List<Rule> rules() {
        return rules;
    }

    /** An automaton for each rule, in the same order. */
    public List<RuleAutomaton> singles() {
        return singles;
    }

    /** Fewer automata that accept the same. Each rule is in one. */
    public List<RuleAutomaton> merged() {
        return merged;
    }

    /** The labels by which the automata read the symbols. Those that no rule tells apart share a class. */
    public int[] classesOf(List<Symbol> symbols) {
        int[] labels = new int[symbols.size()];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = classes.classOf(symbols.get(i));
        }
        return labels;
    }
}
