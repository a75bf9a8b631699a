package org.fsig.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.fsig.automata.SymbolClasses;
import org.fsig.document.Symbol;

/** The {@link WordCondition}s of an {@link Alphabet}, as formulas over its labels. Immutable. */
final class ConditionTable {
    private final List<Formula> formulas = new ArrayList<>();
    private final IntArrayList labelOfFormula = new IntArrayList();

    /** The classes must tell the symbols of each search from all others. */
    ConditionTable(Map<Symbol, WordCondition> conditions, SymbolClasses<Symbol> classes) {
        for (Map.Entry<Symbol, WordCondition> condition : conditions.entrySet()) {
            formulas.add(Formula.of(condition.getValue(), classes));
            labelOfFormula.add(classes.classOf(condition.getKey()));
        }
    }

    void addMet(IntArrayList labels, int from) {
        if (formulas.isEmpty()) {
            return;
        }
        var word = new BitSet();
        for (int i = from; i < labels.size(); i++) {
            word.set(labels.getInt(i));
        }
        for (int i = 0; i < formulas.size(); i++) {
            if (formulas.get(i).holds(word)) {
                labels.add(labelOfFormula.getInt(i));
            }
        }
    }

    private record Formula(WordCondition.Operator operator, List<Formula> parts, BitSet sought) {
        static Formula of(WordCondition condition, SymbolClasses<Symbol> classes) {
            var formula = new Formula(condition.operator(), new ArrayList<>(), new BitSet());
            for (WordCondition part : condition.parts()) {
                formula.parts.add(of(part, classes));
            }
            for (Symbol symbol : condition.symbols()) {
                formula.sought.set(classes.classOf(symbol));
            }
            return formula;
        }

        boolean holds(BitSet word) {
            if (operator == WordCondition.Operator.HAS) {
                return sought.intersects(word);
            }
            boolean decisive = operator != WordCondition.Operator.ALL;
            for (int i = 0; i < parts.size(); i++) {
                if (parts.get(i).holds(word) == decisive) {
                    return operator == WordCondition.Operator.ANY;
                }
            }
            return operator != WordCondition.Operator.ANY;
        }
    }
}
