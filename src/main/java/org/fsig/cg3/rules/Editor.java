package org.fsig.cg3.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fsig.cg3.contexts.RuleState;
import org.fsig.cg3.sets.TagLine;
import org.fsig.cg3.sets.TagLines;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;
import org.fsig.cg3.window.Store;
import org.jspecify.annotations.Nullable;

/** The state of one run of a grammar, and the changes to readings that several operations make. */
public final class Editor extends RuleState {
    public static final int NO_JUMP = -1;

    /** The number of the rule that {@code JUMP} has just asked to go on with. The engine clears it. */
    public int jump = NO_JUMP;

    /** Whether any reading has been put in the store of ignored ones. */
    public boolean hasIgnored;
    /** Whether any reading has been protected. */
    public boolean hasProtected;

    /** Whether the output shows dependency links, as it does from the first one on. */
    public boolean hasDependencies;

    /** Whether a rule has linked two windows, after which numbers include the window's. */
    public boolean hasSpanningDependencies;

    /** The cohorts that {@code DELIMIT} has just cut off the end of the window. The engine takes them away. */
    public List<Cohort> cutOff = List.of();

    /** Whether a change calls for another sweep of the section. The engine clears this flag. */
    public boolean sweepRequested;

    /** Whether a rule that changed nothing counts as a change all the same. The engine clears this flag. */
    public boolean touched;

    /** Whether a rule has put off its work, and so must be tried again. The engine clears this flag. */
    public boolean postponed;

    /** The cohorts at which the current rule's contexts ended, if its operation needs them. */
    @Nullable
    List<@Nullable Cohort> lastFound;

    final RuleListener listener;

    private final boolean tracing;

    private final boolean tracesNamesOnly;
    private int lastId;
    private int copies;

    public Editor(TagLines lines, Cohort anyCohort, boolean tracing, boolean tracesNamesOnly, RuleListener listener) {
        super(lines, anyCohort);
        this.tracing = tracing;
        this.tracesNamesOnly = tracesNamesOnly;
        this.listener = listener;
    }

    /** The identifier for one more cohort. */
    public int nextId() {
        return ++lastId;
    }

    public int nextCopyNumber() {
        return ++copies;
    }

    /** Whether a rule has cut the window or jumped, so that it must not go on. */
    public boolean isInterrupted() {
        return !cutOff.isEmpty() || jump != NO_JUMP;
    }

    public boolean isTracing() {
        return tracing;
    }

    public void trace(RuleHead rule, LiveReading reading) {
        if (tracing) {
            reading.trace = new ArrayList<>(reading.trace);
            reading.trace.add(
                    tracesNamesOnly && !rule.name().isEmpty() ? rule.keyword() + ":" + rule.name() : rule.label());
        }
    }

    /** Notes the rule on the subreading that it works on, if the reading has that. */
    public void tracePart(RuleHead rule, LiveReading reading) {
        if (tracing) {
            LiveReading part = rule.part() == LiveReading.ALL_PARTS ? null : reading.part(rule.part(), lines);
            trace(rule, part == null ? reading : part);
        }
    }

    /** Notes a rule that has held, but has found nothing that it may remove. */
    public void traceInVain(RuleHead rule, List<RuleHit> hits) {
        touched = true;
        hits.forEach(hit -> trace(rule, hit.part));
    }

    /** Files a reading that has been taken out of its cohort. */
    public void discard(RuleHead rule, Cohort cohort, LiveReading reading) {
        tracePart(rule, reading);
        reading.store = rule.store();
        hasIgnored |= reading.store == Store.IGNORED;
        cohort.removed.add(reading);
        listener.removed(rule, cohort, reading);
    }

    /**
     * Gives a reading new tags. A reading holds one mapping tag, so if there are more, it keeps the last, or the one
     * that it had, and the cohort gets a copy for each of the others.
     *
     * @param tags all the reading's tags but the new mapping tags
     * @param closes whether the new mapping tags close the readings to further mapping
     */
    public void retag(Cohort cohort, LiveReading reading, List<String> tags, List<String> mappings, boolean closes) {
        TagLines.checkGrowth(tags);
        reading.placeholder = false;
        if (mappings.isEmpty()) {
            reading.line = lines.of(tags);
            return;
        }
        List<String> all = new ArrayList<>(mappings);
        all.addAll(takeMappings(tags, TagLine.FIRST_TAG));
        String own = all.remove(all.size() - 1);
        for (int i = 0; i < all.size() && cohort.readings.contains(reading); i++) {
            tags.add(all.get(i));
            TagLine line = lines.of(tags);
            tags.remove(tags.size() - 1);
            if (!hasTwin(cohort, reading, line)) {
                LiveReading copy = reading.copy();
                copy.line = line;
                copy.rank -= all.size() - i;
                copy.mapped = closes;
                cohort.add(copy);
            }
        }
        tags.add(own);
        reading.line = lines.of(tags);
        reading.mapped = closes;
    }

    private static boolean hasTwin(Cohort cohort, LiveReading reading, TagLine line) {
        for (LiveReading other : cohort.readings) {
            if (other != reading
                    && Objects.equals(other.line.mapping(), line.mapping())
                    && other.line.hasSamePlainTags(line)) {
                return true;
            }
        }
        return false;
    }

    /** Takes the mapping tags from this index on out of the list, and returns them. */
    public List<String> takeMappings(List<String> tags, int from) {
        List<String> mappings = List.of();
        for (int i = tags.size() - 1; i >= from; i--) {
            if (lines.isMapping(tags.get(i))) {
                mappings = mappings.isEmpty() ? new ArrayList<>() : mappings;
                mappings.add(0, tags.remove(i));
            }
        }
        return mappings;
    }

    /** Adds a reading with these tags, which start with the form and the lemma, to the end of a cohort. */
    public LiveReading append(Cohort cohort, List<String> tags, @Nullable LiveReading sub) {
        int rank = (cohort.readings.size() + 1) * Cohort.RANK_STEP;
        List<String> mappings = takeMappings(tags, TagLine.FIRST_TAG);
        var reading = new LiveReading(lines.of(tags), rank);
        reading.sub = sub;
        int index = cohort.readings.size();
        cohort.add(reading);
        if (!mappings.isEmpty()) {
            retag(cohort, reading, tags, mappings, true);
            cohort.readings.add(cohort.readings.remove(index));
        }
        return reading;
    }

    /** Takes a reading's mapping tag away and opens it to mapping again. Returns whether that changed it. */
    public boolean unmap(LiveReading reading) {
        boolean changed = reading.mapped || reading.line.mapping() != null;
        List<String> tags = reading.line.toList();
        takeMappings(tags, TagLine.FIRST_TAG);
        reading.line = lines.of(tags);
        reading.mapped = false;
        return changed;
    }
}
