package org.fsig.run;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.fsig.base.Setting;
import org.fsig.document.Boundary;
import org.fsig.document.Document;
import org.fsig.document.Notes;
import org.fsig.document.Sentence;
import org.fsig.run.batch.BatchWork;
import org.fsig.tagger.Tagged;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.links.Linking;

/** Tags the sentences of one run, and counts those that the user should be told of. Safe to share among threads. */
public final class Tagging {
    /** The network's batches gain little beyond this many words. */
    private static final int MAX_BATCH_WORDS = 4000;

    /** Batches stay small enough that the heap has this much for each of their words. */
    private static final long HEAP_PER_WORD = 48 << 10;

    private final Tagger tagger;
    private final TaggingMode mode;
    private final RunContext run;
    private final AtomicInteger withoutReadings = new AtomicInteger();
    private final AtomicInteger withDroppedRules = new AtomicInteger();
    private final AtomicInteger unproven = new AtomicInteger();
    private final AtomicInteger undecided = new AtomicInteger();
    private final AtomicInteger lostTrees = new AtomicInteger();
    private volatile boolean offersBoundaries = true;

    public Tagging(Tagger tagger, TaggingMode mode, RunContext run) {
        this.tagger = tagger;
        this.mode = mode;
        this.run = run;
    }

    /**
     * The best number of words for a batch, where so many threads tag at once. Each stage of tagging evicts the others'
     * tables from the processor's cache, so larger batches are faster.
     */
    public int batchWords(int threads) {
        long room = Math.min(MAX_BATCH_WORDS, Runtime.getRuntime().maxMemory() / HEAP_PER_WORD / threads);
        return (int) Math.max(BatchWork.USUAL_WORDS, tagger.ranker() != null && mode.tagsTogether(tagger) ? room : 0);
    }

    /** Hands over each sentence with its analyses. A sentence with no words has none. */
    public void tagEach(List<Sentence> batch, BiConsumer<Sentence, List<Tagged>> action) {
        batch.forEach(this::warnIfNothingAnalyses);
        Iterator<List<Tagged>> outputs = mode.outputsOfEach(
                tagger,
                offersBoundaries
                        ? batch
                        : batch.stream().map(this::withPlainBoundaries).toList());
        for (Sentence sentence : batch) {
            List<Tagged> analyses = sentence.words().isEmpty() ? List.of() : outputs.next();
            if (!analyses.isEmpty()) {
                count(analyses.get(0).sentence().notes());
            }
            action.accept(sentence, analyses);
        }
    }

    /**
     * Says that the output will show no clause boundaries. Without weights, a boundary is then only a way for a reading
     * to escape a rule unseen, so none is offered. An output that merely lacks them by default leaves them to a
     * grammar that is about clauses.
     */
    public void hideBoundaries(boolean onRequest) {
        offersBoundaries = !onRequest && tagger.parser().grammar().knowsClauses();
    }

    private Sentence withPlainBoundaries(Sentence sentence) {
        if (tagger.weighs(sentence)) {
            return sentence;
        }
        return sentence.withWords(
                sentence.words().stream()
                        .map(word -> word.boundaries().equals(Boundary.INNER)
                                ? word.withAnalysis(word.readings(), List.of(Boundary.SAME_CLAUSE))
                                : word)
                        .toList(),
                sentence.alternatives());
    }

    private void warnIfNothingAnalyses(Sentence sentence) {
        if (!tagger.hasModel()
                && tagger.lexicon().isEmpty()
                && sentence.content() != Document.Content.CANDIDATES
                && withoutReadings.getAndIncrement() == 0) {
            run.warn("with " + run.settings().mention(Setting.NO_MODEL) + ", the words of this input get no readings;"
                    + " give a " + run.settings().mention(Setting.LEXICON) + ", or a stream that has readings");
        }
    }

    private void count(Notes notes) {
        if (!notes.droppedRules().isEmpty()) {
            withDroppedRules.incrementAndGet();
        }
        if (notes.beamSearch()) {
            unproven.incrementAndGet();
        }
        if (notes.lostTree()) {
            lostTrees.incrementAndGet();
        }
        if (notes.undecided()) {
            undecided.incrementAndGet();
        }
    }

    /** Warns of what was counted. The output may have had no place for the notes on each sentence. */
    public void finish(boolean notesWereHidden) {
        Setting.Names names = run.settings();
        warn(
                withDroppedRules,
                "no reading satisfied all hard rules"
                        + (notesWereHidden
                                ? names.advice(Setting.NOTES, "; %s shows the rules that were dropped")
                                : "; see '" + Notes.DROPPED_RULES + "' in the output"));
        warn(
                undecided,
                "neither the model nor its rules know the tags, so all readings were kept; give "
                        + names.mention(Setting.RULES) + " or a " + names.mention(Setting.MODEL) + " for these tags");
        warn(
                lostTrees,
                "the new parts of speech differ from those that the given tree was made for, so that tree was "
                        + (tagger.linking() == Linking.NONE ? "left out" : "replaced")
                        + names.advice(Setting.KEEP_TAGS, "; %s keeps both"));
        if (notesWereHidden) {
            warn(
                    unproven,
                    "a beam search took over, and may have missed the best analysis"
                            + names.advice(Setting.SEARCH_BUDGET, "; %s allows more"));
        }
    }

    private void warn(AtomicInteger sentences, String what) {
        if (sentences.get() > 0) {
            run.warn("in " + sentences + (sentences.get() == 1 ? " sentence " : " sentences ") + what);
        }
    }
}
