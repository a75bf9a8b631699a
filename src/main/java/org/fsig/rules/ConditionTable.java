package org.fsig.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Map;
import org.fsig.automata.SymbolClasses;
import org.fsig.document.Symbol;

/**
 * The {@link WordCondition}s of an {@link Alphabet}, as branching programs over its labels. Each search for a set of
 * symbols is a step, which leads to another or to a verdict. Immutable.
 */
final class ConditionTable {
    private static final int MET = -1;
    private static final int NOT_MET = -2;

    // Each condition's label and first step.
    private final int[] labels;
    private final int[] firstSteps;

    /** For each step, where it leads if its search fails, and then where if it succeeds. */
    private final int[] branches;

    /** For each label, the steps whose searches it satisfies. */
    private final int[][] stepsOfLabel;

    /** The classes must tell the symbols of each search from all others. */
    ConditionTable(Map<Symbol, WordCondition> conditions, SymbolClasses<Symbol> classes) {
        labels = new int[conditions.size()];
        firstSteps = new int[labels.length];
        stepsOfLabel = new int[classes.count()][];
        Arrays.fill(stepsOfLabel, IntArrays.EMPTY_ARRAY);
        var steps = new IntArrayList();
        int number = 0;
        for (Map.Entry<Symbol, WordCondition> condition : conditions.entrySet()) {
            labels[number] = classes.classOf(condition.getKey());
            firstSteps[number++] = compile(condition.getValue(), NOT_MET, MET, classes, steps);
        }
        branches = steps.toIntArray();
    }

    /** Adds the steps of a formula, and returns the first. */
    private int compile(
            WordCondition formula, int ifFalse, int ifTrue, SymbolClasses<Symbol> classes, IntArrayList steps) {
        return switch (formula.operator()) {
            case NOT -> compile(formula.parts().get(0), ifTrue, ifFalse, classes, steps);
            case ALL, ANY -> {
                boolean isAll = formula.operator() == WordCondition.Operator.ALL;
                int rest = isAll ? ifTrue : ifFalse;
                for (WordCondition part : formula.parts()) {
                    rest = compile(part, isAll ? ifFalse : rest, isAll ? rest : ifTrue, classes, steps);
                }
                yield rest;
            }
            case HAS -> {
                int step = steps.size() / 2;
                steps.add(ifFalse);
                steps.add(ifTrue);
                for (Symbol symbol : formula.symbols()) {
                    addStep(classes.classOf(symbol), step);
                }
                yield step;
            }
        };
    }

    private void addStep(int label, int step) {
        int[] known = stepsOfLabel[label];
        if (known.length == 0 || known[known.length - 1] != step) {
            stepsOfLabel[label] = Arrays.copyOf(known, known.length + 1);
            stepsOfLabel[label][known.length] = step;
        }
    }

    /** Appends the labels of the conditions that a word meets. Its own labels run from the index to the end. */
    void addMet(IntArrayList word, int from) {
        byte[] found = new byte[branches.length / 2];
        for (int i = from; i < word.size(); i++) {
            for (int step : stepsOfLabel[word.getInt(i)]) {
                found[step] = 1;
            }
        }
        for (int condition = 0; condition < labels.length; condition++) {
            int step = firstSteps[condition];
            while (step >= 0) {
                step = branches[2 * step + found[step]];
            }
            if (step == MET) {
                word.add(labels[condition]);
            }
        }
    }
}
