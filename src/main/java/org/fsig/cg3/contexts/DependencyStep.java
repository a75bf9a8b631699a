package org.fsig.cg3.contexts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Links;
import org.fsig.cg3.window.Subtrees;

/** {@code p N}, {@code c N}, {@code s N} and their deep forms: the relatives of a cohort in the dependency tree. */
public final class DependencyStep extends LinkStep {
    private final Kin kin;

    public DependencyStep(Kin kin, StepParts parts) {
        super(parts);
        this.kin = kin;
    }

    @Override
    List<Cohort> neighbours(Cohort from, RuleState state) {
        Cohort parent = Links.parentOf(from);
        return switch (kin) {
            case PARENT -> parent == null ? List.of() : List.of(parent);
            case CHILDREN -> byAge(Links.childrenOf(from));
            case SIBLINGS -> parent == null ? List.of() : byAge(Links.childrenOf(parent));
            case ANCESTORS -> inOrder(Links.ancestorsOf(from));
            case DESCENDANTS -> inOrder(Subtrees.of(from));
        };
    }

    @Override
    boolean negationHoldsWithoutLinks() {
        return kin != Kin.CHILDREN && kin != Kin.SIBLINGS;
    }

    @Override
    boolean spansGenerations() {
        return kin == Kin.ANCESTORS || kin == Kin.DESCENDANTS;
    }

    /** The cohorts in the order in which they were read or made, which moving them does not change. */
    private static List<Cohort> byAge(List<Cohort> cohorts) {
        List<Cohort> sorted = new ArrayList<>(cohorts);
        sorted.sort(Comparator.comparingInt(cohort -> cohort.id));
        return sorted;
    }

    private static List<Cohort> inOrder(List<Cohort> cohorts) {
        cohorts.sort(Cohort::compareOrder);
        return cohorts;
    }

    /** Which relatives are tested. */
    public enum Kin {
        PARENT,
        CHILDREN,
        SIBLINGS,
        ANCESTORS,
        DESCENDANTS
    }
}
