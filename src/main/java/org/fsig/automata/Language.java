package org.fsig.automata;

import static org.fsig.automata.SymbolClasses.OTHER;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A regular language over an open alphabet: a minimal automaton whose labels are classes of symbols. Symbols that
 * the language does not tell apart share a class. The form is canonical, so {@link #equals} compares languages.
 *
 * @param <S> the symbols
 */
public final class Language<S extends Comparable<S>> {
    private final SymbolClasses<S> classes;
    private final Dfa dfa;

    /** The hash code, or 0 until first use. It is cached because languages are cache keys and may be large. */
    private int hash;

    private Language(SymbolClasses<S> classes, Dfa dfa) {
        this.classes = classes;
        this.dfa = dfa;
    }

    /** The language of an automaton whose labels are the given classes. */
    public static <S extends Comparable<S>> Language<S> of(SymbolClasses<S> classes, Dfa dfa, Budget budget) {
        return ofMinimal(classes, Minimizer.minimize(dfa, budget), budget);
    }

    /** Rebuilds a stored language from its {@link #classes} and its {@link #dfa}. */
    public static <S extends Comparable<S>> Language<S> restore(SymbolClasses<S> classes, Dfa dfa) {
        for (int arc = 0; arc < dfa.arcCount(); arc++) {
            Objects.checkIndex(dfa.label(arc), classes.count());
        }
        return new Language<>(classes, dfa);
    }

    /** The language of an automaton whose labels are indexes into a list of distinct symbols. */
    public static <S extends Comparable<S>> Language<S> over(List<S> symbols, Dfa dfa, Budget budget) {
        SortedMap<S, Integer> keys = new TreeMap<>();
        symbols.forEach(symbol -> keys.put(symbol, keys.size() + 1));
        SymbolClasses<S> classes = SymbolClasses.byKey(keys);
        return ofMinimal(classes, Operations.relabel(dfa, i -> classes.classOf(symbols.get(i)), budget), budget);
    }

    public static <S extends Comparable<S>> Language<S> symbol(S symbol) {
        return new Language<>(SymbolClasses.byKey(new TreeMap<>(Map.of(symbol, 1))), Dfa.string(1));
    }

    public static <S extends Comparable<S>> Language<S> anySymbol() {
        return new Language<>(SymbolClasses.byKey(new TreeMap<S, Integer>()), Dfa.string(OTHER));
    }

    public static <S extends Comparable<S>> Language<S> emptyString() {
        return new Language<>(SymbolClasses.byKey(new TreeMap<S, Integer>()), Dfa.string());
    }

    public static <S extends Comparable<S>> Language<S> concatenate(List<Language<S>> parts, Budget budget) {
        return combine(parts, budget, (dfas, labelCount) -> Operations.concatenate(dfas, budget));
    }

    public static <S extends Comparable<S>> Language<S> union(List<Language<S>> parts, Budget budget) {
        return combine(parts, budget, (dfas, labelCount) -> Operations.union(dfas, budget));
    }

    public Language<S> intersect(Language<S> other, Budget budget) {
        return combine(
                List.of(this, other),
                budget,
                (dfas, labelCount) -> Operations.intersect(dfas.get(0), dfas.get(1), budget));
    }

    /** The intersection, unless its automaton has more states than the limit, or far more on the way. */
    public Optional<Language<S>> intersectWithin(Language<S> other, int maxStates, Budget budget) {
        SymbolClasses<S> shared = SymbolClasses.refining(List.of(classes, other.classes));
        List<Dfa> dfas = dfasOver(shared, List.of(this, other), budget);
        return Operations.intersectWithin(dfas.get(0), dfas.get(1), maxStates, budget)
                .map(product -> ofMinimal(shared, product, budget));
    }

    public Language<S> subtract(Language<S> other, Budget budget) {
        return combine(
                List.of(this, other),
                budget,
                (dfas, labelCount) -> Operations.subtract(dfas.get(0), dfas.get(1), budget));
    }

    public Language<S> complement(Budget budget) {
        return new Language<>(classes, Operations.complement(dfa, classes.count(), budget));
    }

    public Language<S> star(Budget budget) {
        return ofMinimal(classes, Operations.star(dfa, budget), budget);
    }

    /** The language of all strings that contain a string of this language. */
    public Language<S> containing(Budget budget) {
        return ofMinimal(classes, Operations.containing(dfa, classes.count(), budget), budget);
    }

    /** This language with any of the symbols inserted anywhere. The language must not name those symbols. */
    public Language<S> ignoring(List<S> symbols, Budget budget) {
        SymbolClasses<S> shared = SymbolClasses.refining(List.of(classes, SymbolClasses.single(symbols)));
        int ignored = shared.classOf(symbols.get(0));
        Dfa wide = dfaOver(shared, budget);
        var result = new Dfa.Builder();
        for (int state = 0; state < wide.stateCount(); state++) {
            result.addState(wide.isFinal(state));
            for (int label = 0; label < shared.count(); label++) {
                int target = label == ignored ? state : wide.step(state, label);
                if (target != Recognizer.NO_STATE) {
                    result.addArc(label, target);
                }
            }
        }
        return of(shared, result.build(), budget);
    }

    public boolean accepts(List<S> string) {
        return dfa.accepts(string.stream().mapToInt(classes::classOf).toArray());
    }

    public SymbolClasses<S> classes() {
        return classes;
    }

    /** The minimal automaton, whose labels are the {@link #classes}. */
    public Dfa dfa() {
        return dfa;
    }

    /** This automaton over another partition, which must separate all symbols that the language distinguishes. */
    public Dfa dfaOver(SymbolClasses<S> others, Budget budget) {
        if (others.equals(classes)) {
            return dfa;
        }
        Buckets parts = Buckets.of(others.projectOnto(classes), classes.count());
        var result = new Dfa.Builder();
        var arcs = new LongArrayList();
        for (int state = 0; state < dfa.stateCount(); state++) {
            arcs.clear();
            for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
                for (int i = parts.starts[dfa.label(arc)]; i < parts.starts[dfa.label(arc) + 1]; i++) {
                    arcs.add((long) parts.items[i] << Integer.SIZE | dfa.target(arc));
                }
            }
            Arrays.sort(arcs.elements(), 0, arcs.size());
            result.addState(dfa.isFinal(state));
            arcs.forEach((long arc) -> result.addArc((int) (arc >> Integer.SIZE), (int) arc));
            budget.spend(arcs.size());
            budget.hold(result.footprint());
        }
        return result.build();
    }

    private static <S extends Comparable<S>> Language<S> combine(
            List<Language<S>> operands, Budget budget, Operation operation) {
        SymbolClasses<S> shared =
                SymbolClasses.refining(operands.stream().map(Language::classes).toList());
        return ofMinimal(shared, operation.apply(dfasOver(shared, operands, budget), shared.count()), budget);
    }

    private static <S extends Comparable<S>> List<Dfa> dfasOver(
            SymbolClasses<S> shared, List<Language<S>> operands, Budget budget) {
        List<Dfa> dfas = new ArrayList<>();
        long arcs = 0;
        for (Language<S> operand : operands) {
            dfas.add(operand.dfaOver(shared, budget));
            arcs += dfas.get(dfas.size() - 1).arcCount();
            budget.hold(2 * arcs);
        }
        return dfas;
    }

    /**
     * The language of a minimal automaton. Classes that have the same arcs are joined. Each keeps its first label, so
     * the numbering stays canonical.
     */
    public static <S extends Comparable<S>> Language<S> ofMinimal(SymbolClasses<S> classes, Dfa dfa, Budget budget) {
        List<IntArrayList> columns = new ArrayList<>();
        for (int label = 0; label < classes.count(); label++) {
            columns.add(new IntArrayList());
        }
        for (int state = 0; state < dfa.stateCount(); state++) {
            for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
                columns.get(dfa.label(arc)).add(state);
                columns.get(dfa.label(arc)).add(dfa.target(arc));
            }
        }
        var distinct = new TupleTable();
        SortedMap<S, Integer> keys = new TreeMap<>();
        for (int label = 0; label < classes.count(); label++) {
            int column = distinct.intern(columns.get(label));
            classes.members(label).forEach(symbol -> keys.put(symbol, column));
        }
        var language = new Language<>(classes, dfa);
        if (distinct.size() == classes.count()) {
            return language;
        }
        SymbolClasses<S> joined = SymbolClasses.byKey(keys);
        return new Language<>(joined, language.dfaOver(joined, budget));
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Language<?> that && dfa.equals(that.dfa) && classes.equals(that.classes));
    }

    @Override
    public int hashCode() {
        int known = hash;
        if (known == 0) {
            known = 31 * dfa.hashCode() + classes.hashCode();
            hash = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return dfa + " over " + classes;
    }

    private interface Operation {
        Dfa apply(List<Dfa> operands, int labelCount);
    }
}
