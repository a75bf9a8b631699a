package org.fsig.cg3.contexts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fsig.cg3.limits.RunawayException;
import org.fsig.cg3.sets.Bindings;
import org.fsig.cg3.sets.Landmark;
import org.fsig.cg3.sets.MatchState;
import org.fsig.cg3.sets.TagLine;
import org.fsig.cg3.sets.TagLines;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;
import org.fsig.cg3.window.Variables;
import org.jspecify.annotations.Nullable;

/** The progress of one rule's tests. Each thread has its own instance, and uses it for one rule after another. */
public class RuleState extends MatchState {
    /** The limit on the cohorts that one rule may test for one target. Chains of {@code **} scans multiply. */
    private static final int MAX_STEPS = 5_000_000;

    private static final int MAX_TEMPLATE_DEPTH = 200;

    public final TagLines lines;

    public final Variables variables = new Variables();
    /** The cohort that the rule is being tried on. */
    public Cohort target;

    /** The target's reading that is being tried. */
    public @Nullable LiveReading targetReading;

    /** The cohort that {@code X} marked, or else the target. */
    public Cohort mark;

    /** The cohort that {@code A} marked, and the condition that it met. */
    public @Nullable Cohort attachment;

    public @Nullable Condition attachmentCondition;

    /** Whether that test was a careful one, which marks all readings. Any other marks the first that matches. */
    public boolean attachesAll;
    /** The cohort that {@code w} marked in the current context. */
    public @Nullable Cohort chosen;

    /** The cohort at which the last successful chain of tests ended. */
    public Cohort end;

    /** The cohorts that the contexts of the enclosing {@code WITH} rule found. */
    public List<@Nullable Cohort> found = List.of();

    /** The cohort whose readings are being matched. */
    public Cohort current;

    /** The cohort that {@code O} has put out of bounds. */
    @Nullable
    Cohort origin;

    /** The tests that are linked to the templates and groups under test, innermost first. */
    @Nullable
    Continuation pending;

    /** The cohort that the first step of the innermost template matched. */
    @Nullable
    Cohort entry;

    /** The pairs of a deep step and a cohort that it has started from. Within one context, CG-3 tries each once. */
    final Set<List<Object>> searched = new HashSet<>();

    private int steps;
    private int depth;

    /** Creates a state, with any cohort as its first target. */
    public RuleState(TagLines lines, Cohort cohort) {
        this.lines = lines;
        target = cohort;
        mark = cohort;
        end = cohort;
        current = cohort;
    }

    /** Gets ready to try a rule on a cohort. */
    public final void start(Cohort cohort) {
        target = cohort;
        mark = cohort;
        current = cohort;
        attachment = null;
        origin = null;
        pending = null;
        steps = 0;
        depth = 0;
    }

    /** Tests one of a rule's contexts. */
    public final boolean test(Context context, Cohort from) {
        chosen = null;
        forgetSearches();
        return context.holds(from, this);
    }

    final void dropCapturesSince(Bindings before) {
        if (bindings != before) {
            bindings = bindings.withoutCapturesSince(before);
        }
    }

    final void forgetSearches() {
        if (!searched.isEmpty()) {
            searched.clear();
        }
    }

    final void countStep() {
        if (++steps > MAX_STEPS) {
            throw new RunawayException("tests more than " + MAX_STEPS + " cohorts for one target");
        }
    }

    final void nest(int levels) {
        depth += levels;
        if (depth > MAX_TEMPLATE_DEPTH) {
            throw new RunawayException("nests templates more than " + MAX_TEMPLATE_DEPTH + " deep");
        }
    }

    /** The cohort that has this role now, or null. */
    public final @Nullable Cohort cohortAt(Landmark landmark) {

        return switch (landmark) {
            case TARGET -> target;
            case MARK -> mark;
            case ATTACHTO -> attachment;
            case LEFT -> target.window().leftBracket();
            case RIGHT -> target.window().rightBracket();
            case ENCL -> current.hidesEnclosure() ? current : null;
            default -> landmark.context() < found.size() ? found.get(landmark.context()) : null;
        };
    }

    @Override
    protected final boolean isAt(Landmark landmark) {
        return current == cohortAt(landmark);
    }

    @Override
    protected final Map<String, @Nullable String> variables() {
        return variables.changes();
    }

    @Override
    protected final @Nullable TagLine targetLine() {
        return targetReading == null ? null : targetReading.line;
    }

    @Override
    protected final String textAfterCohort() {
        return current.textAfter();
    }

    @Override
    protected final List<TagLine> linesOfCohort() {
        List<TagLine> all = new ArrayList<>();
        for (LiveReading reading : current.readings) {
            all.add(reading.line);
        }
        return all;
    }

    /** A test to go on with, and the continuation after that test. */
    record Continuation(Context test, @Nullable Continuation outer) {}
}
