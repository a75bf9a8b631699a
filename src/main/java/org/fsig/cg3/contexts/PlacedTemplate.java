package org.fsig.cg3.contexts;

import org.fsig.cg3.window.Cohort;
import org.jspecify.annotations.Nullable;

/** {@code -1 T:NP}: a template whose phrase must lie wholly at or beyond a position. */
public final class PlacedTemplate extends Context {
    private final int offset;
    private final Context phrase;

    /** Places a phrase, which is the template with a scan in place of its first position. */
    public PlacedTemplate(int offset, Context phrase, @Nullable Context link) {
        super(link);
        this.offset = offset;
        this.phrase = phrase;
    }

    @Override
    public boolean holds(Cohort from, RuleState state) {
        RuleState.Continuation outer = state.pending;
        Cohort outerEntry = state.entry;
        var end = new PhraseEnd(from);
        state.pending = new RuleState.Continuation(end, outer);
        state.entry = null;
        // CG-3 also wants the linked tests to end far enough, and tries no other phrase if they do not.
        boolean holds = phrase.holds(from, state) && end.isFarEnough(state.end);
        state.pending = outer;
        state.entry = outerEntry;
        return holds;
    }

    /** Checks both ends of the phrase, and goes on with what is linked to the template. */
    private final class PhraseEnd extends Context {
        private final Cohort start;

        PhraseEnd(Cohort start) {
            super(PlacedTemplate.this.link);
            this.start = start;
        }

        @Override
        public boolean holds(Cohort exit, RuleState state) {
            return isFarEnough(exit) && (state.entry == null || isFarEnough(state.entry)) && proceed(exit, state);
        }

        private boolean isFarEnough(Cohort cohort) {
            int distance = cohort.compareOrder(start);
            return cohort.window() == start.window() && (offset > 0 ? distance >= offset : distance <= offset);
        }
    }
}
