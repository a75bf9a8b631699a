package org.fsig.base;

import org.jspecify.annotations.Nullable;

/** Input is well formed but past a stated limit. */
public final class LimitException extends ProblemException {
    public LimitException(@Nullable Place place, String problem) {
        super(place, problem);
    }

    public LimitException(String problem) {
        super(null, problem);
    }
}
