package org.fsig.cg3.rules;

import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;

/** A listener for the changes that rules make. */
public interface RuleListener {
    RuleListener NONE = new RuleListener() {};

    /** Called when a rule has changed the cohort, or something around it. */
    default void applied(RuleHead rule, Cohort cohort) {}

    default void removed(RuleHead rule, Cohort cohort, LiveReading reading) {}
}
