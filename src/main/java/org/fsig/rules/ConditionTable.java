package org.fsig.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.fsig.automata.SymbolClasses;
import org.fsig.document.Symbol;
import org.jspecify.annotations.Nullable;

/** The {@link WordCondition}s of an {@link Alphabet}, as formulas over its labels. Immutable. */
final class ConditionTable {
    private final List<Formula> formulas = new ArrayList<>();
    private final IntArrayList labelOfFormula = new IntArrayList();

    /** For each label, the formulas that look for it; or null. */
    private final @Nullable BitSet[] formulasOfLabel;

    /** The formulas that hold for a word with none of the labels that they look for. */
    private final BitSet holdUnasked = new BitSet();

    /** The classes must tell the symbols of each search from all others. */
    ConditionTable(Map<Symbol, WordCondition> conditions, SymbolClasses<Symbol> classes) {
        formulasOfLabel = new BitSet[classes.count()];
        for (Map.Entry<Symbol, WordCondition> condition : conditions.entrySet()) {
            Formula formula = Formula.of(condition.getValue(), classes);
            index(formula, formulas.size());
            holdUnasked.set(formulas.size(), formula.holds(new BitSet()));
            formulas.add(formula);
            labelOfFormula.add(classes.classOf(condition.getKey()));
        }
    }

    private void index(Formula part, int number) {
        for (int label = part.sought.nextSetBit(0); label >= 0; label = part.sought.nextSetBit(label + 1)) {
            BitSet looking = formulasOfLabel[label] == null ? new BitSet() : formulasOfLabel[label];
            looking.set(number);
            formulasOfLabel[label] = looking;
        }
        for (Formula inner : part.parts) {
            index(inner, number);
        }
    }

    void addMet(IntArrayList labels, int from) {
        if (formulas.isEmpty()) {
            return;
        }
        var word = new BitSet(formulasOfLabel.length);
        var possible = (BitSet) holdUnasked.clone();
        for (int i = from; i < labels.size(); i++) {
            word.set(labels.getInt(i));
            BitSet looking = formulasOfLabel[labels.getInt(i)];
            if (looking != null) {
                possible.or(looking);
            }
        }
        for (int i = possible.nextSetBit(0); i >= 0; i = possible.nextSetBit(i + 1)) {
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
