package org.fsig.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fsig.base.FileAccess;
import org.fsig.base.InputException;
import org.fsig.base.Lazy;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.cg3.Cg3Cascade;
import org.fsig.cg3.source.Cg3Reader;
import org.fsig.document.Reading;
import org.fsig.parse.search.BestFirstParser;
import org.fsig.parse.search.Searcher;
import org.fsig.parse.search.staged.StagedParser;
import org.fsig.rules.RuleSet;
import org.fsig.rules.check.KnownSymbols;
import org.fsig.tagger.Annotator;
import org.fsig.tagger.Model;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.Weighting;
import org.fsig.tagger.lexical.CountedDictionary;
import org.fsig.tagger.links.Linking;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.morphology.UserLexicon;
import org.fsig.tagger.neural.Ranker;
import org.fsig.tagger.segment.CliticLemmas;
import org.fsig.tagger.segment.Segmenter;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a tagger, and the one place where they are put together.
 *
 * <p>A pipeline is immutable and safe to share among threads. Each {@code with} method returns another, which shares
 * every part that the change leaves alone, caches included. Parts are loaded on first use, so a command that reads
 * no raw text and uses no weights never opens the model.
 */
public final class Pipeline {
    /** A sixteenth of the heap, so that a program can hold several taggers. */
    public static final long DEFAULT_CACHE_BYTES = Runtime.getRuntime().maxMemory() / 16;

    private final Supplier<Model> model;
    private final UserLexicon lexicon;
    private final Search search;
    private final Linking linking;
    private final Cg3Cascade cascade;

    /** Null if the model's weights are not used. */
    private final @Nullable Supplier<Ranker> ranker;

    private Pipeline(
            Supplier<Model> model,
            UserLexicon lexicon,
            Search search,
            @Nullable Supplier<Ranker> ranker,
            Linking linking,
            Cg3Cascade cascade) {
        this.cascade = cascade;
        this.model = model;
        this.lexicon = lexicon;
        this.search = search;
        this.ranker = ranker;
        this.linking = linking;
    }

    /** The pipeline of a model, with the rules that are stored in it. The source is asked once. */
    public static Pipeline of(Supplier<Model> source) {
        Supplier<Model> model = new Lazy<>(source);
        return of(model, new Lazy<>(() -> model.get().rules()));
    }

    /** The pipeline of a model file, which is read on first use. */
    public static Pipeline of(Path model, FileAccess files) {
        return of(() -> Model.read(files.read(model), model.toString()));
    }

    static Pipeline of(Supplier<Model> model, Supplier<RuleSet> rules) {
        return new Pipeline(
                        model,
                        UserLexicon.EMPTY,
                        Search.of(rules, true, Weighting.NETWORK, BestFirstParser.DEFAULT_BUDGET, 0),
                        null,
                        Linking.NONE,
                        Cg3Cascade.EMPTY)
                .withCacheBytes(DEFAULT_CACHE_BYTES);
    }

    public Pipeline withRules(RuleSet rules) {
        return new Pipeline(
                model,
                lexicon,
                Search.of(() -> rules, false, search.weighting, search.stepsPerWord, search.cacheBytes),
                ranker,
                linking,
                cascade);
    }

    public Pipeline withSearchBudget(long stepsPerWord) {
        return new Pipeline(
                model,
                lexicon,
                Search.of(search.rules, search.ofModel, search.weighting, stepsPerWord, search.cacheBytes),
                ranker,
                linking,
                cascade);
    }

    /** Adds the words of a list to those that were added before. The caller closes the reader. */
    public Pipeline withLexicon(LineReader list) {
        return new Pipeline(model, lexicon.plus(list), search, ranker, linking, cascade);
    }

    /** Adds abbreviations and the like to the lists of the model's language. The caller closes the reader. */
    public Pipeline withWordLists(LineReader lists) {
        Model extended = model().withLists(model().segmenter().lists().plus(lists));
        return new Pipeline(() -> extended, lexicon, search, ranker, linking, cascade);
    }

    /** What the user should be told about the tags of their own words, if the model's weights are to rank them. */
    public List<String> lexiconWarnings() {
        return lexicon.isEmpty() || ranker == null
                ? List.of()
                : lexicon.warningsAboutTags(new KnownSymbols(inventory(), List.of()).tags());
    }

    /**
     * Uses the model's weights, with a new and empty cache of word forms. That cache and the search's caches
     * together take about this much, however many threads there are.
     */
    public Pipeline withCacheBytes(long bytes) {
        Search resized = Search.of(search.rules, search.ofModel, search.weighting, search.stepsPerWord, bytes);
        return new Pipeline(
                model,
                lexicon,
                resized,
                new Lazy<>(() -> new Ranker(model().analyzer(), model().weights(), bytes / 2)),
                linking,
                cascade);
    }

    /** Says where costs come from. Without the network, the grammar is the {@linkplain #inUse one for that}. */
    public Pipeline withWeighting(Weighting weighting) {
        Search other = Search.of(search.rules, search.ofModel, weighting, search.stepsPerWord, search.cacheBytes);
        return weighting == search.weighting ? this : new Pipeline(model, lexicon, other, ranker, linking, cascade);
    }

    public Weighting weighting() {
        return search.weighting;
    }

    /** The rules and costs that a grammar has under this pipeline's weights. */
    public RuleSet inUse(RuleSet grammar) {
        return Search.inUse(grammar, search.weighting);
    }

    /** The model's counts of single words. It fails if the model has none. */
    public CountedDictionary dictionary() {
        CountedDictionary dictionary = model().dictionary();
        if (dictionary == null) {
            throw new InputException(
                    new Place("model"),
                    "this model has no counts of single words; use its network, with '--weights network', or"
                            + " add the counts with 'fsig train TREEBANK --network MODEL', which takes seconds");
        }
        return dictionary;
    }

    /** Leaves the choice among the readings of the input to the rules alone. */
    public Pipeline withoutWeights() {
        return new Pipeline(model, lexicon, search, null, linking, cascade);
    }

    /** Says which sentences get dependency links. By default none do. */
    public Pipeline withLinking(Linking newLinking) {
        return new Pipeline(model, lexicon, search, ranker, newLinking, cascade);
    }

    /** Adds a CG-3 grammar, which runs after those that were added before. The function gives the text of a file. */
    public Pipeline withCg(Path file, Function<Path, String> files, Consumer<String> warnings) {
        return new Pipeline(
                model, lexicon, search, ranker, linking, cascade.plus(Cg3Reader.read(file, files, warnings), warnings));
    }

    /** The same for a grammar on disk. */
    public Pipeline withCg(Path file, FileAccess files) {
        return withCg(file, files::textOf, files::warn);
    }

    /** Whether the model is used to analyse and weigh words. */
    public boolean hasWeights() {
        return ranker != null;
    }

    Cg3Cascade cascade() {
        return cascade;
    }

    public Model model() {
        return model.get();
    }

    public RuleSet rules() {
        return inUse(search.rules.get());
    }

    public Segmenter segmenter() {
        return model().segmenter().with(lexicon);
    }

    public Tagger tagger() {
        if (ranker == null) {
            return new Tagger(
                    null,
                    null,
                    lexicon,
                    CliticLemmas.NONE,
                    cascade,
                    search.parser.get(),
                    false,
                    Linking.NONE,
                    Annotator.NONE);
        }
        return new Tagger(
                search.weighting == Weighting.NETWORK ? ranker.get() : null,
                switch (search.weighting) {
                    case NETWORK -> null;
                    case LEXICAL -> dictionary().weights();
                    case NONE -> dictionary().weights().free();
                },
                lexicon.completedBy(model().analyzer()),
                model().segmenter().lists().cliticLemmas(),
                cascade,
                search.parser.get(),
                search.ofModel,
                linking,
                Annotator.NONE);
    }

    /**
     * The annotator that gives what is asked for, as far as the model has XPOS.
     *
     * @throws IllegalStateException if confidence is asked of a model with no calibration, or without the weights
     */
    public Annotator annotator(boolean xpos, boolean confidence) {
        boolean usesNetwork = ranker != null && search.weighting == Weighting.NETWORK;
        if (confidence && (!usesNetwork || model().calibration() == null)) {
            throw new IllegalStateException(
                    !usesNetwork
                            ? "confidence comes from the model's network, which is not in use"
                            : "this model has no calibration, and so gives no confidence; train it again with --dev");
        }
        return ranker == null
                ? Annotator.NONE
                : new Annotator(xpos ? model().xpos() : null, confidence ? model().calibration() : null);
    }

    /** Warns if the weights are in use and the model is too old to have XPOS. */
    public void warnOfMissingXpos(RunContext context) {
        if (ranker != null && model().xpos() == null) {
            context.warn("this model is of an older format, and gives no XPOS; 'fsig train --network' adds it");
        }
    }

    /** A tagger with no rules, for callers that take the weighted readings and apply rules themselves. */
    public Tagger analyser() {
        return withRules(RuleSet.EMPTY).withLinking(Linking.NONE).tagger();
    }

    /** What the model and the user's own words can give, and what these further readings have. */
    public KnownSymbols knownSymbols(List<Reading> more) {
        return new KnownSymbols(
                ranker == null ? null : inventory(),
                Stream.concat(lexicon.readings(), more.stream()).toList());
    }

    private KnownSymbols.Inventory inventory() {
        Analyzer analyzer = model().analyzer();
        return new KnownSymbols.Inventory(
                model().weights().functions(),
                analyzer.tagLists().toList(),
                analyzer.lemmas().toList(),
                analyzer::listedLemmas);
    }

    /** The rules, the kind of weights and the budget, with the parser that is made of them. */
    private record Search(
            Supplier<RuleSet> rules,
            boolean ofModel,
            Weighting weighting,
            long stepsPerWord,
            long cacheBytes,
            Supplier<Searcher> parser) {
        static Search of(
                Supplier<RuleSet> rules, boolean ofModel, Weighting weighting, long stepsPerWord, long cacheBytes) {
            // The network's forms take half of the cache, if there is a network.
            Supplier<Searcher> parser = () -> weighting == Weighting.NETWORK
                    ? new BestFirstParser(rules.get(), stepsPerWord, cacheBytes / 2)
                    : new StagedParser(inUse(rules.get(), weighting), stepsPerWord, cacheBytes);
            return new Search(rules, ofModel, weighting, stepsPerWord, cacheBytes, new Lazy<>(parser));
        }

        static RuleSet inUse(RuleSet grammar, Weighting weighting) {
            return weighting == Weighting.NETWORK ? grammar : grammar.withoutNetwork();
        }
    }
}
