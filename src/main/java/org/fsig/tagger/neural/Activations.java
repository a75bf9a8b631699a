package org.fsig.tagger.neural;

import org.fsig.tagger.neural.LinearMap.Projection;
import org.fsig.tagger.neural.kernel.SparseVector;

/** What one sentence gives to a {@link ForwardPass}, and what it gets back. */
final class Activations {
    /** The start of each block's sums, by word and block. The caller fills the array. */
    final Projection[][] projections;

    /** The inputs that are not in the projections, by part and word. The caller fills the array. */
    final SparseVector[][] inputs;

    /** Each word's outputs. */
    final float[][] outputs;

    /** By direction and word: the states of the top layer. There are no directions unless they are kept. */
    final SparseVector[][] states;

    Activations(int length, int parts, boolean keepsStates) {
        projections = new Projection[length][];
        inputs = new SparseVector[parts][length];
        outputs = new float[length][];
        states = new SparseVector[keepsStates ? 2 : 0][length];
    }

    int length() {
        return outputs.length;
    }
}
