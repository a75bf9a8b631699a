package org.fsig.tagger.neural.kernel;

import java.util.ArrayList;
import java.util.List;
import org.fsig.tagger.neural.kernel.ByteNetwork.Block;

/** The forward pass in plain Java. A product is a sum of rows, and skips the zeros that most states are. */
final class PlainForwardPass implements Kernel.ForwardPass {
    private final ByteNetwork network;
    private final List<PlainLayer> layers = new ArrayList<>();
    private final Block output;
    private final PairedMatrix outputFromInput;
    private final PairedMatrix outputFromStates;

    PlainForwardPass(ByteNetwork network) {
        this.network = network;
        List<Block> blocks = network.blocks();
        for (int cell = 0; cell + 1 < blocks.size(); cell += 2) {
            layers.add(new PlainLayer(network, blocks.get(cell), blocks.get(cell + 1)));
        }
        output = blocks.get(blocks.size() - 1);
        outputFromInput = PairedMatrix.halves(output.fromInput(), 0);
        outputFromStates = PairedMatrix.halves(output.fromStates(), 0);
    }

    /** One layer reads the whole batch before the next starts, so that its weights stay in the processor's cache. */
    @Override
    public void run(Activations batch) {
        batch.requireReadyFor(network);
        for (PlainLayer layer : layers) {
            layer.run(batch);
        }
        int half = output.bias().length / 2;
        int[] left = new int[half];
        int[] right = new int[half];
        int[] scratch = new int[half];
        var vector = new SparseVector();
        float[][] ofInputs = new float[batch.inputCount][];
        for (int input = 0; input < ofInputs.length; input++) {
            vector.clear().append(batch.inputs, input, network.inputLength());
            outputFromInput.multiply(vector, left, right, scratch);
            ofInputs[input] = new float[2 * half];
            scale(left, right, output.fromInput().scales, batch.units[input], output.bias(), ofInputs[input]);
        }
        float[][] outputs = batch.outputRows();
        for (int word = 0; word < batch.words; word++) {
            vector.clear().append(batch.given, word, network.givenLength());
            vector.append(batch.top, word, 2 * network.stateLength());
            outputFromStates.multiply(vector, left, right, scratch);
            scale(left, right, output.fromStates().scales, 1, ofInputs[batch.inputOfWord[word]], outputs[word]);
        }
    }

    private static void scale(int[] left, int[] right, float[] scales, float unit, float[] start, float[] sums) {
        for (int j = 0, k = left.length; j < left.length; j++, k++) {
            sums[j] = start[j] + left[j] * scales[j] * unit;
            sums[k] = start[k] + right[j] * scales[k] * unit;
        }
    }
}
