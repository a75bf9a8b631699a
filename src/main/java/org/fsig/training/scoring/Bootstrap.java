package org.fsig.training.scoring;

import java.util.Arrays;
import java.util.SplittableRandom;

/** How far a gain might move on another sample of the same kind of text, by the paired bootstrap (Efron 1979). */
public final class Bootstrap {
    private static final int RESAMPLES = 1000;

    /** The resamples that lie beyond each end of a 95% interval. */
    private static final int TAIL = RESAMPLES / 40;

    private Bootstrap() {}

    /** A sum, and the 95% interval around it. */
    public record Interval(long sum, long low, long high) {}

    /** Resamples the gains of the sentences, which include those that did not change. It is deterministic. */
    public static Interval ofSum(long[] gains) {
        var random = new SplittableRandom(1);
        long[] sums = new long[RESAMPLES];
        for (int resample = 0; resample < RESAMPLES; resample++) {
            for (int draw = 0; draw < gains.length; draw++) {
                sums[resample] += gains[random.nextInt(gains.length)];
            }
        }
        Arrays.sort(sums);
        return new Interval(Arrays.stream(gains).sum(), sums[TAIL], sums[RESAMPLES - 1 - TAIL]);
    }
}
