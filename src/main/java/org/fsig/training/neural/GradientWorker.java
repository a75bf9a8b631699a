package org.fsig.training.neural;

import static org.fsig.training.neural.Example.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.fsig.tagger.neural.LinkWeights;
import org.fsig.tagger.neural.Matrix;
import org.fsig.tagger.neural.kernel.Kernel;
import org.fsig.training.neural.Example.Input;
import org.fsig.training.neural.Example.Target;

/** Computes the gradient of one batch at a time. Each thread of training has one. */
final class GradientWorker {
    /** The treebank is read many times over, so it needs more dropout than the extra data. */
    private static final Regime GOLD = new Regime(1, 0.18f, 0.28f, 0.2f);

    private static final Regime EXTRA = new Regime(0.6f, 0.06f, 0.08f, 0.05f);

    /** The L1 penalty on states. */
    private static final float SPARSITY = 0.0008f;

    /** The share of words whose rivals are all tag sets, so that readings from other analysers are ranked well too. */
    private static final float OPEN_SHARE = 0.2f;

    /**
     * The share of sentences whose links are learnt without the gold functions, which teaches the layers below more.
     */
    private static final float UNLABELLED_SHARE = 0.3f;

    final Parameters gradient;
    final Matrix embeddingGradient;

    /** The rows of the embedding gradient that are not zero. */
    final BitSet touched = new BitSet();

    private final TrainingSet data;
    private final Parameters weights;
    private final Parameters transposed;
    private final LinkWeights links;
    private final Matrix embeddings;
    private final SplittableRandom random;
    private final Products products;
    private final BatchPass pass;
    private final BatchPass linkPass;
    private final TagLoss tagLoss;
    private final LinkLoss linkLoss;
    private final Dropout inputDropout;

    // By word.
    private final float[][] vectors = new float[Batch.CAPACITY][];
    private final IntArrayList[] keptFeatures = new IntArrayList[Batch.CAPACITY];
    private final float[][] sides;

    GradientWorker(
            TrainingSet data,
            Parameters weights,
            Parameters transposed,
            LinkWeights links,
            Matrix embeddings,
            Kernel kernel,
            long seed) {
        this.data = data;
        this.weights = weights;
        this.transposed = transposed;
        this.links = links;
        this.embeddings = embeddings;
        random = new SplittableRandom(seed);
        gradient = weights.zeros(false);
        embeddingGradient = embeddings.zeros(false);
        products = new Products(kernel);
        pass = new BatchPass(weights.network(), transposed.network(), gradient.network(), products, random);
        linkPass = new BatchPass(weights.links(), transposed.links(), gradient.links(), products, random);
        tagLoss = new TagLoss(data.labels.output, data.labels.tagSets, gradient);
        linkLoss = new LinkLoss(links, transposed, gradient);
        inputDropout = new Dropout(weights.network().inputs(), random);
        sides = new float[Batch.CAPACITY][weights.sides().width()];
        Arrays.setAll(keptFeatures, unused -> new IntArrayList());
    }

    /** Adds to the gradients, and returns the unweighted loss. */
    double learn(Batch batch) {
        Regime regime = batch.extra ? EXTRA : GOLD;
        Target[] words = batch.sentences.stream()
                .flatMap(sentence -> sentence.targets().stream())
                .toArray(Target[]::new);
        embed(words, regime);
        pass.forward(batch, regime.layerDropout());
        float[] shifts = batch.extra ? data.shiftsOfExtra : new float[data.labels.tagSets.count()];
        double loss = 0;
        for (int word = 0; word < words.length; word++) {
            boolean open = random.nextFloat() < OPEN_SHARE;
            loss += tagLoss.add(words[word], word, open, regime.weight(), shifts, pass.outputs(), pass.ofOutputs());
        }
        if (!data.labels.relations.isEmpty()) {
            learnAuxiliaryTasks(words, regime);
            loss += learnLinks(batch, regime);
        }
        pass.backward(batch, SPARSITY * regime.weight());
        backwardEmbeddings(words.length, regime);
        return loss;
    }

    private void embed(Target[] words, Regime regime) {
        float[] noVector = new float[data.vectors.width()];
        Products.clear(pass.inputs, words.length);
        for (int word = 0; word < words.length; word++) {
            Input input = words[word].input();
            keptFeatures[word].clear();
            for (int feature : input.features()) {
                if (random.nextFloat() >= regime.featureDropout()) {
                    keptFeatures[word].add(feature);
                    Matrix.add(pass.inputs[word], embeddings.rows[feature]);
                }
            }
            boolean hasVector = input.vector() != NONE && random.nextFloat() >= regime.featureDropout();
            vectors[word] = hasVector ? data.vectors.rows[input.vector()] : noVector;
        }
        products.add(vectors, weights.fromVectors(), pass.inputs, words.length);
        scale(pass.inputs, words.length, 1 / (1 - regime.featureDropout()));
        inputDropout.forward(pass.inputs, words.length, regime.inputDropout());
    }

    private void backwardEmbeddings(int count, Regime regime) {
        inputDropout.backward(pass.ofInputs, count);
        scale(pass.ofInputs, count, 1 / (1 - regime.featureDropout()));
        products.setInputs(vectors, count);
        products.addGradient(pass.ofInputs, gradient.fromVectors(), count);
        for (int word = 0; word < count; word++) {
            for (int i = 0; i < keptFeatures[word].size(); i++) {
                touched.set(keptFeatures[word].getInt(i));
                Matrix.add(embeddingGradient.rows[keptFeatures[word].getInt(i)], pass.ofInputs[word]);
            }
        }
    }

    private void learnAuxiliaryTasks(Target[] words, Regime regime) {
        Products.clear(sides, words.length);
        products.add(pass.topLayer(), weights.sides(), sides, words.length);
        for (int word = 0; word < words.length; word++) {
            data.auxiliary.toGradient(words[word].sideLabels(), regime.weight(), sides[word]);
        }
        products.setInputs(pass.topLayer(), words.length);
        products.addGradient(sides, gradient.sides(), words.length);
        products.add(sides, transposed.sides(), pass.ofTopLayer(), words.length);
    }

    private double learnLinks(Batch batch, Regime regime) {
        int states = pass.topLayer()[0].length;
        Products.clear(linkPass.inputs, batch.words());
        for (int number = 0; number < batch.sentences.size(); number++) {
            int start = batch.start(number);
            for (int word = start; word < batch.start(number + 1); word++) {
                System.arraycopy(pass.topLayer()[word], 0, linkPass.inputs[word], 0, states);
            }
            if (random.nextFloat() >= UNLABELLED_SHARE) {
                int[] places = links.placesOfChoices(batch.sentences.get(number).words());
                for (int at = 0; at < places.length; at++) {
                    if (places[at] != LinkWeights.NO_PLACE) {
                        linkPass.inputs[start + at / LinkWeights.CHOICES][states + places[at]] = LinkWeights.CHOSEN;
                    }
                }
            }
        }
        linkPass.forward(batch, regime.layerDropout());
        double loss = 0;
        for (int number = 0; number < batch.sentences.size(); number++) {
            int from = batch.start(number);
            int to = batch.start(number + 1);
            loss += linkLoss.add(
                    batch.sentences.get(number),
                    regime.weight(),
                    Arrays.copyOfRange(linkPass.outputs(), from, to),
                    Arrays.copyOfRange(linkPass.ofOutputs(), from, to));
        }
        linkPass.backward(batch, SPARSITY * regime.weight());
        for (int word = 0; word < batch.words(); word++) {
            Matrix.add(pass.ofTopLayer()[word], linkPass.ofInputs[word]);
        }
        return loss;
    }

    private static void scale(float[][] rows, int count, float factor) {
        for (int word = 0; word < count; word++) {
            float[] row = rows[word];
            for (int j = 0; j < row.length; j++) {
                row[j] *= factor;
            }
        }
    }

    /** The weight of a kind of data in the loss, and its rates of dropout. */
    private record Regime(float weight, float featureDropout, float inputDropout, float layerDropout) {}
}
