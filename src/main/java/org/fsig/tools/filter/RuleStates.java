package org.fsig.tools.filter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fsig.automata.Budget;
import org.fsig.automata.PairTable;
import org.fsig.automata.Recognizer;
import org.fsig.automata.TupleTable;
import org.fsig.document.Symbol;
import org.fsig.rules.RuleSet;

/** The intersection of a grammar's rules, reading a whole word at a step. Each step is worked out once. */
final class RuleStates implements Recognizer {
    private final RuleSet grammar;
    private final List<Recognizer> rules;
    private final Budget budget;
    private final TupleTable states = new TupleTable();
    private final TupleTable labels = new TupleTable();
    private final List<int[]> classesOfLabels = new ArrayList<>();
    private final PairTable arcs = new PairTable();
    private final IntArrayList targets = new IntArrayList();
    private final int[] next;

    RuleStates(RuleSet grammar, Budget budget) {
        this.grammar = grammar;
        this.budget = budget;
        rules = grammar.merged().stream().map(rule -> rule.start(budget)).toList();
        next = new int[rules.size()];
        states.intern(next, next.length);
    }

    /** The label that reads these symbols. Strings that no rule tells apart share one. */
    int label(List<Symbol> symbols) {
        int[] classes = grammar.classesOf(symbols);
        int label = labels.intern(classes, classes.length);
        if (label == classesOfLabels.size()) {
            classesOfLabels.add(classes);
        }
        return label;
    }

    @Override
    public int step(int state, int label) {
        budget.spend(1);
        int arc = arcs.intern(state, label);
        if (arc == targets.size()) {
            targets.add(advance(state, classesOfLabels.get(label)));
            budget.hold(footprint());
        }
        return targets.getInt(arc);
    }

    private int advance(int state, int[] classes) {
        budget.spend((long) rules.size() * classes.length);
        for (int i = 0; i < next.length; i++) {
            next[i] = rules.get(i).run(states.get(state, i), classes);
            if (next[i] == NO_STATE) {
                return NO_STATE;
            }
        }
        return states.intern(next, next.length);
    }

    @Override
    public boolean isFinal(int state) {
        return IntStream.range(0, next.length).allMatch(i -> rules.get(i).isFinal(states.get(state, i)));
    }

    long footprint() {
        return states.footprint() + arcs.footprint();
    }
}
