package org.fsig.training;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.fsig.training.scoring.Bootstrap;
import org.junit.jupiter.api.Test;

class BootstrapTest {
    @Test
    void theIntervalIsAboutTwoStandardErrorsWideOnEachSide() {
        // The sum of 400 gains of 1 or -1 has a standard error of about 20.
        long[] gains = IntStream.range(0, 400).mapToLong(i -> i < 210 ? 1 : -1).toArray();
        Bootstrap.Interval interval = Bootstrap.ofSum(gains);
        assertEquals(20, interval.sum());
        assertEquals(-19, interval.low(), 6);
        assertEquals(59, interval.high(), 6);
    }
}
