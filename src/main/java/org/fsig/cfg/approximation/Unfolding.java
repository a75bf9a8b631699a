package org.fsig.cfg.approximation;

import it.unimi.dsi.fastutil.ints.IntList;
import org.fsig.automata.Budget;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.compact.CompactForm;

/**
 * Keeps another method away from the top levels of each self-embedding component, by giving those levels rules of
 * their own that do not recur (Nederhof 2000, section 5).
 */
public final class Unfolding implements Method {
    private final int levels;
    private final Method below;

    public Unfolding(int levels, Method below) {
        this.levels = levels;
        this.below = below;
    }

    @Override
    public Direction direction() {
        return below.direction();
    }

    @Override
    public CompactForm approximate(Cfg grammar, Budget budget) {
        return below.approximate(VariantGrammar.transform(grammar, IntList.of(0), this::addRules, budget), budget);
    }

    /** Gives a variant its rules. The tag is the level, and the last level leads back to itself. */
    private void addRules(VariantGrammar.Variant variant, IntList tag) {
        IntList lower = IntList.of(Math.min(tag.getInt(0) + 1, levels));
        variant.originalRules().forEach(rule -> variant.copy(rule, index -> lower));
    }
}
