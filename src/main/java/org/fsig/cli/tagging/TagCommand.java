package org.fsig.cli.tagging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.LinkOptions;
import org.fsig.cli.options.NbestOptions;
import org.fsig.cli.options.TaggerOptions;
import org.fsig.cli.options.ThreadOptions;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.rules.RuleSetFile;
import org.fsig.run.TaggerInput;
import org.fsig.run.TaggingMode;
import org.fsig.tagger.Tagged;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.links.Linking;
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
        Tagger tagger = links.apply(options.tagger(streams.decoding(console)), streams.to());
        streams.run(
                console,
                options.model(),
                threads.count(),
                () -> options.model().version()
                        + Arrays.hashCode(RuleSetFile.write(tagger.parser().grammar()))
                        + (tagger.cascade().isEmpty()
                                ? ""
                                : "/" + tagger.cascade().fingerprint()),
                from -> {
                    warnIfNothingAnalyses(tagger, from);
                    return (batch, next) -> tag(tagger, from, batch, next);
                });
        if (fallbacks.get() > 0) {
            console.warn("in " + fallbacks + (fallbacks.get() == 1 ? " sentence" : " sentences")
                    + " no reading satisfied all hard rules; see '" + Tagged.DROPPED_RULES + "' in the output");
        }
        if (unproven.get() > 0 && streams.to() == Format.APERTIUM) {
            console.warn("in " + unproven + (unproven.get() == 1 ? " sentence" : " sentences")
                    + " a beam search took over, and may have missed the best analysis; --search-budget allows more");
        }
    }

    private void warnIfNothingAnalyses(Tagger tagger, Format from) {
        if (tagger.ranker() == null && tagger.lexicon().isEmpty() && (from.isRunningText() || from == Format.CONLLU)) {
            console.warn("with --no-model, the words of " + from
                    + " input get no readings; give a --lexicon, or a stream that has readings");
        }
    }

    private void tag(Tagger tagger, Format from, List<Sentence> batch, Supplier<StringBuilder> next) {
        List<Sentence> inputs = new ArrayList<>(batch.size());
        for (Sentence sentence : batch) {
            inputs.add(TaggerInput.of(sentence, from));
        }
        Iterator<List<TaggingMode.Output>> outputs = nbest.mode().outputsOfEach(tagger, inputs);
        for (Sentence sentence : inputs) {
            if (sentence.words().isEmpty()) {
                streams.write(sentence, Map.of(), next.get());
            } else {
                write(tagger, from, outputs.next(), next.get());
            }
        }
    }

    private void write(Tagger tagger, Format from, List<TaggingMode.Output> analyses, StringBuilder out) {
        if (!analyses.get(0).parse().dropped().isEmpty()) {
            fallbacks.incrementAndGet();
        }
        if (!analyses.get(0).parse().proven()) {
            unproven.incrementAndGet();
        }
        for (TaggingMode.Output analysis : analyses) {
            if (tagger.linking() == Linking.ALL) {
                streams.write(analysis.sentence(), analysis.notes(), out);
            } else {
                streams.writeAddingNoLinkTags(from, analysis.sentence(), analysis.notes(), out);
            }
        }
    }
}
