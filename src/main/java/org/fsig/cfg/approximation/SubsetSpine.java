package org.fsig.cfg.approximation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.fsig.automata.Budget;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Production;
import org.fsig.cfg.compact.CompactForm;

/**
 * Forbids just the trees in which a nonterminal stands below itself with something on both sides (Nederhof 2000,
 * figure 7). The grammar that says so can be exponential in the size of a component.
 */
public final class SubsetSpine implements Method {
    private static final int ON_SPINE = 1;
    private static final int LEFT = 2;
    private static final int RIGHT = 4;

    @Override
    public Direction direction() {
        return Direction.SUBSET;
    }

    @Override
    public CompactForm approximate(Cfg grammar, Budget budget) {
        return new Exact()
                .approximate(VariantGrammar.transform(grammar, IntList.of(), SubsetSpine::addRules, budget), budget);
    }

    /** Gives a variant its rules. The tag says which members stand above, and on which sides words have come since. */
    private static void addRules(VariantGrammar.Variant variant, IntList tag) {
        var spine = new IntArrayList(tag);
        spine.size(variant.component().members().size());
        int own = variant.component().indexOf(variant.member());
        if (spine.getInt(own) == (ON_SPINE | LEFT | RIGHT)) {
            return;
        }
        spine.set(own, spine.getInt(own) | ON_SPINE);
        for (Production rule : variant.originalRules()) {
            variant.copy(rule, index -> {
                int sides = (index > 0 ? LEFT : 0) | (index < rule.length() - 1 ? RIGHT : 0);
                return IntArrayList.toList(spine.intStream().map(marks -> marks == 0 ? 0 : marks | sides));
            });
        }
    }
}
