package org.fsig.cg3.contexts;

import java.util.List;
import org.fsig.cg3.sets.Bindings;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;
import org.fsig.cg3.window.Window;
import org.jspecify.annotations.Nullable;

/** One step of a chain: it moves to some cohorts, tests them, and goes on from one that passes. */
abstract class Step extends Context {
    /** The outcome at a cohort that does not pass the test. */
    static final int MISSED = 0;

    /** The outcome at a cohort that passes the test, but from which the linked test fails. */
    static final int LINK_FAILED = 1;

    static final int HELD = 2;

    final Condition condition;
    final boolean careful;
    final boolean not;

    /** Whether a scan ends at the first cohort that matches, as one with a single star does. */
    final boolean commits;

    /** Whether the step has {@code S} and {@code N}, by which a barrier does not stop it. */
    final boolean unbarred;

    final boolean spansLeft;
    final boolean spansRight;
    private final @Nullable Condition barrier;
    private final @Nullable Condition carefulBarrier;
    private final boolean setsMark;
    private final boolean attaches;
    private final boolean chooses;
    private final boolean setsOrigin;
    private final boolean clearsOrigin;

    Step(StepParts parts) {
        super(parts.link());
        condition = parts.condition();
        careful = parts.has(Modifier.CAREFUL);
        not = parts.has(Modifier.NOT);
        commits = parts.has(Modifier.SCAN);
        spansLeft = parts.has(Modifier.SPAN_LEFT);
        spansRight = parts.has(Modifier.SPAN_RIGHT);
        unbarred = parts.has(Modifier.SELF) && parts.has(Modifier.NO_BARRIER);
        barrier = parts.barrier();
        carefulBarrier = parts.carefulBarrier();
        setsMark = parts.has(Modifier.SET_MARK);
        attaches = parts.has(Modifier.ATTACH);
        chooses = parts.has(Modifier.CHOOSE);
        setsOrigin = parts.has(Modifier.NO_PASS_ORIGIN);
        clearsOrigin = parts.has(Modifier.PASS_ORIGIN);
    }

    @Override
    public final boolean holds(Cohort given, RuleState state) {
        // A link may lead into a hidden enclosure. CG-3 goes on from the cohort that now has that position.
        Cohort visible = given.isRemoved ? null : given.window().at(given.position());
        Cohort from = visible == null ? given : visible;
        if (!setsOrigin && !clearsOrigin) {
            return search(from, state);
        }
        Cohort outer = state.origin;
        state.origin = clearsOrigin ? null : from;
        boolean holds = search(from, state);
        state.origin = outer;
        return holds;
    }

    abstract boolean search(Cohort from, RuleState state);

    /** The result when there is no cohort to test. */
    final boolean holdsNowhere(RuleState state) {
        return not && link == null;
    }

    /** Whether the cohort passes this step's own test. */
    final boolean passes(Cohort cohort, RuleState state) {
        if (!not) {
            return careful ? condition.all(cohort, state) : condition.any(cohort, state);
        }
        Bindings before = state.bindings;
        boolean matches = careful ? condition.first(cohort, state) : condition.any(cohort, state);
        state.bindings = before;
        return !matches;
    }

    /** Tests the cohort and what is linked from there. A failure takes back the text that it has captured. */
    final int tryAt(Cohort cohort, RuleState state) {
        Bindings before = state.bindings;
        int outcome = attempt(cohort, state);
        if (outcome != HELD) {
            state.dropCapturesSince(before);
        }
        return outcome;
    }

    /** Tests the cohort and what is linked from there. Only a step that unifies takes back a unification. */
    final int attempt(Cohort cohort, RuleState state) {
        state.countStep();
        if (!not && condition.isRuledOut(cohort)) {
            return MISSED;
        }
        if (!not && careful && state.capturing) {
            return tryAllReadings(cohort, state);
        }
        return !not && condition.unifies() && !isLast(state) ? tryEachReading(cohort, state) : tryOnce(cohort, state);
    }

    private int tryOnce(Cohort cohort, RuleState state) {
        return !passes(cohort, state) ? MISSED : accept(cohort, state) ? HELD : LINK_FAILED;
    }

    /** Makes a careful test in CG-3's order, which shows in the bindings: the link follows the first reading. */
    private int tryAllReadings(Cohort cohort, RuleState state) {
        int outcome = MISSED;
        for (LiveReading reading : condition.readings(cohort, state)) {
            if (condition.appliesTo(reading, state)) {
                Bindings before = state.bindings;
                if (!condition.matches(cohort, reading, state)) {
                    return MISSED;
                }
                if ((outcome == MISSED || condition.unifies()) && !accept(cohort, state)) {
                    state.bindings = condition.unifies() ? before : state.bindings;
                    return LINK_FAILED;
                }
                outcome = HELD;
            }
        }
        return outcome;
    }

    /** Tries each reading in turn, since another may bind the variables to suit the rest of the chain. */
    private int tryEachReading(Cohort cohort, RuleState state) {
        Bindings before = state.bindings;
        List<LiveReading> readings = condition.readings(cohort, state);
        int outcome = MISSED;
        for (int i = -1; i < readings.size(); i++) {
            if (i < 0 ? condition.matchesOwnTags(cohort, state) : condition.matches(cohort, readings.get(i), state)) {
                state.countStep();
                boolean committed = state.bindings.hasCommitmentSince(before);
                if (accept(cohort, state)) {
                    return HELD;
                }
                outcome = LINK_FAILED;
                state.bindings = before;
                if (committed) {
                    break;
                }
            }
        }
        return outcome;
    }

    /** Leaves this step's marks on a cohort that has passed, and goes on from it. */
    final boolean accept(Cohort cohort, RuleState state) {
        if (setsMark) {
            state.mark = cohort;
        }
        if (attaches) {
            state.attachment = cohort;
            state.attachmentCondition = condition;
            state.attachesAll = careful;
        }
        if (chooses) {
            state.chosen = cohort;
        }
        if (state.pending == null || state.entry != null) {
            return proceed(cohort, state);
        }
        state.entry = cohort;
        boolean holds = proceed(cohort, state);
        state.entry = null;
        return holds;
    }

    /** Whether a scan must not look for another match after failing at this cohort. */
    final boolean commitsTo(Cohort cohort, int outcome, RuleState state) {
        return commits && (outcome == LINK_FAILED || (careful && matchesInPart(cohort, state)));
    }

    /** Whether some reading matches where a careful test has failed. The last step of a chain keeps what it binds. */
    final boolean matchesInPart(Cohort cohort, RuleState state) {
        Bindings before = state.bindings;
        boolean matches = condition.any(cohort, state);
        state.bindings = not || !isLast(state) ? before : state.bindings.withoutCapturesSince(before);
        return matches;
    }

    /** Whether a scan ends after this cohort. {@code NOT} turns the barriers round too, and inside a template it
     * makes them count only where the test that is linked to the template holds. */
    final boolean isBarrier(Cohort cohort, RuleState state) {
        return !unbarred && matchesBarrier(cohort, state) && (!not || resume(cohort, state));
    }

    final boolean matchesBarrier(Cohort cohort, RuleState state) {
        Bindings before = state.bindings;
        boolean matches = testBarrier(cohort, state);
        state.bindings = not ? before : state.bindings.withoutCapturesSince(before);
        return matches;
    }

    /** Tests the barriers, and keeps what they capture. CG-3 does so at the cohort where a scan succeeds. */
    final boolean testBarrier(Cohort cohort, RuleState state) {
        return (barrier != null && barrier.anyReading(cohort, state) != not)
                || (carefulBarrier != null
                        && (not ? !carefulBarrier.first(cohort, state) : carefulBarrier.all(cohort, state)));
    }

    /** The cohort that {@code S} tests. CG-3 looks for it, by its position, in the window that the step has reached. */
    static @Nullable Cohort selfBeside(Cohort reached, Cohort from) {
        return reached.window().at(from.position());
    }

    boolean isOutOfBounds(Cohort cohort, RuleState state) {
        return cohort == state.origin && cohort.position() != 0;
    }

    /** The cohort at a position of the window, or the nearest of the next window if the step may go there. */
    final @Nullable Cohort reach(Window window, int position) {
        if (position < 0) {
            return spansLeft && window.previous != null ? window.previous.last() : null;
        }
        if (position >= window.size()) {
            return spansRight && window.next != null ? window.next.get(0) : null;
        }
        return window.get(position);
    }

    /** Adds the requirements of a step that ends at these offsets. */
    final void require(Offsets at, List<Requirement> requirements) {
        if (spansLeft || spansRight) {
            return;
        }
        if (!not) {
            condition.addRequirement(at, requirements);
        }
        if (link != null) {
            link.addRequirements(at, requirements);
        }
    }
}
