package org.fsig.cg3.window;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The cohorts that {@code WITHCHILD} names. */
public final class Subtrees {
    private Subtrees() {}

    /** A cohort and its descendants, in no order. */
    public static List<Cohort> of(Cohort root) {
        List<Cohort> found = new ArrayList<>(List.of(root));
        for (int i = 0; i < found.size(); i++) {
            for (Cohort child : Links.childrenOf(found.get(i))) {
                // Each cohort has one parent, so a circle can only lead back to the root.
                if (child != root) {
                    found.add(child);
                }
            }
        }
        return found;
    }

    /** A cohort, its chosen children and their descendants, as far as they are in its window, in order. */
    public static List<Cohort> of(Cohort root, Predicate<Cohort> chosen) {
        Set<Cohort> found = new HashSet<>(List.of(root));
        for (Cohort child : List.copyOf(Links.childrenOf(root))) {
            if (chosen.test(child)) {
                found.addAll(of(child));
            }
        }
        List<Cohort> cohorts = root.window().cohorts();
        cohorts.retainAll(found);
        return cohorts;
    }
}
