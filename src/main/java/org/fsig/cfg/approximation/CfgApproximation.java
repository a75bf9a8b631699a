package org.fsig.cfg.approximation;

import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Operations;
import org.fsig.automata.lazy.CallGraph;
import org.fsig.automata.lazy.LazyDfa;
import org.fsig.automata.lazy.LazyIntersection;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Reduction;
import org.fsig.cfg.compact.CompactForm;

/** The intersection of one or more approximations of a grammar, labelled with its terminals. Immutable. */
public final class CfgApproximation {
    public static final long DEFAULT_BUDGET = 1_000_000_000;

    private final List<CompactForm> forms;

    /** Applies the methods to a grammar, which need not be reduced. Intersected supersets give a closer superset. */
    public CfgApproximation(Cfg grammar, List<Method> methods, Budget budget) {
        Cfg reduced = Reduction.reduce(grammar);
        forms = methods.stream()
                .map(method -> method.approximate(reduced, budget))
                .toList();
    }

    /** The total number of arcs in all subautomata. */
    public long compactSize() {
        return forms.stream().mapToLong(CompactForm::size).sum();
    }

    public Dfa toMinimalDfa(Budget budget) {
        return forms.stream()
                .map(form -> form.toMinimalDfa(budget))
                .reduce((left, right) -> Operations.intersect(left, right, budget))
                .orElseThrow();
    }

    /** An automaton for this approximation whose states are made on demand. */
    public LazyDfa expand(Budget budget) {
        return forms.stream()
                .map(form -> form.expand(budget))
                .reduce(LazyIntersection::new)
                .orElseThrow();
    }

    /** A call graph for each method. The approximation is the intersection of their languages. */
    public List<CallGraph> toCallGraphs(Budget budget) {
        return forms.stream().map(form -> form.toCallGraph(budget)).toList();
    }

    /** The number of methods that are intersected. */
    public int methodCount() {
        return forms.size();
    }
}
