package org.fsig.tagger;

import java.util.List;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;

/**
 * Turns the weights' probability of a choice into the chance that the choice is right, by logistic regression on its
 * log odds (Platt 1999).
 *
 * @param ofOverruled is added to the log odds of a choice that rules made against the weights
 */
public record Calibration(float bias, float slope, float ofOverruled) {
    private static final double MAX_LOG_ODDS = 12;
    private static final int SWEEPS = 100;

    /** The pull towards changing nothing, which keeps the fit finite on little data. */
    private static final double PRIOR = 1;

    /**
     * The weights' view of a word's chosen part of speech and function.
     *
     * @param isOverruled whether the weights find another pair likelier
     */
    public record Evidence(double probability, boolean isOverruled) {
        private double[] features() {
            double logOdds = Math.log(probability) - Math.log1p(-probability);
            return new double[] {1, Math.max(-MAX_LOG_ODDS, Math.min(MAX_LOG_ODDS, logOdds)), isOverruled ? 1 : 0};
        }
    }

    /** A choice in held-out data, and whether it was right. */
    public record Outcome(Evidence evidence, boolean isRight) {}

    double confidence(Evidence evidence) {
        return predict(new double[] {bias, slope, ofOverruled}, evidence.features());
    }

    private static double predict(double[] weights, double[] features) {
        return 1 / (1 + Math.exp(-weights[0] * features[0] - weights[1] * features[1] - weights[2] * features[2]));
    }

    /** Fits the outcomes by Newton's method, one weight at a time. */
    public static Calibration fit(List<Outcome> outcomes) {
        double[] neutral = {0, 1, 0};
        double[] weights = neutral.clone();
        double[][] features =
                outcomes.stream().map(each -> each.evidence().features()).toArray(double[][]::new);
        for (int step = 0; step < SWEEPS * weights.length; step++) {
            int which = step % weights.length;
            double gradient = PRIOR * (neutral[which] - weights[which]);
            double curvature = PRIOR;
            for (int i = 0; i < features.length; i++) {
                double predicted = predict(weights, features[i]);
                gradient += ((outcomes.get(i).isRight() ? 1 : 0) - predicted) * features[i][which];
                curvature += predicted * (1 - predicted) * features[i][which] * features[i][which];
            }
            // A full step can overshoot while the predictions are all near 0 or 1.
            weights[which] += Math.max(-0.2, Math.min(0.2, gradient / curvature));
        }
        return new Calibration((float) weights[0], (float) weights[1], (float) weights[2]);
    }

    void write(BinaryWriter out) {
        out.writeFloat(bias);
        out.writeFloat(slope);
        out.writeFloat(ofOverruled);
    }

    static Calibration read(BinaryReader in) {
        return new Calibration(in.readFloat(), in.readFloat(), in.readFloat());
    }
}
