package org.fsig.cfg.unification;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fsig.cfg.features.FeatureGrammar;
import org.fsig.cfg.features.FeatureRule;
import org.fsig.cfg.features.Restrictor;
import org.fsig.cfg.features.RuleSteps;
import org.fsig.cfg.features.Unifier;
import org.fsig.cfg.features.Unifier.Checked;

/**
 * The iteration T(i+1) = T(i) ∪ R(r(t)), for each rule r and tuple t of nodes in T(i), from the restricted lexicon. R
 * is the rule restrictor. The caller runs it step by step, and decides when to give up.
 */
final class Fixpoint {
    final FeatureGrammar grammar;
    final Unifier unifier;
    final Nodes nodes;
    final List<Instantiation> rules = new ArrayList<>();

    /** The node of each lexicon entry. */
    final IntList entries = new IntArrayList();

    private final List<Slot> slots = new ArrayList<>();

    /** The rule filter: for each rule, the slots that its mother fits. */
    private final List<List<Slot>> slotsByRule = new ArrayList<>();

    private final List<Checked> mothers = new ArrayList<>();
    private final BitSet offeredStructures = new BitSet();
    private int offeredNodes;
    private int iterations;
    private boolean reached;

    Fixpoint(FeatureGrammar grammar, Restrictor forLexicon, Restrictor forRules, boolean subsuming, Unifier unifier) {
        this.grammar = grammar;
        this.unifier = unifier;
        nodes = new Nodes(unifier, subsuming);
        for (FeatureRule entry : grammar.lexicon()) {
            entries.add(nodes.add(Nodes.LEXICON, unifier.restrict(entry, forLexicon)));
        }
        for (FeatureRule rule : grammar.rules()) {
            var instantiation = new Instantiation(new RuleSteps(rule, forRules, unifier), unifier);
            rules.add(instantiation);
            slots.addAll(instantiation.slots);
            mothers.add(unifier.check(instantiation.steps.complete(rule.bindings())));
        }
        for (Checked mother : mothers) {
            slotsByRule.add(slots.stream().filter(slot -> slot.admits(mother)).toList());
        }
    }

    void iterate() {
        for (; offeredNodes < nodes.count(); offeredNodes++) {
            int structure = nodes.structureOf(offeredNodes);
            if (nodes.stands(offeredNodes) && !offeredStructures.get(structure)) {
                offeredStructures.set(structure);
                offer(structure, nodes.ruleOf(offeredNodes));
            }
        }
        for (int rule = 0; rule < rules.size(); rule++) {
            int number = rule;
            rules.get(rule).advance(mother -> nodes.add(number, mother));
        }
        iterations++;
        reached = offeredNodes == nodes.count();
    }

    /**
     * Offers a structure to the slots that it may fill. The rule filter is valid only for structures that the mother
     * subsumes. Restriction can break that, by splitting a shared value in two.
     */
    private void offer(int structure, int rule) {
        Checked checked = nodes.checked(structure);
        boolean filtered = rule != Nodes.LEXICON && unifier.subsumes(mothers.get(rule), checked);
        List<Slot> candidates = filtered ? slotsByRule.get(rule) : slots;
        unifier.countFiltered(slots.size() - candidates.size());
        candidates.forEach(slot -> slot.offer(structure, checked));
    }

    int iterations() {
        return iterations;
    }

    /** Whether the last iteration added no node. */
    boolean isReached() {
        return reached;
    }
}
