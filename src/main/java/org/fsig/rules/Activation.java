package org.fsig.rules;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;
import static org.fsig.automata.SymbolClasses.OTHER;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fsig.automata.Dfa;
import org.fsig.automata.Language;
import org.fsig.automata.SymbolClasses;
import org.fsig.document.Symbol;

/**
 * A rule's activation alphabet: the rule can reject a string only if the string holds a symbol from every one of the
 * sets. With no sets, the rule is always active; with an empty set, never.
 */
public record Activation(List<List<Symbol>> sets) {
    /** The limit on states times classes squared, the cost of finding the sets. A rule over it is always active. */
    private static final long MAX_WORK = 50_000_000;

    public Activation {
        // No stream: this runs for each rule while fsig starts, before the JIT can help.
        List<List<Symbol>> copies = new ArrayList<>();
        for (List<Symbol> set : sets) {
            copies.add(List.copyOf(set));
        }
        sets = List.copyOf(copies);
    }

    /**
     * Finds disjoint sets greedily. Each is minimal: without any one of its symbols, it would not be a valid condition.
     */
    public static Activation of(Language<Symbol> language) {
        Dfa dfa = language.dfa();
        SymbolClasses<Symbol> classes = language.classes();
        List<List<Symbol>> sets = new ArrayList<>();
        if ((long) dfa.stateCount() * classes.count() * classes.count() > MAX_WORK) {
            return new Activation(sets);
        }
        // Nearly every sentence has every boundary, so those are the first to be left out of a set.
        List<Integer> order = IntStream.range(OTHER + 1, classes.count())
                .boxed()
                .sorted(Comparator.comparing(
                        label -> classes.members(label).stream().noneMatch(Symbol::isBoundary)))
                .toList();
        var taken = new BitSet();
        taken.set(OTHER);
        while (acceptsAllOver(dfa, taken) && !sets.contains(List.<Symbol>of())) {
            var harmless = (BitSet) taken.clone();
            List<Symbol> set = new ArrayList<>();
            for (int label : order) {
                harmless.set(label);
                if (!acceptsAllOver(dfa, harmless)) {
                    harmless.clear(label);
                    taken.set(label);
                    set.addAll(classes.members(label));
                }
            }
            sets.add(set);
        }
        return new Activation(sets);
    }

    public Set<Symbol> symbols() {
        return sets.stream().flatMap(List::stream).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Lists the sets, as in {@code [@SUBJ] & [@+FAUXV | @+FMAINV]}. */
    @Override
    public String toString() {
        if (sets.isEmpty() || sets.contains(List.<Symbol>of())) {
            return sets.isEmpty() ? "always" : "never";
        }
        return sets.stream()
                .map(set -> set.stream()
                        .filter(symbol -> !TextTest.isOfValues(symbol))
                        .map(Symbol::toSource)
                        .collect(Collectors.joining(" | ", "[", "]")))
                .collect(Collectors.joining(" & "));
    }

    private static boolean acceptsAllOver(Dfa dfa, BitSet labels) {
        IntArrayList reached = IntArrayList.of(START);
        var seen = new BitSet();
        seen.set(START);
        for (int i = 0; i < reached.size(); i++) {
            if (!dfa.isFinal(reached.getInt(i))) {
                return false;
            }
            for (int label = labels.nextSetBit(0); label >= 0; label = labels.nextSetBit(label + 1)) {
                int next = dfa.step(reached.getInt(i), label);
                if (next == NO_STATE) {
                    return false;
                }
                if (!seen.get(next)) {
                    seen.set(next);
                    reached.add(next);
                }
            }
        }
        return true;
    }
}
