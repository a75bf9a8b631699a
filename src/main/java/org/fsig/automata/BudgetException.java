package org.fsig.automata;

/** Work outgrew its {@link Budget}. The layer that knows what the work was for names it, with {@link #naming}. */
public final class BudgetException extends RuntimeException {
    private final long limit;

    BudgetException(long limit) {
        this("the work", limit);
    }

    private BudgetException(String work, long limit) {
        super(work + " outgrew its budget of " + limit + " steps");
        this.limit = limit;
    }

    /** The same failure, as that of the given work: for example {@code "a.fsig:3: rule 'x'"}. */
    public BudgetException naming(String work) {
        return new BudgetException(work, limit);
    }
}
