package org.fsig.cfg.unification;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.Numbering;
import org.fsig.automata.PairTable;
import org.fsig.cfg.features.Structure;
import org.fsig.cfg.features.Unifier;
import org.fsig.cfg.features.Unifier.Checked;

/**
 * The set that the fixpoint grows. A node is a restricted structure with the number of the rule that built it. Nodes
 * and structures are numbered apart, since a structure need be tried as a daughter only once, whichever rules built it.
 */
final class Nodes {
    /** The rule number of all lexicon entries. */
    static final int LEXICON = -1;

    private final Unifier unifier;
    private final boolean subsuming;

    private final Numbering<Structure> structures = new Numbering<>();
    private final List<Checked> checked = new ArrayList<>();
    private final List<IntList> nodesByStructure = new ArrayList<>();
    private final PairTable nodes = new PairTable();

    /** For each node, the node that subsumes it and has replaced it, or else the node itself. */
    private final IntArrayList replacements = new IntArrayList();

    private final Int2ObjectMap<IntList> standingByRule = new Int2ObjectOpenHashMap<>();
    private int standing;

    /** Starts an empty set. With {@code subsuming}, a node gives way to a more general one of the same rule. */
    Nodes(Unifier unifier, boolean subsuming) {
        this.unifier = unifier;
        this.subsuming = subsuming;
    }

    int add(int rule, Structure structure) {
        int number = structures.intern(structure);
        if (number == checked.size()) {
            checked.add(unifier.check(structure));
            nodesByStructure.add(new IntArrayList());
            unifier.hold(structure.size());
        }
        int node = nodes.intern(rule, number);
        if (node == replacements.size()) {
            replacements.add(node);
            nodesByStructure.get(number).add(node);
            standing++;
            if (subsuming) {
                subsume(node, standingByRule.computeIfAbsent(rule, unused -> new IntArrayList()));
            }
        }
        return node;
    }

    private void subsume(int node, IntList rivals) {
        Checked added = checked.get(structureOf(node));
        for (int rival : rivals) {
            if (unifier.subsumes(checked.get(structureOf(rival)), added)) {
                replace(node, rival);
                return;
            }
        }
        for (int rival : rivals) {
            if (unifier.subsumes(added, checked.get(structureOf(rival)))) {
                replace(rival, node);
            }
        }
        rivals.removeIf(rival -> !stands(rival));
        rivals.add(node);
    }

    private void replace(int node, int replacement) {
        replacements.set(node, replacement);
        standing--;
    }

    /** Whether a node has not been replaced by another. */
    boolean stands(int node) {
        return replacements.getInt(node) == node;
    }

    /** The node that has replaced the given node, or else that node itself. */
    int representative(int node) {
        int found = node;
        while (!stands(found)) {
            found = replacements.getInt(found);
        }
        return found;
    }

    /** How many nodes were ever added. */
    int count() {
        return nodes.size();
    }

    int standingCount() {
        return standing;
    }

    int ruleOf(int node) {
        return nodes.left(node);
    }

    int structureOf(int node) {
        return nodes.right(node);
    }

    IntList withStructure(int structure) {
        return nodesByStructure.get(structure);
    }

    List<Structure> structures() {
        return structures.values();
    }

    Checked checked(int structure) {
        return checked.get(structure);
    }
}
