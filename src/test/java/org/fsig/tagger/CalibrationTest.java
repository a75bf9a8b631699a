package org.fsig.tagger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Random;
import java.util.stream.Stream;
import org.fsig.tagger.Calibration.Evidence;
import org.fsig.tagger.Calibration.Outcome;
import org.junit.jupiter.api.Test;

class CalibrationTest {
    @Test
    void recoversTheLawThatMadeTheOutcomes() {
        var law = new Calibration(-0.5f, 0.6f, 1.2f);
        var random = new Random(1);
        Calibration fitted = Calibration.fit(Stream.generate(() -> {
                    double probability = 1 / (1 + Math.exp(-4 - 4 * random.nextGaussian()));
                    var evidence = new Evidence(probability, probability < 0.5 && random.nextBoolean());
                    return new Outcome(evidence, random.nextDouble() < law.confidence(evidence));
                })
                .limit(8000)
                .toList());
        assertEquals(law.bias(), fitted.bias(), 0.15);
        assertEquals(law.slope(), fitted.slope(), 0.05);
        assertEquals(law.ofOverruled(), fitted.ofOverruled(), 0.3);
    }

    @Test
    void staysFiniteWhereEveryChoiceWasRight() {
        Calibration fitted = Calibration.fit(Collections.nCopies(50, new Outcome(new Evidence(1, false), true)));
        assertTrue(fitted.confidence(new Evidence(1, false)) > 0.99);
        assertTrue(fitted.confidence(new Evidence(0, true)) < 0.01);
    }
}
