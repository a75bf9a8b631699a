package org.fsig.cfg.features;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import org.fsig.cfg.features.Unifier.Checked;
import org.jspecify.annotations.Nullable;

/**
 * Applies a rule one daughter at a time. Each daughter is {@linkplain #match matched} alone, which gives bindings.
 * These are {@linkplain #join joined} from left to right, starting from none, and the last join {@linkplain #complete
 * completes} the mother. Each step keeps only the variables that still matter, so that many results are equal.
 */
public final class RuleSteps {
    private final FeatureRule rule;
    private final Category mother;
    private final Restrictor restrictor;
    private final Unifier unifier;
    private final Daughter[] daughters;

    /** The restrictor is for the mother. */
    public RuleSteps(FeatureRule rule, Restrictor restrictor, Unifier unifier) {
        this.rule = rule;
        this.restrictor = restrictor;
        this.unifier = unifier;
        mother = rule.mother().restrict(restrictor, unifier.workspace);
        daughters = new Daughter[rule.daughters().size()];
        for (int i = 0; i < daughters.length; i++) {
            List<Category> others = new ArrayList<>(rule.daughters());
            Category category = others.remove(i);
            Checked body = unifier.check(category.body(unifier.workspace));
            daughters[i] = new Daughter(
                    category,
                    body.structure(),
                    body.vector(),
                    variables(others),
                    variables(others.subList(i, others.size())));
        }
    }

    /** A restrictor that keeps the variables of the mother and of the given daughters. */
    private Restrictor variables(List<Category> categories) {
        IntSet variables = new IntOpenHashSet(mother.variables());
        categories.forEach(category -> variables.addAll(category.variables()));
        return Restrictor.keepingOnly(variables);
    }

    public FeatureRule rule() {
        return rule;
    }

    public int arity() {
        return daughters.length;
    }

    /** Whether anything as specific as this structure could be the daughter. */
    public boolean admits(int daughter, Checked structure) {
        Daughter wanted = daughters[daughter];
        return wanted.vector.mayUnify(structure.vector()) && unifier.unifies(wanted.body, structure.structure());
    }

    /** The bindings that a structure gives as the daughter, or null if it does not fit. */
    public @Nullable Structure match(int daughter, Checked structure) {
        Daughter wanted = daughters[daughter];
        return unifier.match(wanted.category, wanted.vector, structure, wanted.shared);
    }

    /** Adds the bindings of a daughter to those of the daughters before it, or returns null if they conflict. */
    public @Nullable Structure join(int daughter, Structure before, Structure bindings) {
        return unifier.join(before, bindings, daughters[daughter].later);
    }

    /** The restricted mother, given the bindings of all daughters. */
    public Structure complete(Structure bindings) {
        return mother.instantiate(bindings, restrictor, unifier.workspace);
    }

    /** The restrictors keep the variables that a daughter shares with any other category, and with later ones. */
    private record Daughter(
            Category category, Structure body, QuickCheck.Vector vector, Restrictor shared, Restrictor later) {}
}
