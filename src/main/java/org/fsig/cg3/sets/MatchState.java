package org.fsig.cg3.sets;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The context that a set may need besides the reading that it is matched against. Each thread has its own. */
public abstract class MatchState {
    public Bindings bindings = Bindings.NONE;

    /** Whether the rule can make use of text that patterns capture. */
    public boolean capturing;

    /** How many {@code SET:} tags are being matched, one within another. */
    int openReferences;

    /** The text between the reading's cohort and the next. */
    protected abstract String textAfterCohort();

    /** All readings of the cohort that is being matched. */
    protected abstract List<TagLine> linesOfCohort();

    /** The grammar's variables. One that has been removed may have the value null. */
    protected abstract Map<String, @Nullable String> variables();

    /** The reading that the rule is being tried on. */
    protected abstract @Nullable TagLine targetLine();

    protected abstract boolean isAt(Landmark landmark);
}
