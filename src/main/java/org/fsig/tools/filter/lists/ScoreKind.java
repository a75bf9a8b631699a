package org.fsig.tools.filter.lists;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** What the scores of an n-best list mean. */
public enum ScoreKind {
    /** Costs: lower is better. */
    COST,

    /** Log likelihoods or log probabilities: higher is better. */
    LOG,

    /** Probabilities or confidences: higher is better. */
    PROBABILITY,

    /** The kind that the order of the list shows. */
    AUTO;

    /** The cost of a hypothesis that its recogniser gave no chance. It is finite, so that it is ranked and not lost. */
    public static final double HOPELESS = 1e12;

    /** The order shows a direction if this many steps go that way for each that goes the other. */
    private static final int MAJORITY = 9;

    /** The steps from which rising negative scores count as costs. With fewer, they may be unsorted log scores. */
    private static final int MIN_NEGATIVE_RISES = 6;

    /**
     * The kind that some scores show; {@link #AUTO} if their order contradicts itself or their signs; or nothing if no
     * two rivals differ.
     *
     * @param utterances the scores of each utterance, in the order of the list
     */
    static Optional<ScoreKind> shownBy(List<double[]> utterances) {
        long rises = 0;
        long falls = 0;
        for (double[] scores : utterances) {
            for (int i = 1; i < scores.length; i++) {
                rises += scores[i] > scores[i - 1] ? 1 : 0;
                falls += scores[i] < scores[i - 1] ? 1 : 0;
            }
        }
        if (rises + falls == 0) {
            return Optional.empty();
        }
        DoubleSummaryStatistics all =
                utterances.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
        if (falls >= MAJORITY * rises) {
            return Optional.of(all.getMin() >= 0 && all.getMax() <= 1 ? PROBABILITY : LOG);
        }
        return Optional.of(
                rises >= MAJORITY * falls && (all.getMax() > 0 || rises >= MIN_NEGATIVE_RISES) ? COST : AUTO);
    }

    /** A score as a cost. Under {@link #AUTO} no rival has another score, so the sign only decides what is printed. */
    double costOf(double score) {
        double cost =
                switch (this) {
                    case COST -> score;
                    case LOG -> -score;
                    case PROBABILITY -> -Math.log(Math.max(0, score));
                    case AUTO -> Math.abs(score);
                };
        return Math.max(-HOPELESS, Math.min(HOPELESS, cost));
    }
}
