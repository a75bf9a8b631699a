package org.fsig.cli.tagging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.LinkOptions;
import org.fsig.cli.options.NbestOptions;
import org.fsig.cli.options.TaggerOptions;
import org.fsig.cli.options.ThreadOptions;
import org.fsig.document.Document;
import org.fsig.document.Notes;
import org.fsig.document.Sentence;
import org.fsig.format.OutputStyle;
import org.fsig.rules.RuleSetFile;
import org.fsig.tagger.Tagged;
import org.fsig.tagger.Tagger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code fsig tag}. */
@Command(
        description = "Gives each word its lemma, morphology, function, the boundary after it, and its head.",
        footer = "%nExample:%n  fsig tag corpus/sample.txt --to conllu")
public final class TagCommand implements Runnable {
    private final Console console;
    private final AtomicInteger fallbacks = new AtomicInteger();
    private final AtomicInteger unproven = new AtomicInteger();
    private final AtomicInteger undecided = new AtomicInteger();
    private final AtomicBoolean warnedOfNoReadings = new AtomicBoolean();

    @Mixin
    private final SentenceStreams streams = new SentenceStreams();

    @Mixin
    private final TaggerOptions options = new TaggerOptions();

    @Mixin
    private final NbestOptions nbest = new NbestOptions();

    @Mixin
    private final ThreadOptions threads = new ThreadOptions();

    @Mixin
    private final LinkOptions links = new LinkOptions();

    public TagCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        nbest.check();
        Tagger tagger = links.apply(options.tagger(console.run()), streams.to());
        streams.run(
                console,
                options.model(),
                threads.count(),
                () -> options.model().version()
                        + Arrays.hashCode(RuleSetFile.write(tagger.parser().grammar()))
                        + (tagger.cascade().isEmpty()
                                ? ""
                                : "/" + tagger.cascade().fingerprint()),
                from -> (batch, next) -> tag(tagger, batch, next));
        boolean hidesNotes = streams.to().feedsTranslation();
        warn(
                fallbacks,
                "no reading satisfied all hard rules; "
                        + (hidesNotes
                                ? "--notes shows the rules that were dropped"
                                : "see '" + Notes.DROPPED_RULES + "' in the output"));
        warn(
                undecided,
                "neither the model nor its rules know the tags, so all readings were kept;"
                        + " give --rules or a --model for these tags");
        if (hidesNotes) {
            warn(
                    unproven,
                    "a beam search took over, and may have missed the best analysis;" + " --search-budget allows more");
        }
    }

    private void warn(AtomicInteger sentences, String what) {
        if (sentences.get() > 0) {
            console.warn("in " + sentences + (sentences.get() == 1 ? " sentence " : " sentences ") + what);
        }
    }

    private void warnIfNothingAnalyses(Tagger tagger, Sentence sentence) {
        if (tagger.ranker() == null
                && tagger.lexicon().isEmpty()
                && sentence.content() != Document.Content.CANDIDATES
                && !warnedOfNoReadings.getAndSet(true)) {
            console.warn("with --no-model, the words of this input get no readings;"
                    + " give a --lexicon, or a stream that has readings");
        }
    }

    private void tag(Tagger tagger, List<Sentence> batch, Supplier<StringBuilder> next) {
        List<Sentence> inputs = new ArrayList<>(batch.size());
        for (Sentence sentence : batch) {
            warnIfNothingAnalyses(tagger, sentence);
            inputs.add(sentence.forTagging());
        }
        Iterator<List<Tagged>> outputs = nbest.mode().outputsOfEach(tagger, inputs);
        for (Sentence sentence : inputs) {
            if (sentence.words().isEmpty()) {
                streams.write(sentence, OutputStyle.PLAIN, next.get());
            } else {
                write(outputs.next(), next.get());
            }
        }
    }

    private void write(List<Tagged> analyses, StringBuilder out) {
        Notes notes = analyses.get(0).sentence().notes();
        fallbacks.addAndGet(notes.droppedRules().isEmpty() ? 0 : 1);
        unproven.addAndGet(notes.beamSearch() ? 1 : 0);
        undecided.addAndGet(notes.undecided() ? 1 : 0);
        analyses.forEach(analysis -> streams.write(analysis.sentence(), OutputStyle.usual(streams.to()), out));
    }
}
