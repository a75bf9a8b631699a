package org.fsig.cli.tagging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.PositiveNumber;
import org.fsig.cli.options.RuleOptions;
import org.fsig.cli.options.TreebankOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.document.Sentence;
import org.fsig.rules.RuleSet;
import org.fsig.run.Inputs;
import org.fsig.tagger.Model;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.morphology.TagSets;
import org.fsig.tagger.neural.Weights;
import org.fsig.training.ModelTrainer;
import org.fsig.training.neural.ExampleExport;
import org.fsig.training.neural.NetworkImport;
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
    /** Vectors for a smaller share of the treebank's words get a warning. */
    private static final double MIN_COVERAGE = 0.5;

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

    @Option(
            names = "--dev",
            paramLabel = "FILE",
            description = "A treebank that is not learnt from. It is scored after each epoch, and calibrates"
                    + " tag --confidence.")
    private @Nullable Path dev;

    @Option(
            names = "--network",
            paramLabel = "FILE",
            description = "Take the network from a model or a .npz file of the same treebank, and learn only the rest.")
    private @Nullable Path network;

    @Option(names = "--examples", description = "Write the network's training examples as a .npz file, and no model.")
    private boolean examples;

    public TrainCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (network != null
                && (examples || epochs != null || vectors != null || checkpoint != null || !extra.isEmpty())) {
            throw new UsageException(
                    "with --network, give no --epochs, --vectors, --extra, --checkpoint or --examples");
        }
        RuleSet grammar = rules.load(console.run());
        Treebank treebank = treebanks.read(console);
        warnOfMissingTrees(treebank);
        List<Sentence> heldOut =
                dev == null ? List.of() : treebanks.read(console, List.of(dev)).sentences();
        WordVectors pretrained = readVectors(treebank);
        List<Sentence> more = extra.stream()
                .flatMap(file -> treebanks.read(console, List.of(file)).withUnknownWords().stream())
                .toList();
        var data = new TrainingData(treebank, more, pretrained);
        if (examples) {
            console.run().write(target, out -> ExampleExport.write(data, Analyzer.train(treebank.sentences()), out));
        } else {
            var trainer = new ModelTrainer(treebank, heldOut, grammar, console::tell);
            int passes = epochs != null ? epochs : ModelTrainer.defaultEpochs(treebank);
            Model model = network != null
                    ? trainer.modelAround(
                            readNetwork(network, treebank, trainer.analyzer().tagSets()))
                    : trainer.train(data, passes, seed, this::writeCheckpoint);
            console.run().write(target, out -> out.write(model.toBytes()));
        }
        console.tell("wrote " + target);
    }

    private void warnOfMissingTrees(Treebank treebank) {
        int sentences = treebank.sentences().size();
        int trees = treebank.withTrees().size();
        boolean hasFunctions = treebank.sentences().stream()
                .anyMatch(sentence -> !Treebank.hasTree(sentence) && Treebank.hasFunctions(sentence));
        if (trees == 0) {
            console.warn("the treebank has no trees, so "
                    + (hasFunctions
                            ? "no links are trained"
                            : "only morphology is trained: no functions and no clauses"));
        } else if (trees < sentences) {
            console.warn((sentences - trees) + " of " + sentences + " sentences have no tree, and train "
                    + (hasFunctions ? "no links" : "only morphology"));
        }
    }

    private WordVectors readVectors(Treebank treebank) {
        if (vectors == null) {
            return WordVectors.NONE;
        }
        try (LineReader lines =
                new Inputs(console.run().inEncoding(ISO_8859_1), List.of(vectors), console.in(), false).open(vectors)) {
            WordVectors read = WordVectors.read(lines, treebank.sentences());
            double coverage = read.coverageOf(treebank.sentences());
            String message = String.format(
                    Locale.ROOT, "%s has vectors for %.1f%% of the treebank's words", vectors, 100 * coverage);
            if (coverage < MIN_COVERAGE) {
                console.warn(message + "; is it of this language, with the bare word first on each line?");
            } else {
                console.tell(message);
            }
            return read;
        }
    }

    private Weights readNetwork(Path file, Treebank treebank, TagSets tagSets) {
        byte[] bytes = console.run().read(file);
        var place = new Place(file.toString());
        if (NetworkImport.recognises(bytes)) {
            return NetworkImport.read(bytes, place, treebank, tagSets);
        }
        Model model = Model.read(bytes, file.toString());
        if (!model.analyzer().tagSets().areSameAs(tagSets)) {
            throw new InputException(place, "the network was trained on another treebank: its tag sets differ");
        }
        return model.weights();
    }

    /** A checkpoint that cannot be written, as on a full disk, is no reason to lose the run. */
    private void writeCheckpoint(Supplier<Model> soFar) {
        if (checkpoint != null) {
            try {
                console.run().write(checkpoint, out -> out.write(soFar.get().toBytes()));
            } catch (InputException e) {
                console.warn(e.getMessage() + "; training goes on without this checkpoint");
            }
        }
    }
}
