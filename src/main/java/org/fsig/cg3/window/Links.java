package org.fsig.cg3.window;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fsig.cg3.sets.TagOrder;
import org.jspecify.annotations.Nullable;

/** The dependency links and named relations of a cohort. */
public final class Links {
    /** The targets of the cohort's relations, by name. */
    public final Map<String, List<Cohort>> relations = new TreeMap<>(TagOrder.OF_TEXTS);

    /** Whether a relation starts or ends at the cohort, or once did, so that its identifier is printed. */
    public boolean related;

    /** Whether the link to the parent is one that the input has. */
    public boolean isFromInput;

    private final Cohort owner;
    private final List<Cohort> children = new ArrayList<>();
    private @Nullable Cohort parent;

    Links(Cohort owner) {
        this.owner = owner;
    }

    public static @Nullable Cohort parentOf(Cohort cohort) {
        return cohort.links == null ? null : cohort.links.parent;
    }

    /** The children of a cohort, in the order of the text. */
    public static List<Cohort> childrenOf(Cohort cohort) {
        if (cohort.links == null) {
            return List.of();
        }
        cohort.links.children.sort(Cohort::compareOrder);
        return cohort.links.children;
    }

    /** The ancestors of a cohort, from its parent upwards. The list ends where the links run in a circle. */
    public static List<Cohort> ancestorsOf(Cohort cohort) {
        List<Cohort> ancestors = new ArrayList<>();
        for (Cohort next = parentOf(cohort); next != null && !ancestors.contains(next); next = parentOf(next)) {
            ancestors.add(next);
        }
        return ancestors;
    }

    public void attachTo(@Nullable Cohort newParent) {
        if (parent != null) {
            parent.links().children.remove(owner);
        }
        parent = newParent;
        isFromInput = false;
        if (newParent != null) {
            newParent.links().children.add(owner);
        }
    }

    /** Adds a relation, and returns whether it is new. */
    public boolean relate(String name, Cohort target) {
        related = true;
        target.links().related = true;
        List<Cohort> targets = relations.computeIfAbsent(name, unused -> new ArrayList<>());
        return !targets.contains(target) && targets.add(target);
    }

    /** Takes over the relations that start at another cohort, and those in its window that end there. */
    public void takeRelationsOf(Cohort other) {
        if (other.links == null || !other.links.related) {
            return;
        }
        other.links.relations.forEach((name, targets) -> targets.forEach(target -> relate(name, target)));
        related = true;
        for (Cohort cohort : other.window.cohorts()) {
            if (cohort.links != null) {
                cohort.links.relations.values().forEach(targets -> Collections.replaceAll(targets, other, owner));
            }
        }
    }

    /** Lets go of other cohorts, so that a chain of links cannot keep the whole input in memory. */
    void release() {
        parent = null;
        // CG-3 writes a word as unattached if its parent's window has been written.
        children.forEach(child -> child.links().parent = null);
        children.clear();
        relations.clear();
    }
}
