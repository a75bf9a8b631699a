package org.fsig.cfg.tdl;

import static org.fsig.cfg.features.Structure.ROOT;

import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntSortedMap;
import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fsig.cfg.features.Category;
import org.fsig.cfg.features.FeatureRule;
import org.fsig.cfg.features.Restrictor;
import org.fsig.cfg.features.Structure;
import org.fsig.cfg.features.UnificationArena;
import org.fsig.cfg.features.Vocabulary;

/**
 * Splits the structure of a typed rule into a mother and the daughters under {@code ARGS}, which share nothing but
 * variables. A node becomes a variable where it is reached by more of those parts than its parent is.
 */
final class RuleSplitter {
    /** The most daughters, which with the mother fill the bits of a {@code long}. */
    static final int MAX_DAUGHTERS = 63;

    private static final long MOTHER = 1;

    private final Structure rule;
    private final UnificationArena arena;

    /** For each node, a bit for each part that reaches it. */
    private final long[] parts;

    private final IntSortedSet variables = new IntAVLTreeSet();

    private RuleSplitter(Structure rule, IntList daughters, UnificationArena arena) {
        this.rule = rule;
        this.arena = arena;
        parts = new long[rule.size()];
        mark(ROOT, MOTHER);
        for (int i = 0; i < daughters.size(); i++) {
            mark(daughters.getInt(i), MOTHER << (i + 1));
        }
        for (int node = ROOT; node < rule.size(); node = rule.next(node)) {
            for (int arc = 0; arc < rule.arcCount(node); arc++) {
                int value = rule.value(node, arc);
                if (value >= 0 && parts[value] != parts[node]) {
                    variables.add(value);
                }
            }
        }
    }

    /** The daughters are nodes of the rule's structure. */
    static FeatureRule split(TdlToken name, Structure rule, IntList daughters, UnificationArena arena) {
        var splitter = new RuleSplitter(rule, daughters, arena);
        List<Category> categories = new ArrayList<>();
        for (int i = 0; i < daughters.size(); i++) {
            arena.clear();
            arena.load(rule);
            categories.add(
                    Category.of(arena, splitter.node(daughters.getInt(i)), splitter.bindings(MOTHER << (i + 1))));
        }
        arena.clear();
        arena.load(rule);
        Structure bindings = arena.freeze(splitter.bindings(MOTHER), Restrictor.KEEP_ALL);
        return new FeatureRule(
                splitter.mother(),
                categories,
                Collections.nCopies(daughters.size() + 1, List.of()),
                bindings,
                name.lowerCase(),
                name.place().atColumn(0));
    }

    /** A lexicon entry, which has no variables. */
    static FeatureRule entry(TdlToken name, Structure sign, List<String> words, UnificationArena arena) {
        arena.clear();
        Category category = Category.of(arena, arena.load(sign), arena.addNode(new Int2IntAVLTreeMap()));
        return new FeatureRule(
                category,
                List.of(),
                List.of(words),
                Structure.EMPTY,
                name.lowerCase(),
                name.place().atColumn(0));
    }

    private void mark(int root, long part) {
        var pending = IntArrayList.of(root);
        while (!pending.isEmpty()) {
            int node = pending.popInt();
            if (node >= 0 && (parts[node] & part) == 0) {
                parts[node] |= part;
                for (int arc = 0; arc < rule.arcCount(node); arc++) {
                    pending.add(rule.value(node, arc));
                }
            }
        }
    }

    /** A daughter as a node of the arena. One that may be anything, or is an atom, has no node in the rule. */
    private int node(int daughter) {
        return daughter >= 0
                ? daughter
                : daughter == Structure.ABSENT
                        ? arena.addNode(new Int2IntAVLTreeMap())
                        : arena.addNode(Vocabulary.TYPE, daughter);
    }

    /** The variables of a part, in an arena that starts with the rule. A variable's number is its node's offset. */
    private int bindings(long part) {
        Int2IntSortedMap arcs = new Int2IntAVLTreeMap();
        variables.intStream().filter(node -> (parts[node] & part) != 0).forEach(node -> arcs.put(node, node));
        return arena.addNode(arcs);
    }

    /** The mother with its variables unbound, so that a restrictor cannot part them from their bindings. */
    private Category mother() {
        arena.clear();
        Int2IntMap copies = new Int2IntOpenHashMap();
        Int2IntSortedMap bindings = new Int2IntAVLTreeMap();
        for (int node = ROOT; node < rule.size(); node = rule.next(node)) {
            copies.put(node, arena.addVariable());
            if (variables.contains(node)) {
                bindings.put(node, copies.get(node));
            }
        }
        for (int node = ROOT; node < rule.size(); node = rule.next(node)) {
            if (parts[node] == MOTHER && !rule.isVariable(node)) {
                Int2IntSortedMap arcs = new Int2IntAVLTreeMap();
                for (int arc = 0; arc < rule.arcCount(node); arc++) {
                    int value = rule.value(node, arc);
                    arcs.put(rule.feature(node, arc), value < 0 ? value : copies.get(value));
                }
                arena.equate(copies.get(node), arena.addNode(arcs));
            }
        }
        return Category.of(arena, copies.get(ROOT), arena.addNode(bindings));
    }
}
