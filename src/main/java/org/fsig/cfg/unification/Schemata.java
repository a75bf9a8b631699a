package org.fsig.cfg.unification;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fsig.automata.Budget;
import org.fsig.automata.Numbering;
import org.fsig.automata.PairTable;
import org.fsig.cfg.features.Restrictor;
import org.fsig.cfg.features.Structure;

/**
 * Reads the right sides off a finished {@link Fixpoint}. A <em>symbol</em> is a rule with an <em>annotation</em>: what
 * the annotation paths leave of a node's structure. A <em>schema</em> has a set of symbols for each daughter. It
 * stands for every production that picks one from each. Sets are known by number.
 */
final class Schemata {
    private final Fixpoint fixpoint;
    private final Budget budget;

    private final Numbering<Structure> annotations = new Numbering<>();
    private final PairTable symbols = new PairTable();
    private final IntArrayList symbolOfNode = new IntArrayList();

    /** For each symbol of a rule, the states in the last layer of its {@link Instantiation} that build it. */
    private final List<IntList> endStates = new ArrayList<>();

    private final Numbering<IntList> sets = new Numbering<>();
    private final Map<Fillers, Integer> setOfFillers = new HashMap<>();
    private long heldCells;

    Schemata(Fixpoint fixpoint, Restrictor annotation, Budget budget) {
        this.fixpoint = fixpoint;
        this.budget = budget;
        Nodes nodes = fixpoint.nodes;
        for (int node = 0; node < nodes.count(); node++) {
            Structure structure = nodes.structures().get(nodes.structureOf(nodes.representative(node)));
            int number = annotations.intern(fixpoint.unifier.restrict(structure, annotation));
            symbolOfNode.add(symbols.intern(nodes.ruleOf(node), number));
        }
        while (endStates.size() < symbols.size()) {
            endStates.add(new IntArrayList());
        }
        for (Instantiation rule : fixpoint.rules) {
            for (int state = 0; state < rule.results().size(); state++) {
                endStates.get(symbolOf(rule.results().getInt(state))).add(state);
            }
        }
    }

    int symbolCount() {
        return symbols.size();
    }

    int symbolOf(int node) {
        return symbolOfNode.getInt(node);
    }

    int ruleOf(int symbol) {
        return symbols.left(symbol);
    }

    int annotationOf(int symbol) {
        return symbols.right(symbol);
    }

    Structure annotation(int number) {
        return annotations.get(number);
    }

    /** The symbols of a set, in ascending order. */
    IntList members(int set) {
        return sets.get(set);
    }

    /** The set of the symbols that may be a sentence. */
    int roots() {
        var found = new BitSet();
        List<Structure> structures = fixpoint.nodes.structures();
        for (int number = 0; number < structures.size(); number++) {
            Structure structure = structures.get(number);
            if (fixpoint.grammar.roots().stream().anyMatch(root -> fixpoint.unifier.unifies(root, structure))) {
                addSymbols(number, found);
            }
        }
        return setOf(found);
    }

    /** The schemata of a symbol that a rule builds: a path each, back through its instantiation. */
    List<IntList> of(int symbol) {
        Instantiation rule = fixpoint.rules.get(ruleOf(symbol));
        List<IntList> schemata = new ArrayList<>();
        Deque<Suffix> pending = new ArrayDeque<>();
        pending.add(new Suffix(endStates.get(symbol), IntList.of()));
        while (!pending.isEmpty()) {
            Suffix suffix = pending.remove();
            int layer = rule.slots.size() - suffix.sets.size();
            if (layer == 0) {
                schemata.add(suffix.sets);
                continue;
            }
            sourcesBySet(rule, layer, suffix.states).forEach((set, sources) -> {
                var longer = new IntArrayList(suffix.sets);
                longer.add(0, set.intValue());
                pending.add(new Suffix(sources, longer));
                hold(longer.size());
            });
        }
        return withoutSubsumed(schemata);
    }

    /** Finds the states that lead to the given states, grouped by set of symbols so that their paths fold. */
    private Map<Integer, IntList> sourcesBySet(Instantiation rule, int layer, IntList states) {
        Int2ObjectMap<IntList> fillersBySource = new Int2ObjectLinkedOpenHashMap<>();
        for (int state : states) {
            IntList arcs = rule.arcsInto(layer, state);
            budget.spend(arcs.size());
            for (int i = 0; i < arcs.size(); i += 2) {
                fillersBySource
                        .computeIfAbsent(arcs.getInt(i), unused -> new IntArrayList())
                        .add(arcs.getInt(i + 1));
            }
        }
        Map<Integer, IntList> sources = new LinkedHashMap<>();
        for (var entry : fillersBySource.int2ObjectEntrySet()) {
            int set =
                    setOfFillers.computeIfAbsent(new Fillers(rule.slots.get(layer - 1), entry.getValue()), this::setOf);
            sources.computeIfAbsent(set, unused -> new IntArrayList()).add(entry.getIntKey());
        }
        return sources;
    }

    /** Drops subsumed schemata, which arise only where nodes that differ have become one symbol. */
    private List<IntList> withoutSubsumed(List<IntList> schemata) {
        if (symbols.size() == symbolOfNode.size()) {
            return schemata;
        }
        List<IntList> kept = new ArrayList<>();
        for (IntList schema : schemata) {
            if (kept.stream().noneMatch(other -> subsumes(other, schema))) {
                kept.removeIf(other -> subsumes(schema, other));
                kept.add(schema);
            }
        }
        return kept;
    }

    private boolean subsumes(IntList general, IntList specific) {
        for (int i = 0; i < general.size(); i++) {
            IntList wide = members(general.getInt(i));
            IntList narrow = members(specific.getInt(i));
            int found = general.getInt(i) == specific.getInt(i) ? narrow.size() : 0;
            int seen = 0;
            while (found < narrow.size() && seen < wide.size() && wide.getInt(seen) <= narrow.getInt(found)) {
                found += wide.getInt(seen++) == narrow.getInt(found) ? 1 : 0;
            }
            budget.spend(1L + seen);
            if (found < narrow.size()) {
                return false;
            }
        }
        return true;
    }

    private int setOf(Fillers fillers) {
        var found = new BitSet();
        for (int filler : fillers.numbers) {
            fillers.slot.members(filler).forEach(structure -> addSymbols(structure, found));
        }
        hold(fillers.numbers.size());
        return setOf(found);
    }

    private void addSymbols(int structure, BitSet found) {
        IntList nodes = fixpoint.nodes.withStructure(structure);
        budget.spend(nodes.size());
        nodes.forEach(node -> found.set(symbolOf(node)));
    }

    private int setOf(BitSet members) {
        int known = sets.size();
        int set = sets.intern(IntArrayList.toList(members.stream()));
        hold(set == known ? members.cardinality() : 0);
        return set;
    }

    private void hold(int cells) {
        heldCells += cells;
        budget.hold(heldCells);
    }

    private record Fillers(Slot slot, IntList numbers) {}

    /** The last sets of some schemata, and the states from which they lead to the end. */
    private record Suffix(IntList states, IntList sets) {}
}
