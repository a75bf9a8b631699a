package org.fsig.automata;

import org.fsig.base.Place;
import org.fsig.base.ProblemException;
import org.jspecify.annotations.Nullable;

/** Work outgrew its {@link Budget}. The layer that knows what the work was for names it, with {@link #naming}. */
public final class BudgetException extends ProblemException {
    private final long limit;

    BudgetException(long limit) {
        this(null, "the work", limit);
    }

    private BudgetException(@Nullable Place place, String work, long limit) {
        super(place, work + " outgrew its budget of " + limit + " steps");
        this.limit = limit;
    }

    /** Copies this exception with a name for the work that failed, such as {@code "the component NP"}. */
    public BudgetException naming(String work) {
        return new BudgetException(null, work, limit);
    }

    /** Copies this exception with a place in the input and a name for the work, such as {@code "rule 'x'"}. */
    public BudgetException naming(Place place, String work) {
        return new BudgetException(place, work, limit);
    }
}
