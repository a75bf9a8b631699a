package org.fsig.tagger.neural;

import java.util.List;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.tagger.morphology.Analysis;
import org.fsig.tagger.neural.kernel.Kernel;
import org.jspecify.annotations.Nullable;

/** All that ranking has learnt. Immutable once trained. */
public final class Weights {
    /** Version 2 added the word vectors, the functions of each tag set and the links. */
    public static final int VERSION = 2;

    final BiLstm network;
    final OutputLayer output;
    final @Nullable LinkWeights links;

    private final Embeddings features;

    /** Weights of version 1 must give the output that they always gave, so they are not rounded. */
    private final boolean exact;

    /** The pretrained word vectors, already projected to the width of the features, by {@link Analysis#key}. */
    private final Embeddings words;

    public Weights(
            Embeddings features, Embeddings words, BiLstm network, OutputLayer output, @Nullable LinkWeights links) {
        this(features, words, network, output, links, false);
    }

    private Weights(
            Embeddings features,
            Embeddings words,
            BiLstm network,
            OutputLayer output,
            @Nullable LinkWeights links,
            boolean exact) {
        this.exact = exact;
        this.features = features;
        this.words = words;
        this.network = network;
        this.output = output;
        this.links = links;
    }

    /** The function tags that it can give. */
    public List<String> functions() {
        return output.functions;
    }

    /** Whether it can give dependency links: it is not of version 1, and its treebank had trees. */
    public boolean hasLinks() {
        return links != null;
    }

    /** The network that ranks readings. It takes some milliseconds to make. */
    TaggingNetwork prepareNetwork() {
        return exact ? TaggingNetwork.exact(network) : TaggingNetwork.rounded(network);
    }

    /** The network's input for a form. */
    float[] embed(Kernel kernel, Analysis analysis) {
        float[] sum = new float[network.inputs()];
        for (int feature : analysis.features()) {
            features.addTo(kernel, sum, feature);
        }
        words.addTo(kernel, sum, analysis.key());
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

    public static Weights read(BinaryReader in, int version) {
        Embeddings features = Embeddings.read(in, version);
        BiLstm network = BiLstm.read(in);
        OutputLayer output = OutputLayer.read(in, version);
        if (version == 1) {
            return new Weights(features, Embeddings.NONE, network, output, null, true);
        }
        Embeddings words = Embeddings.read(in, version);
        return new Weights(features, words, network, output, in.readBoolean() ? LinkWeights.read(in) : null);
    }
}
