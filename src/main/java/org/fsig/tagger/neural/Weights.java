package org.fsig.tagger.neural;

import java.util.List;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.tagger.morphology.Analysis;
import org.jspecify.annotations.Nullable;

/** The learnt parameters of the networks. Immutable once trained. */
public final class Weights {
    final BiLstm network;
    final OutputLayer output;
    final @Nullable LinkWeights links;

    private final Embeddings features;

    /** The pretrained word vectors, already projected to the width of the features, by {@link Analysis#key}. */
    private final Embeddings words;

    public Weights(
            Embeddings features, Embeddings words, BiLstm network, OutputLayer output, @Nullable LinkWeights links) {
        this.features = features;
        this.words = words;
        this.network = network;
        this.output = output;
        this.links = links;
    }

    /** The function tags that the network can give. */
    public List<String> functions() {
        return output.functions;
    }

    /** Whether the weights can give dependency links, which they learn only from a treebank with trees. */
    public boolean hasLinks() {
        return links != null;
    }

    /** The network's input for a form. */
    float[] embed(Analysis analysis) {
        float[] sum = new float[network.inputs()];
        features.addTo(sum, analysis.features());
        words.addTo(sum, analysis.key());
        return sum;
    }

    public void write(BinaryWriter out) {
        features.write(out);
        network.write(out);
        output.write(out);
        words.write(out);
        out.writeBoolean(links != null);
        if (links != null) {
            links.write(out);
        }
    }

    public static Weights read(BinaryReader in) {
        Embeddings features = Embeddings.read(in);
        BiLstm network = BiLstm.read(in);
        OutputLayer output = OutputLayer.read(in);
        Embeddings words = Embeddings.read(in);
        return new Weights(features, words, network, output, in.readBoolean() ? LinkWeights.read(in) : null);
    }
}
