package org.fsig.cg3.rules;

import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;

/** Is told what rules do. */
public interface RuleListener {
    RuleListener NONE = new RuleListener() {};

    /** The rule has changed the cohort, or something around it. */
    default void applied(RuleHead rule, Cohort cohort) {}

    default void removed(RuleHead rule, Cohort cohort, LiveReading reading) {}
}
