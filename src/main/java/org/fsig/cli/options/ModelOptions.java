package org.fsig.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fsig.base.Bundled;
import org.fsig.base.LineReader;
import org.fsig.run.BundledLanguage;
import org.fsig.run.Pipeline;
import org.fsig.run.RunContext;
import org.fsig.tagger.Weighting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The model of a command and the user's own words. */
public final class ModelOptions {
    /** The name of the bundled model, and of the grammar that goes with it. */
    public static final Path BUNDLED = Path.of(BundledLanguage.NAME);

    /** A command has the heap to itself, so it takes a larger share than the library does. */
    public static final long CACHE_BYTES = Runtime.getRuntime().maxMemory() / 3;

    /** With the network, this holds what a million words need. More would gain little, and cost memory. */
    private static final long NETWORK_CACHE_BYTES_PER_THREAD = 64L << 20;

    private static final int MAX_WARNINGS = 10;

    @Option(names = "--model", paramLabel = "MODEL", description = "A file from 'fsig train'. Default: english.")
    private Path file = BUNDLED;

    @Option(
            names = "--weights",
            paramLabel = "KIND",
            description = "What readings cost: network; lexical, by counts of each word alone; or none."
                    + " Default: network, but lexical in parse.")
    private @Nullable Weighting weighting;

    private Weighting defaultWeights = Weighting.NETWORK;

    @Option(
            names = "--lexicon",
            paramLabel = "FILE",
            description = "Your own words, a line for each reading: form, lemma and tags. May be repeated.")
    private List<Path> lexiconFiles = new ArrayList<>();

    @Option(
            names = {"--word-lists", "--abbreviations"},
            paramLabel = "FILE",
            description = "Your own abbreviations, and other lists that help to split raw text. May be repeated.")
    private List<Path> listFiles = new ArrayList<>();

    /** Whether the tags of the lexicon will meet the model's weights, and so are checked against it. */
    private boolean usesWeights = true;

    private int threads = Runtime.getRuntime().availableProcessors();

    private @Nullable Pipeline pipeline;

    /** Says how many threads will share the caches. */
    public void runOn(int count) {
        threads = count;
    }

    public void useNoWeights() {
        usesWeights = false;
    }

    public void weighByDefault(Weighting kind) {
        defaultWeights = kind;
    }

    /** Whether {@code --weights} was given. */
    public boolean namesWeights() {
        return weighting != null;
    }

    public boolean isBundled() {
        return file.equals(BUNDLED);
    }

    /** It changes when the bundled model does, or fsig itself. The files that options name are not covered. */
    public String version() {
        return Bundled.fingerprint(BundledLanguage.NAME + ".model");
    }

    /** Always the same pipeline, so that all taggers of a command share one cache. */
    public synchronized Pipeline pipeline(RunContext context) {
        if (pipeline == null) {
            Pipeline assembled = isBundled() ? BundledLanguage.pipeline() : Pipeline.of(file, context);
            for (Path list : lexiconFiles) {
                try (LineReader lines = context.open(list)) {
                    assembled = assembled.withLexicon(lines);
                }
            }
            for (Path list : listFiles) {
                try (LineReader lines = context.open(list)) {
                    assembled = assembled.withWordLists(lines);
                }
            }
            Weighting kind = Objects.requireNonNullElse(weighting, defaultWeights);
            long useful = kind == Weighting.NETWORK ? threads * NETWORK_CACHE_BYTES_PER_THREAD : Long.MAX_VALUE;
            pipeline = assembled.withCacheBytes(Math.min(CACHE_BYTES, useful)).withWeighting(kind);
            warn(usesWeights ? pipeline.lexiconWarnings() : List.of(), context);
        }
        return pipeline;
    }

    private static void warn(List<String> warnings, RunContext context) {
        warnings.stream().limit(MAX_WARNINGS).forEach(context::warn);
        if (warnings.size() > MAX_WARNINGS) {
            context.warn((warnings.size() - MAX_WARNINGS) + " more lines have tags that the model lacks");
        }
    }
}
