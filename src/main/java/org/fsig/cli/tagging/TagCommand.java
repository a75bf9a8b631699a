package org.fsig.cli.tagging;

import java.util.Arrays;
import java.util.List;
import org.fsig.base.Utf8Builder;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.LinkOptions;
import org.fsig.cli.options.NbestOptions;
import org.fsig.cli.options.TaggerOptions;
import org.fsig.cli.options.ThreadOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.document.Sentence;
import org.fsig.format.OutputStyle;
import org.fsig.rules.RuleSetFile;
import org.fsig.run.Pipeline;
import org.fsig.run.Tagging;
import org.fsig.run.batch.BatchWork;
import org.fsig.tagger.Annotator;
import org.fsig.tagger.KeptTags;
import org.fsig.tagger.Tagged;
import org.fsig.tagger.Tagger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fsig tag}. */
@Command(
        description = "Gives each word its lemma, morphology, function, the boundary after it, and its head.",
        footer = "%nExample:%n  fsig tag corpus/sample.txt --to conllu")
public final class TagCommand implements Runnable {
    private final Console console;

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

    @Option(
            names = "--keep-tags",
            description = "Parse under the lemmas and tags that CoNLL-U input has. Default: use only its words.")
    private boolean keepsTags;

    @Option(
            names = "--confidence",
            description = "Give each word the probability that its part of speech and function are right.")
    private boolean confidence;

    public TagCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        nbest.check();
        if (streams.to().cells() != null && (nbest.isRanked() || nbest.isAmbiguous())) {
            throw new UsageException("a table has one analysis of each word; for more, give --to conllu, jsonl or cg");
        }
        options.model().runOn(threads.count());
        Pipeline pipeline = options.pipeline(console.run());
        Tagger tagger = links.apply(pipeline.tagger(), streams.to()).with(annotator(pipeline));
        streams.showConfidence(confidence);
        var tagging = new Tagging(tagger, nbest.mode(), console.run());
        if (streams.style(OutputStyle.usual(streams.to())).noBoundaries()) {
            tagging.hideBoundaries(streams.style(OutputStyle.PLAIN).noBoundaries());
        }
        var kept = new KeptTags(
                tagger::readingsOf, keepsTags ? pipeline.annotator(true, false).xpos() : null);
        streams.run(
                console,
                options.model(),
                threads.count(),
                () -> options.model().version()
                        + Arrays.hashCode(RuleSetFile.write(tagger.parser().grammar()))
                        + (tagger.cascade().isEmpty()
                                ? ""
                                : "/" + tagger.cascade().fingerprint()),
                BatchWork.inBatchesOf(
                        tagging.batchWords(threads.count()),
                        (batch, out) -> tagging.tagEach(
                                keepsTags ? batch.stream().map(kept::apply).toList() : batch,
                                (input, analyses) -> write(input, analyses, out))));
        tagging.finish(streams.to().feedsTranslation());
    }

    /** XPOS goes into the formats that have links by default. */
    private Annotator annotator(Pipeline pipeline) {
        boolean showsXpos = streams.to().showsLinksByDefault();
        Annotator annotator = TaggerOptions.annotator(pipeline, showsXpos, confidence);
        if (showsXpos) {
            pipeline.warnOfMissingXpos(console.run());
        }
        return annotator;
    }

    private void write(Sentence input, List<Tagged> analyses, Utf8Builder out) {
        if (analyses.isEmpty()) {
            streams.write(input, OutputStyle.PLAIN, out);
        }
        analyses.forEach(analysis -> streams.write(analysis.sentence(), OutputStyle.usual(streams.to()), out));
    }
}
