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
    private final List<Checked> daughters = new ArrayList<>();
    private final List<Restrictor> sharedVariables = new ArrayList<>();
    private final List<Restrictor> laterVariables = new ArrayList<>();

    /** The restrictor is for the mother. */
    public RuleSteps(FeatureRule rule, Restrictor restrictor, Unifier unifier) {
        this.rule = rule;
        this.restrictor = restrictor;
        this.unifier = unifier;
        mother = rule.mother().restrict(restrictor, unifier.workspace);
        for (int i = 0; i < rule.daughters().size(); i++) {
            List<Category> others = new ArrayList<>(rule.daughters());
            daughters.add(unifier.check(others.remove(i).body(unifier.workspace)));
            sharedVariables.add(variables(others));
            laterVariables.add(variables(others.subList(i, others.size())));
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
        return daughters.size();
    }

    /** Whether anything as specific as this structure could be the daughter. */
    public boolean admits(int daughter, Checked structure) {
        Checked body = daughters.get(daughter);
        return body.vector().mayUnify(structure.vector()) && unifier.unifies(body.structure(), structure.structure());
    }

    /** The bindings that a structure gives as the daughter, or null if it does not fit. */
    public @Nullable Structure match(int daughter, Checked structure) {
        return unifier.match(
                rule.daughters().get(daughter),
                daughters.get(daughter).vector(),
                structure,
                sharedVariables.get(daughter));
    }

    /** Adds the bindings of a daughter to those of the daughters before it, or returns null if they conflict. */
    public @Nullable Structure join(int daughter, Structure before, Structure bindings) {
        return unifier.join(before, bindings, laterVariables.get(daughter));
    }

    /** The restricted mother, given the bindings of all daughters. */
    public Structure complete(Structure bindings) {
        return mother.instantiate(bindings, restrictor, unifier.workspace);
    }
}
