package org.fsig.cg3.contexts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fsig.cg3.sets.TagSet;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Links;
import org.fsig.cg3.window.Subtrees;
import org.jspecify.annotations.Nullable;

/** Lists the cohorts that dependency links or relations lead to, in the order in which a step tries them. */
public final class Relatives {
    final Kin kin;

    /** Whether {@code S} makes the step test its own cohort before any relative. */
    final boolean startsWithSelf;

    /** Whether the cohort counts if a link leads back to it, as it does from its parent. */
    private final boolean keepsSelf;

    /** Whether {@code S} puts the cohort among its relatives, in the order of the text. */
    private final boolean addsSelf;

    /** Whether the step is {@code pp} or {@code cc}. */
    private final boolean isLineage;

    /** The relation's name as a tag, or null for any. */
    private final @Nullable TagSet name;

    private final Set<Modifier> modifiers;

    public Relatives(Kin kin, @Nullable TagSet name, Set<Modifier> modifiers) {
        this.kin = kin;
        this.name = name;
        this.modifiers = modifiers;
        isLineage = kin == Kin.ANCESTORS || kin == Kin.DESCENDANTS;
        boolean sided = !Collections.disjoint(
                modifiers, List.of(Modifier.LEFT, Modifier.RIGHT, Modifier.LEFTMOST, Modifier.RIGHTMOST));
        boolean self = modifiers.contains(Modifier.SELF);
        startsWithSelf = self && (!sided || kin == Kin.PARENT);
        keepsSelf = kin == Kin.RELATED || (self && kin == Kin.SIBLINGS);
        addsSelf = self && (isLineage || (kin == Kin.CHILDREN && sided));
    }

    /** Whether a step from one cohort may test the other, which it may not in another window without {@code W}. */
    boolean reaches(Cohort from, Cohort cohort) {
        return cohort.window() == from.window()
                || kin == Kin.RELATED
                || modifiers.contains(cohort.compareOrder(from) < 0 ? Modifier.SPAN_LEFT : Modifier.SPAN_RIGHT);
    }

    /** Lists the relatives. With {@code passesThrough}, those that the step does not reach are among them. */
    List<Cohort> of(Cohort from, boolean passesThrough, RuleState state) {
        List<Cohort> found = new ArrayList<>();
        for (Cohort cohort : linked(from, state)) {
            int order = cohort.compareOrder(from);
            boolean onWrongSide = modifiers.contains(order < 0 ? Modifier.RIGHT : Modifier.LEFT);
            boolean counts = cohort == from
                    ? keepsSelf || (isLineage && isInCircle(from))
                    : (passesThrough || reaches(from, cohort)) && !onWrongSide;
            if (counts && !cohort.isRemoved) {
                found.add(cohort);
            }
        }
        if (addsSelf && !found.contains(from)) {
            found.add(from);
            found.sort(Cohort::compareOrder);
        }
        if (modifiers.contains(Modifier.RIGHTMOST)) {
            Collections.reverse(found);
        }
        // CG-3 finds nothing on the right in a row that has the cohort itself.
        return isLineage && modifiers.contains(Modifier.RIGHT) && found.contains(from) ? List.of() : found;
    }

    private static boolean isInCircle(Cohort cohort) {
        return Links.ancestorsOf(cohort).contains(cohort);
    }

    private List<Cohort> linked(Cohort from, RuleState state) {
        Cohort parent = Links.parentOf(from);
        boolean climbs = (modifiers.contains(Modifier.SCAN) || modifiers.contains(Modifier.SCAN_ALL));
        return switch (kin) {
            case PARENT -> climbs ? Links.ancestorsOf(from) : parent == null ? List.of() : List.of(parent);
            case CHILDREN -> byAge(Links.childrenOf(from));
            case SIBLINGS -> parent == null ? List.of() : byAge(Links.childrenOf(parent));
            case ANCESTORS -> inOrder(Links.ancestorsOf(from));
            case DESCENDANTS -> inOrder(Subtrees.of(from));
            case RELATED -> inOrder(targets(from, state));
        };
    }

    private List<Cohort> targets(Cohort from, RuleState state) {
        List<Cohort> targets = new ArrayList<>();
        if (from.links != null) {
            for (Map.Entry<String, List<Cohort>> relation : from.links.relations.entrySet()) {
                if (!relation.getValue().isEmpty() && (name == null || name.matchesName(relation.getKey(), state))) {
                    targets.addAll(relation.getValue());
                }
            }
        }
        return targets;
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

    /** The kinds of relative. */
    public enum Kin {
        PARENT,
        CHILDREN,
        SIBLINGS,
        ANCESTORS,
        DESCENDANTS,
        /** The cohorts that a named relation points to. */
        RELATED
    }
}
