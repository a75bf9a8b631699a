package org.fsig.tagger.neural;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class SoftmaxTest {
    @Test
    void aWeightIsTheExponentialUntilItIsNegligible() {
        for (float cost = 0; cost < 9; cost += 0.0037f) {
            assertEquals(1, Softmax.weightOf(cost) / Math.exp(-cost), 2e-6);
        }
        assertEquals(0, Softmax.weightOf(9));
        assertEquals(0, Softmax.weightOf(Float.POSITIVE_INFINITY));
    }
}
