package org.fsig.base;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class BitsTest {
    @Test
    void theLowestBitIsFoundInEveryPlace() {
        var random = new Random(1);
        for (int place = 0; place < Long.SIZE; place++) {
            assertEquals(place, Bits.lowest((random.nextLong() | 1) << place));
        }
    }
}
