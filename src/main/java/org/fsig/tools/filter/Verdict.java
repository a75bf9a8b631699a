package org.fsig.tools.filter;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a filter finds about one hypothesis.
 *
 * @param score lower is more grammatical; infinite if a context-free grammar rejects the hypothesis
 * @param rejection null if the hypothesis passes. It is computed only if someone asks why
 */
public record Verdict(double score, @Nullable Supplier<Rejection> rejection) {
    public static Verdict pass(double score) {
        return new Verdict(score, null);
    }

    public boolean passes() {
        return rejection == null;
    }

    /** Why the hypothesis fails, as a phrase for the user; nothing if it passes. */
    public Optional<String> objection() {
        return Optional.ofNullable(rejection).map(why -> why.get().summary());
    }

    public List<Violation> violations() {
        return rejection == null ? List.of() : rejection.get().violations();
    }

    /** The verdict of two checks: the scores add up, and the first rejection counts. */
    public Verdict and(Verdict other) {
        return new Verdict(score + other.score, rejection != null ? rejection : other.rejection);
    }

    /** Why a hypothesis fails. There are no violations if it is a context-free grammar that objects. */
    public record Rejection(String summary, List<Violation> violations) {}
}
