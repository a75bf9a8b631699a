package org.fsig.cg3.contexts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fsig.cg3.window.Cohort;
import org.jspecify.annotations.Nullable;

/** A step that follows dependency links or relations, and so may have several cohorts to choose from. */
abstract class LinkStep extends Step {
    private final Set<Modifier> modifiers;

    /** Whether {@code S} puts the cohort among its relatives in the order of the text, and not before them. */
    private final boolean ranksSelf;

    LinkStep(StepParts parts) {
        super(parts);
        modifiers = parts.modifiers();
        ranksSelf = modifiers.contains(Modifier.SELF)
                && !Collections.disjoint(
                        modifiers, List.of(Modifier.LEFT, Modifier.RIGHT, Modifier.LEFTMOST, Modifier.RIGHTMOST));
    }

    /** The cohorts that one link leads to, in the order in which they are tried. */
    abstract List<Cohort> neighbours(Cohort from, RuleState state);

    @Override
    final boolean search(Cohort from, RuleState state) {
        boolean found = false;
        if (modifiers.contains(Modifier.SELF) && !ranksSelf && testsItself(from)) {
            found = tryAt(from, state) == HELD;
        }
        if (!found) {
            boolean deep = modifiers.contains(Modifier.SCAN) || modifiers.contains(Modifier.SCAN_ALL);
            found = searchFrom(from, deep ? new HashSet<>(ranksSelf ? List.of() : List.of(from)) : null, state);
        }
        if (modifiers.contains(Modifier.NONE)) {
            return !found;
        }
        return found
                || (holdsNowhere(state)
                        && negationHoldsWithoutLinks()
                        && candidates(from, state).isEmpty());
    }

    /** Tests a cohort's neighbours. {@code seen} holds the cohorts that a deep search has visited, or is null. */
    private boolean searchFrom(Cohort from, @Nullable Set<Cohort> seen, RuleState state) {
        List<Cohort> candidates = candidates(from, state);
        boolean all = modifiers.contains(Modifier.ALL);
        for (Cohort cohort : candidates) {
            if (seen != null && !seen.add(cohort)) {
                continue;
            }
            int outcome = tryAt(cohort, state);
            boolean holds = outcome == HELD;
            if (!holds && !all && seen != null && !commitsTo(cohort, outcome, state) && !isBarrier(cohort, state)) {
                holds = searchFrom(cohort, seen, state);
            }
            if (holds != all) {
                return holds;
            }
            if (!holds && spansGenerations() && isBarrier(cohort, state)) {
                return false;
            }
        }
        return all && !candidates.isEmpty();
    }

    private List<Cohort> candidates(Cohort from, RuleState state) {
        List<Cohort> candidates = new ArrayList<>();
        for (Cohort cohort : neighbours(from, state)) {
            int order = cohort.compareOrder(from);
            boolean reachable = cohort.window() == from.window() || spansWindows(order);
            boolean onWrongSide = modifiers.contains(order < 0 ? Modifier.RIGHT : Modifier.LEFT);
            if ((cohort != from || mayLinkToItself()) && !cohort.isRemoved && reachable && !onWrongSide) {
                candidates.add(cohort);
            }
        }
        if (ranksSelf) {
            candidates.add(from);
            candidates.sort(Cohort::compareOrder);
        }
        if (modifiers.contains(Modifier.RIGHTMOST)) {
            Collections.reverse(candidates);
        }
        return not && spansGenerations() && candidates.size() > 1
                ? List.of(candidates.get(candidates.size() - 1))
                : candidates;
    }

    /** Whether the step is {@code pp} or {@code cc}. A barrier then ends it, and {@code NOT} tests the last alone. */
    boolean spansGenerations() {
        return false;
    }

    /** Whether a cohort can be its own neighbour. */
    boolean mayLinkToItself() {
        return false;
    }

    /** Whether {@code S} makes the step test the cohort that it starts from. */
    boolean testsItself(Cohort from) {
        return true;
    }

    /** Whether {@code NOT} holds where there is no link to follow. If not, it needs a cohort that fails the test. */
    boolean negationHoldsWithoutLinks() {
        return false;
    }

    /** Whether the step may follow a link into another window: an earlier one if the direction is negative. */
    boolean spansWindows(int direction) {
        return direction < 0 ? spansLeft : spansRight;
    }
}
