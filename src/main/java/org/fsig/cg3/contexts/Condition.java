package org.fsig.cg3.contexts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fsig.cg3.sets.TagLine;
import org.fsig.cg3.sets.TagSet;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;
import org.fsig.cg3.window.Store;

/** A set, and which readings of a cohort it is matched against. */
public final class Condition {
    private final TagSet set;
    private final int slot;
    private final int part;
    private final Pool pool;

    /** The stores of removed readings that count too. */
    private final Set<Store> stores;

    private final boolean onMainReadings;

    /** Pairs a set, which must have a slot, with a subreading's number as {@link LiveReading#part} takes it. */
    public Condition(TagSet set, int part, Pool pool, Set<Store> stores) {
        this.stores = stores;
        this.set = set;
        slot = set.slot();
        this.part = part;
        this.pool = pool;
        onMainReadings = part == 0 && stores.isEmpty();
    }

    /** Whether the cohort's bits alone show that no reading matches. */
    boolean isRuledOut(Cohort cohort) {
        return onMainReadings && !cohort.mayMatch(slot);
    }

    /** Whether a match can bind a variable, so that it matters which reading made it. */
    boolean unifies() {
        return set.unifies();
    }

    void addRequirement(Offsets at, List<Requirement> requirements) {
        if (onMainReadings) {
            requirements.add(new Requirement(slot, at));
        }
    }

    /** Whether some reading matches, or the tags beside the word form do. */
    public boolean any(Cohort cohort, RuleState state) {
        if (isRuledOut(cohort)) {
            return false;
        }
        return (onMainReadings && pool == Pool.LIVE && set.isDecidedByBit(state))
                || matchesOwnTags(cohort, state)
                || searchReadings(cohort, state);
    }

    /** Whether some reading matches, as for a barrier, to which the tags beside the word form are invisible. */
    boolean anyReading(Cohort cohort, RuleState state) {
        return cohort.ownTags == null ? any(cohort, state) : searchReadings(cohort, state);
    }

    private boolean searchReadings(Cohort cohort, RuleState state) {
        List<LiveReading> readings = readings(cohort, state);
        for (int i = 0; i < readings.size(); i++) {
            if (matches(cohort, readings.get(i), state)) {
                return true;
            }
        }
        return false;
    }

    /** Whether all readings match, leaving out those that lack the part, and a live one does. */
    boolean all(Cohort cohort, RuleState state) {
        if (isRuledOut(cohort)) {
            return false;
        }
        state.current = cohort;
        boolean some = false;
        List<LiveReading> readings = readings(cohort, state);
        for (int i = 0; i < readings.size(); i++) {
            LiveReading tested = readings.get(i).part(part, state.lines);
            if (tested != null && !set.matches(tested.line, state)) {
                return false;
            }
            some |= tested != null && isLive(readings.get(i), cohort);
        }
        return some;
    }

    /** Whether the reading has the part that is tested. */
    boolean appliesTo(LiveReading reading, RuleState state) {
        return reading.part(part, state.lines) != null;
    }

    /** Whether the first reading that has the part matches, which is all that a negated careful test looks at. */
    boolean first(Cohort cohort, RuleState state) {
        if (isRuledOut(cohort)) {
            return false;
        }
        List<LiveReading> readings = readings(cohort, state);
        for (int i = 0; i < readings.size(); i++) {
            if (appliesTo(readings.get(i), state)) {
                return isLive(readings.get(i), cohort) && matches(cohort, readings.get(i), state);
            }
        }
        return false;
    }

    private boolean isLive(LiveReading reading, Cohort cohort) {
        return stores.isEmpty() || cohort.readings.contains(reading);
    }

    boolean matchesOwnTags(Cohort cohort, RuleState state) {
        state.current = cohort;
        return cohort.ownTags != null && set.matches(cohort.ownTags, state);
    }

    public boolean matches(Cohort cohort, LiveReading reading, RuleState state) {
        state.current = cohort;
        LiveReading tested = reading.part(part, state.lines);
        return tested != null && set.matches(tested.line, state);
    }

    List<LiveReading> readings(Cohort cohort, RuleState state) {
        if (pool == Pool.LIVE && stores.isEmpty()) {
            return cohort.readings;
        }
        List<LiveReading> readings = new ArrayList<>(cohort.readings);
        if (pool != Pool.LIVE) {
            readings.removeIf(reading -> (reading == state.targetReading) == (pool == Pool.OTHERS));
        }
        cohort.removed.stream()
                .filter(reading -> stores.contains(reading.store))
                .forEach(readings::add);
        return readings;
    }

    boolean matches(TagLine line, RuleState state) {
        return set.matches(line, state);
    }

    /** Which readings are looked at. */
    public enum Pool {
        LIVE,

        /** {@code T}: only the reading that the rule is being tried on counts. */
        TARGET,
        /** {@code t}: all readings count but the one that the rule is being tried on. */
        OTHERS
    }
}
