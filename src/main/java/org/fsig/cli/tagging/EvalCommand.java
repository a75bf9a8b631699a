package org.fsig.cli.tagging;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import org.fsig.base.LineReader;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.NbestOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.TaggerOptions;
import org.fsig.cli.options.ThreadOptions;
import org.fsig.cli.options.TreebankOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.document.Fields;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.format.common.ReadingOptions;
import org.fsig.parse.search.staged.StagedParser;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.run.Input;
import org.fsig.run.Pipeline;
import org.fsig.run.RunContext;
import org.fsig.run.batch.Futures;
import org.fsig.tagger.Tagged;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.links.Linking;
import org.fsig.tagger.segment.Forms;
import org.fsig.training.fitting.Exercise;
import org.fsig.training.scoring.RuleEffects;
import org.fsig.training.scoring.ScoreReport;
import org.fsig.training.treebank.Treebank;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fsig eval}. */
@Command(
        description = "Tags a treebank's text, and reports scores, confusions, and each rule's gains and harms.",
        footer = "%nExample:%n  fsig eval dev.conllu --model my.model")
public final class EvalCommand implements Runnable {

    private final Console console;

    @Mixin
    private final TreebankOptions treebanks = new TreebankOptions();

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description =
                    "What the tagger gets: conllu for the treebank's words, or text to find them. Default: conllu.")
    private Source from = Source.CONLLU;

    @Option(names = "--rejected", description = "List the gold sentences that each rule rejects.")
    private boolean listRejected;

    @Option(
            names = "--confusion",
            paramLabel = "'GOLD -> GIVEN'",
            description = "Show the sentences behind a confusion, such as 'NOUN -> VERB'. May be repeated.")
    private List<String> confusions = new ArrayList<>();

    @Option(
            names = "--effects",
            description = "Count what each rule fixes and causes without the network too, where that is slow.")
    private boolean countEffects;

    @Option(names = "--confidence", description = "Compare the words' confidence with their accuracy, by tenths.")
    private boolean confidence;

    @Mixin
    private final TaggerOptions options = new TaggerOptions();

    @Mixin
    private final NbestOptions nbest = new NbestOptions();

    @Mixin
    private final ThreadOptions threads = new ThreadOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    public EvalCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        nbest.check();
        List<List<String>> pairs = confusions.stream().map(EvalCommand::sidesOf).toList();
        RunContext context = console.run();
        Pipeline pipeline = options.pipeline(context);
        Tagger tagger = pipeline.tagger();
        Tagger linker = tagger.with(Linking.MISSING).with(TaggerOptions.annotator(pipeline, true, confidence));
        Treebank treebank = treebanks.read(console);
        List<Sentence> trees = treebank.withTrees();
        boolean hasTrees = !trees.isEmpty();
        List<Sentence> gold = hasTrees ? trees : treebank.sentences();
        List<Sentence> inputs = from == Source.TEXT
                ? segment(gold, context)
                : gold.stream().map(EvalCommand::withoutAnswers).toList();
        var pool = new ForkJoinPool(threads.count());
        List<List<Tagged>> analyses;
        try {
            analyses = Futures.resultOf(pool.submit(() -> inputs.parallelStream()
                    .map(input -> nbest.mode().tag(linker, input))
                    .toList()));
        } finally {
            pool.shutdown();
        }
        var report = new ScoreReport(gold, analyses, hasTrees);
        List<Rule> rules = tagger.parser().grammar().rules();
        output.writeText(console, out -> {
            out.write(report.figures());
            out.write(nbest.isAmbiguous() ? report.ambiguity() : "");
            out.write(nbest.isRanked() && from == Source.CONLLU ? report.lists() : "");
            out.write(report.fallbacks());
            if (hasTrees && !rules.isEmpty() && tagger.hasModel()) {
                Tagger bare = options.pipeline(context).withRules(RuleSet.EMPTY).tagger();
                out.write(report.gainOver(
                        inputs.stream().map(input -> bare.tag(input).sentence()).toList()));
            }
            if (hasTrees && tagger.dictionary() != null) {
                out.write(survival(gold, tagger));
            }
            out.write(report.causes(form -> !tagger.hasModel() || isSeen(form, context)));
            if (!pairs.isEmpty()) {
                for (List<String> sides : pairs) {
                    out.write(report.examples(sides.get(0), sides.get(1)));
                }
                return;
            }
            out.write(confidence ? report.calibration() : "");
            out.write(report.confusions());
            if (hasTrees && !rules.isEmpty()) {
                out.write(ScoreReport.of(rules, effects(gold, tagger, context), listRejected));
            }
        });
    }

    private static String survival(List<Sentence> gold, Tagger tagger) {
        List<Rule> binding = tagger.parser().grammar().withStrictRulesHard().rules().stream()
                .filter(Rule::isHard)
                .toList();
        var parser = new StagedParser(RuleSet.unmerged(binding), 0, Pipeline.DEFAULT_CACHE_BYTES);
        long kept = gold.stream()
                .filter(sentence -> new Exercise(sentence, tagger).survives(parser))
                .count();
        return String.format(
                Locale.ROOT,
                "%.2f%% of sentences have the gold analysis among their parses\n",
                100.0 * kept / gold.size());
    }

    /** The arrow may be left out, since a shell takes it for a redirection unless it is quoted. */
    private static List<String> sidesOf(String confusion) {
        List<String> sides = List.of(confusion.strip().split("\\s*(->|→)\\s*|[\\s,]+", -1));
        if (sides.size() != 2 || sides.contains("")) {
            throw new UsageException(
                    "--confusion takes the gold tag and the given one, in quotes, as in 'NOUN -> VERB'");
        }
        return sides;
    }

    private boolean isSeen(String form, RunContext context) {
        return options.model().pipeline(context).model().analyzer().hasSeen(Forms.lower(Forms.normalise(form)));
    }

    private static Sentence withoutAnswers(Sentence gold) {
        Sentence bare = gold.unanalysed().withoutLinks();
        return bare.withWords(
                bare.words().stream().map(word -> word.without(Fields.XPOS)).toList());
    }

    private List<Sentence> segment(List<Sentence> gold, RunContext context) {
        var text = new StringBuilder();
        for (Sentence sentence : gold) {
            text.append(sentence.startsParagraph() ? "\n\n" : " ")
                    .append(sentence.text().strip());
        }
        try (LineReader lines = context.open(text.toString().strip(), "<text>")) {
            return new Input(
                            lines,
                            Format.TEXT,
                            ReadingOptions.DEFAULT,
                            options.model().pipeline(context))
                    .readAll();
        }
    }

    private RuleEffects effects(List<Sentence> gold, Tagger tagger, RunContext context) {
        var effects = new RuleEffects(tagger, countEffects || tagger.dictionary() == null);
        gold.forEach(sentence -> effects.add(
                !tagger.hasModel()
                        ? sentence
                        : options.model().pipeline(context).model().analyzer().withValency(sentence)));
        return effects;
    }

    private enum Source {
        CONLLU,
        TEXT
    }
}
