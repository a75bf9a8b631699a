package org.fsig.base;

import org.jspecify.annotations.Nullable;

/**
 * A failure that the user can do something about. Its message is the place and the problem. Callers that show the two
 * separately take them from here, and never parse the message.
 */
public abstract class ProblemException extends RuntimeException {
    private final @Nullable Place place;
    private final String problem;

    protected ProblemException(@Nullable Place place, String problem) {
        this(place, problem, place == null ? problem : place + ": " + problem);
    }

    /** For a message that says more than the first problem. */
    protected ProblemException(@Nullable Place place, String problem, String message) {
        super(message);
        this.place = place;
        this.problem = problem;
    }

    /** Null if the problem belongs to no place in the input. */
    public @Nullable Place place() {
        return place;
    }

    /** What is wrong, without the place. */
    public String problem() {
        return problem;
    }
}
