package org.fsig.run;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fsig.base.InputException;
import org.fsig.base.Lazy;
import org.fsig.base.LineReader;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.format.Output;
import org.fsig.rules.check.KnownSymbols;
import org.fsig.tagger.KeptTags;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.links.Linking;
import org.fsig.tools.find.CorpusQuery;
import org.fsig.tools.find.Hit;
import org.fsig.tools.find.Report;

/** Searches the sentences of one run, after tagging those that are not analysed yet. Safe to share among threads. */
public final class CorpusSearch {
    /** The most kinds of reading that are kept to explain why nothing matched. */
    private static final int MAX_SAMPLES = 10_000;

    private final CorpusQuery query;
    private final Report report;
    private final boolean retags;
    private final boolean needsLinks;
    private final boolean needsFunctions;
    private final RunContext run;
    private final Supplier<Tagging> tagging;
    private final Supplier<KeptTags> kept;
    private final Map<Reading, Boolean> samples = new ConcurrentHashMap<>();
    private final AtomicLong withoutLinks = new AtomicLong();
    private volatile boolean hasMatched;
    private volatile boolean hasTagged;

    /**
     * Prepares a search.
     *
     * @param makeTagger is asked for when the first sentence needs it
     * @param retags whether sentences that are analysed are tagged too
     */
    public CorpusSearch(CorpusQuery query, Report report, Supplier<Tagger> makeTagger, boolean retags, RunContext run) {
        this.query = query;
        this.report = report;
        this.retags = retags;
        this.run = run;
        needsLinks = query.needsLinks() || report.needsLinks();
        needsFunctions = query.needsFunctions() || report.needsFunctions();
        Supplier<Tagger> tagger = new Lazy<>(makeTagger);
        kept = new Lazy<>(() ->
                new KeptTags(tagger.get()::readingsOf, tagger.get().annotator().xpos()));
        Linking linking = needsLinks || report.showsLinks() ? Linking.MISSING : Linking.NONE;
        tagging = new Lazy<>(() -> new Tagging(tagger.get().with(linking), new TaggingMode.Best(), run));
    }

    /** Searches all the inputs, and writes the report. */
    public void run(Inputs inputs, Function<LineReader, Input> reading, int threads, OutputStream out)
            throws IOException {
        new SentenceJob(
                        inputs,
                        lines -> reading.apply(lines).through(GivenAnalyses::withGoldFunctions),
                        areSeveral -> Output.ofReport(report.table(), areSeveral),
                        threads,
                        this::search)
                .writeTo(out);
        var text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        report.finish(text);
        text.flush();
        if (hasTagged) {
            tagging.get().finish(false);
        }
        if (withoutLinks.get() > 0) {
            run.warn(withoutLinks + (withoutLinks.get() == 1 ? " sentence has" : " sentences have")
                    + " no dependency links, and the model could give none");
        }
    }

    private void search(List<Sentence> batch, Utf8Builder out) {
        List<Sentence> sentences = new ArrayList<>(batch);
        sentences.removeIf(sentence -> sentence.words().isEmpty());
        List<Integer> due = new ArrayList<>();
        for (int i = 0; i < sentences.size(); i++) {
            Sentence sentence = sentences.get(i);
            boolean isComplete = GivenAnalyses.isComplete(sentence);
            if (!isComplete
                    || retags
                    || (needsLinks && !sentence.hasLinks())
                    || (needsFunctions && lacksFunctions(sentence))) {
                due.add(i);
                sentences.set(
                        i,
                        !isComplete
                                ? sentence
                                : retags
                                        ? sentence.unanalysed().withoutLinks()
                                        : kept.get().apply(sentence));
            }
        }
        if (!due.isEmpty()) {
            hasTagged = true;
            Iterator<Integer> places = due.iterator();
            tagging.get()
                    .tagEach(
                            due.stream().map(sentences::get).toList(),
                            (sentence, analyses) ->
                                    sentences.set(places.next(), analyses.get(0).sentence()));
        }
        sentences.forEach(sentence -> search(sentence, out));
    }

    private static boolean lacksFunctions(Sentence sentence) {
        return sentence.words().stream().allMatch(word -> word.readings().get(0).function() == null);
    }

    private void search(Sentence sentence, Utf8Builder out) {
        if (needsLinks && !sentence.hasLinks()) {
            withoutLinks.incrementAndGet();
        }
        List<Hit> hits = query.find(sentence);
        report.add(sentence, hits, out);
        if (!hasMatched && !hits.isEmpty()) {
            hasMatched = true;
        }
        for (int i = 0; !hasMatched && i < sentence.words().size() && samples.size() < MAX_SAMPLES; i++) {
            sentence.words()
                    .get(i)
                    .readings()
                    .forEach(reading -> samples.putIfAbsent(new Reading("", reading.tags(), reading.function()), true));
        }
    }

    /** If nothing matched, warns of what the query asks for and neither the corpus nor a model with its tags has. */
    public void explainNoMatch(Pipeline pipeline) {
        if (hasMatched) {
            return;
        }
        List<Reading> seen = List.copyOf(samples.keySet());
        // A corpus without features is not in the model's tags, and a query for one deserves the warning.
        boolean hasFeatures = seen.stream().anyMatch(reading -> reading.tags().size() > 1);
        boolean suitsModel = hasTagged || (hasFeatures && usesTagsOf(pipeline, seen));
        query.doubts(suitsModel ? pipeline.knownSymbols(seen) : new KnownSymbols(null, seen))
                .forEach(run::warn);
    }

    private static boolean usesTagsOf(Pipeline pipeline, List<Reading> readings) {
        try {
            Set<String> known = pipeline.knownSymbols(List.of()).tags();
            return readings.stream().allMatch(reading -> known.containsAll(reading.tags()));
        } catch (InputException e) {
            // A tagged corpus can be searched where no model is installed.
            return false;
        }
    }
}
