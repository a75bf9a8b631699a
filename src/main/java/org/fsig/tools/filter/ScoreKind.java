package org.fsig.tools.filter;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** What the scores of an n-best list mean. */
public enum ScoreKind {
    /** Costs: lower is better. */
    COST,

    /** Log likelihoods or log probabilities: higher is better. */
    LOG,

    /** The kind that the form of the lines shows. Otherwise the scores are log scores, unless one is positive. */
    AUTO;

    /** Turns the score of a hypothesis into a cost. The rivals are all the hypotheses for its utterance. */
    ToDoubleFunction<Hypothesis> costsAmong(List<Hypothesis> rivals) {
        boolean nonePositive = rivals.stream().allMatch(rival -> rival.score() <= 0);
        return hypothesis -> {
            ScoreKind kind = this == AUTO ? hypothesis.kind() : this;
            return (kind == AUTO ? nonePositive : kind == LOG) ? -hypothesis.score() : hypothesis.score();
        };
    }
}
