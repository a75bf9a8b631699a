package org.fsig.training.neural;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.fsig.tagger.neural.BiLstm;
import org.fsig.tagger.neural.Matrix;
import org.fsig.tagger.neural.kernel.Kernel;

/** Runs the training network on raw input vectors. Sentences must come longest first. */
public final class TrainingPasses {
    private TrainingPasses() {}

    public static float[][] outputs(BiLstm network, List<float[][]> sentences) {
        BatchPass pass = passOver(network, network.zeros(false), sentences);
        pass.forward(batchOf(sentences), 0);
        return pass.outputs();
    }

    static Batch batchOf(List<float[][]> sentences) {
        return new Batch(
                sentences.stream()
                        .map(words -> new Example(List.of(), Collections.nCopies(words.length, null)))
                        .toList(),
                false);
    }

    static BatchPass passOver(BiLstm network, BiLstm gradient, List<float[][]> sentences) {
        BiLstm transposed = network.zeros(true);
        for (int number = 0; number < network.matrices().size(); number++) {
            float[][] rows = network.matrices().get(number).rows;
            Matrix.transpose(rows, rows.length, transposed.matrices().get(number).rows);
        }
        var pass = new BatchPass(network, transposed, gradient, new Products(Kernel.PLAIN), new SplittableRandom(1));
        int row = 0;
        for (float[][] sentence : sentences) {
            System.arraycopy(sentence, 0, pass.inputs, row, sentence.length);
            row += sentence.length;
        }
        return pass;
    }
}
