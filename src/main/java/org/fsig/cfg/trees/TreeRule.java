package org.fsig.cfg.trees;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fsig.automata.Dfa;
import org.fsig.automata.SymbolClasses;
import org.fsig.base.InputException;
import org.fsig.document.Symbol;
import org.fsig.rules.Rule;

/** A compiled rule whose tags are the symbols of an {@link Encoding}, such as {@code '[NP]'}. */
final class TreeRule {
    private final Rule rule;
    private final int[] classes;

    /** Warns of symbols that are neither in the encoding nor among the extra ones, since they match nothing. */
    TreeRule(Rule rule, Encoding encoding, List<Symbol> extras, Consumer<String> warnings) {
        this.rule = rule;
        if (!rule.isFullyExpanded()) {
            throw error("a grammar over words cannot constrain trees");
        }
        classes = new int[encoding.labelCount()];
        Set<Symbol> known = new HashSet<>(extras);
        for (int label = 0; label < classes.length; label++) {
            Symbol symbol = Symbol.tag(encoding.name(label));
            classes[label] = classOf(symbol);
            known.add(symbol);
        }
        SymbolClasses<Symbol> mentioned = rule.language().classes();
        IntStream.range(0, mentioned.count())
                .mapToObj(mentioned::members)
                .flatMap(List::stream)
                .filter(symbol -> !known.contains(symbol))
                .findFirst()
                .ifPresent(symbol -> warnings.accept(rule.place() + ": " + symbol.toSource()
                        + " is in no tree of this grammar; write '[X]' on a spine,"
                        + " '{x}' off it, and '(X)' for a root"));
    }

    /** The rule's automaton, whose labels are symbol classes. */
    Dfa dfa() {
        return rule.language().dfa();
    }

    int classOf(int label) {
        return classes[label];
    }

    int classOf(Symbol symbol) {
        return rule.language().classes().classOf(symbol);
    }

    /** The labels that the rule names. */
    IntList mentionedLabels() {
        return IntArrayList.toList(
                IntStream.range(0, classes.length).filter(label -> classes[label] != SymbolClasses.OTHER));
    }

    /** The cost to a tree of breaking the rule: infinity, unless the rule is soft. */
    double cost() {
        return rule.cost();
    }

    InputException error(String problem) {
        return new InputException(rule.place(), problem);
    }
}
