package org.fsig.cg3.sets;

import java.util.List;

/** The context that a set may need besides the reading that it is matched against. Each thread has its own. */
public abstract class MatchState {
    public Bindings bindings = Bindings.NONE;

    /** Whether the rule can make use of text that patterns capture. */
    public boolean capturing;

    /** The text between the reading's cohort and the next. */
    protected abstract String textAfterCohort();

    /** All readings of the cohort that is being matched. */
    protected abstract List<TagLine> linesOfCohort();

    protected abstract boolean isAt(Landmark landmark);
}
