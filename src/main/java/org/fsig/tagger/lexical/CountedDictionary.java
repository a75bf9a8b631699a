package org.fsig.tagger.lexical;

import java.util.List;
import java.util.function.Supplier;
import org.fsig.base.BinaryFormat;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.base.Lazy;
import org.fsig.document.Sentence;
import org.fsig.tagger.morphology.Analyzer;

/** The part of a model that serves without the network. It is unpacked on first use. Safe to share among threads. */
public final class CountedDictionary {
    private static final BinaryFormat FORMAT = new BinaryFormat("model's word counts", "\u0089FSC\r\n", 1);

    private final Supplier<LexicalCounts> counts;
    private final Supplier<LexicalWeights> weights;
    private final Analyzer analyzer;

    private CountedDictionary(Supplier<LexicalCounts> source, Analyzer analyzer) {
        this.analyzer = analyzer;
        counts = new Lazy<>(source);
        weights = new Lazy<>(() -> new LexicalWeights(counts.get(), analyzer));
    }

    /** Counts a treebank in which each word has one reading. The analyser must have been trained on it. */
    public static CountedDictionary count(List<Sentence> treebank, Analyzer analyzer) {
        return new CountedDictionary(() -> LexicalCounts.count(treebank, analyzer), analyzer);
    }

    public static CountedDictionary read(BinaryReader in, Analyzer analyzer, String file) {
        byte[] bytes = in.readBytes();
        return new CountedDictionary(
                () -> FORMAT.readVersioned(bytes, file, (part, version) -> LexicalCounts.read(part)), analyzer);
    }

    public void write(BinaryWriter out) {
        out.writeBytes(FORMAT.write(counts.get()::write));
    }

    public LexicalWeights weights() {
        return weights.get();
    }

    /** The weights as they would be if these sentences of the model's treebank had not been counted. */
    public LexicalWeights weightsWithout(List<Sentence> part) {
        return new LexicalWeights(counts.get().without(part, analyzer), analyzer);
    }

    /** Whether the model was trained on most of these sentences, as far as the longer ones tell. */
    public boolean hasCounted(List<Sentence> sentences) {
        return 2 * sentences.stream().filter(counts.get()::hasCounted).count()
                > sentences.stream().filter(LexicalCounts::isTelling).count();
    }
}
