package org.fsig.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fsig.format.Format;
import org.fsig.format.ReadingOptions;
import org.fsig.io.Decoding;
import org.fsig.io.LineReader;
import org.fsig.rules.Rule;
import org.fsig.sentence.Sentence;
import org.fsig.tagger.RuleEffects;
import org.fsig.tagger.Scores;
import org.fsig.tagger.Tagged;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.Treebank;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fsig eval}. */
@Command(description = "Tags a treebank's text, and reports scores, confusions, and each rule's gains and harms.")
final class EvalCommand implements Runnable {
    private static final int CONFUSIONS_SHOWN = 10;

    private final Console console;

    @Mixin
    private final Treebanks treebanks = new Treebanks();

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description =
                    "What the tagger gets: conllu for the treebank's words, or text to find them. Default: conllu.")
    private Source from = Source.CONLLU;

    @Option(names = "--rejected", description = "List the gold sentences that each rule rejects.")
    private boolean listRejected;

    @Mixin
    private final TaggerOptions options = new TaggerOptions();

    @Mixin
    private final Breadth breadth = new Breadth();

    @Mixin
    private final Threads threads = new Threads();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    EvalCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        breadth.check();
        Decoding decoding = treebanks.input().decoding(console);
        Tagger tagger = options.tagger(decoding);
        Treebank treebank = treebanks.read(console);
        List<Sentence> trees = treebank.withTrees();
        boolean hasTrees = !trees.isEmpty();
        List<Sentence> gold = hasTrees ? trees : treebank.sentences();
        List<Sentence> inputs = from == Source.TEXT
                ? segment(gold, decoding)
                : gold.stream().map(Sentence::unanalysed).toList();
        var pool = new ForkJoinPool(threads.count());
        List<List<Tagged>> analyses;
        try {
            analyses = Tasks.resultOf(pool.submit(() -> inputs.parallelStream()
                    .map(input -> breadth.tag(tagger, input))
                    .toList()));
        } finally {
            pool.shutdown();
        }
        output.writeText(console, out -> {
            reportScores(gold, analyses, hasTrees, out);
            if (hasTrees && !tagger.parser().grammar().rules().isEmpty()) {
                reportRules(gold, tagger, out);
            }
        });
    }

    private List<Sentence> segment(List<Sentence> gold, Decoding decoding) {
        var text = new StringBuilder();
        for (Sentence sentence : gold) {
            text.append(sentence.startsParagraph() ? "\n\n" : " ")
                    .append(sentence.text().strip());
        }
        try (LineReader lines =
                decoding.open(text.toString().strip(), treebanks.place().file())) {
            return Format.TEXT
                    .reader(lines, ReadingOptions.DEFAULT, () -> options.model().segmenter(decoding))
                    .readAll();
        }
    }

    private void reportScores(List<Sentence> gold, List<List<Tagged>> analyses, boolean hasTrees, Writer out)
            throws IOException {
        var scores = new Scores(
                gold, analyses.stream().map(list -> list.get(0).sentence()).toList());
        out.write(scores.figures().entrySet().stream()
                .filter(figure -> hasTrees || !List.of("syn", "clause", "exact").contains(figure.getKey()))
                .map(figure -> format("%s %.2f", figure.getKey(), figure.getValue()))
                .collect(Collectors.joining("  ", "", "\n")));
        if (breadth.isAmbiguous()) {
            out.write(format(
                    "%.2f%% of words keep their function, at %.3f functions a word\n",
                    scores.functionRecall(), scores.functionsPerWord()));
        }
        if (breadth.isRanked() && from == Source.CONLLU) {
            long listed = IntStream.range(0, gold.size())
                    .filter(i -> analyses.get(i).stream().anyMatch(each -> Scores.syntaxErrors(gold.get(i), each) == 0))
                    .count();
            out.write(
                    format("%.2f%% of sentences have an exact analysis in their list\n", 100.0 * listed / gold.size()));
        }
        long dropped = analyses.stream()
                .filter(list -> !list.get(0).parse().dropped().isEmpty())
                .count();
        long byBeam =
                analyses.stream().filter(list -> !list.get(0).parse().proven()).count();
        out.write(format(
                "of %d sentences, %d dropped a hard rule and %d were searched by beam\n",
                analyses.size(), dropped, byBeam));
        for (String aspect : hasTrees ? List.of("upos", "syn", "bound") : List.of("upos")) {
            out.write("\nconfusions in " + aspect + " (gold -> given)\n");
            out.write(scores.confusions(aspect).entrySet().stream()
                    .sorted(Map.Entry.<String, Integer>comparingByValue()
                            .reversed()
                            .thenComparing(Map.Entry.comparingByKey()))
                    .limit(CONFUSIONS_SHOWN)
                    .map(confusion -> format("%7d  %s\n", confusion.getValue(), confusion.getKey()))
                    .collect(Collectors.joining()));
        }
    }

    private void reportRules(List<Sentence> gold, Tagger tagger, Writer out) throws IOException {
        var effects = new RuleEffects(tagger);
        gold.forEach(sentence -> effects.add(
                tagger.ranker() == null
                        ? sentence
                        : options.model().model().analyzer().withValency(sentence)));
        out.write(format("\nthe hard rules accept %.2f%% of the gold sentences\n", effects.accepted()));
        out.write("rejects   mends  causes  cost  rule\n");
        for (Rule rule : tagger.parser().grammar().rules()) {
            RuleEffects.Effect effect = effects.effectOf(rule);
            out.write(format(
                    "%7d %7d %7d  %4s  %s\n",
                    effect.rejected().size(),
                    effect.mended(),
                    effect.caused(),
                    rule.isHard() ? "hard" : rule.cost(),
                    rule.name()));
            for (Sentence sentence : listRejected ? effect.rejected() : List.<Sentence>of()) {
                out.write(
                        "         " + sentence.place() + ": " + sentence.text().strip() + "\n");
            }
        }
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private enum Source {
        CONLLU,
        TEXT
    }
}
