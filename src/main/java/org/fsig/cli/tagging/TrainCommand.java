package org.fsig.cli.tagging;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fsig.base.LineReader;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.PositiveNumber;
import org.fsig.cli.options.RuleOptions;
import org.fsig.cli.options.TreebankOptions;
import org.fsig.document.Sentence;
import org.fsig.rules.RuleSet;
import org.fsig.tagger.Model;
import org.fsig.training.ModelTrainer;
import org.fsig.training.neural.TrainingData;
import org.fsig.training.neural.WordVectors;
import org.fsig.training.treebank.Treebank;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fsig train}. */
@Command(
        description = "Learns a tokeniser, a lexicon, weights and dependency links from a treebank. Any --rules are"
                + " stored in the model, as its default grammar.",
        footer = "%nExample:%n  fsig train train.conllu -o my.model")
public final class TrainCommand implements Runnable {
    private final Console console;

    @Mixin
    private final TreebankOptions treebanks = new TreebankOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MODEL",
            description = "Write the model here.")
    private Path target = Path.of("");

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Option(
            names = "--epochs",
            paramLabel = "N",
            converter = PositiveNumber.AsInt.class,
            description = "How often to read the treebank. Default: 5 to 40, more for a smaller one.")
    private @Nullable Integer epochs;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same model. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--vectors",
            paramLabel = "FILE",
            description = "Pretrained word vectors, in the text format of word2vec, GloVe or fastText.")
    private @Nullable Path vectors;

    @Option(
            names = "--extra",
            paramLabel = "FILE",
            description = "More CoNLL-U, trusted less, such as a larger parser's output. It teaches only the weights."
                    + " May be repeated.")
    private List<Path> extra = new ArrayList<>();

    @Option(names = "--checkpoint", paramLabel = "MODEL", description = "Write the model so far here after each epoch.")
    private @Nullable Path checkpoint;

    public TrainCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        RuleSet grammar = rules.load(console.run());
        Treebank treebank = treebanks.read(console);
        treebank.secondRoots().forEach(place -> console.warn(place + ": the sentence has a second root here"));
        int sentences = treebank.sentences().size();
        int trees = treebank.withTrees().size();
        if (trees == 0) {
            console.warn("the treebank has no trees, so only morphology is trained: no functions and no clauses");
        } else if (trees < sentences) {
            console.warn(
                    (sentences - trees) + " of " + sentences + " sentences have no tree, and train only morphology");
        }
        WordVectors pretrained = readVectors(treebank);
        List<Sentence> more = extra.stream()
                .flatMap(file -> treebanks.read(console, List.of(file)).sentences().stream())
                .toList();
        var data = new TrainingData(treebank, more, pretrained);
        int passes = epochs != null ? epochs : ModelTrainer.defaultEpochs(treebank);
        // The file is opened first, so that a wrong path is found before the long work and not after it.
        console.run()
                .write(
                        target,
                        out -> out.write(ModelTrainer.train(data, grammar, passes, seed, new Reporter())
                                .toBytes()));
        console.tell("wrote " + target);
    }

    private WordVectors readVectors(Treebank treebank) {
        if (vectors == null) {
            return WordVectors.NONE;
        }
        try (LineReader lines = new InputOptions().open(console, vectors)) {
            return WordVectors.read(lines, treebank.sentences());
        }
    }

    private final class Reporter implements ModelTrainer.Progress {
        @Override
        public void tell(String message) {
            console.tell(message);
        }

        @Override
        public void afterEpoch(Supplier<Model> soFar) {
            if (checkpoint != null) {
                console.run().write(checkpoint, out -> out.write(soFar.get().toBytes()));
            }
        }
    }
}
