package org.fsig.cli.rules;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fsig.base.LimitException;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.PositiveNumber;
import org.fsig.cli.options.TaggerOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.document.Sentence;
import org.fsig.tagger.Tagger;
import org.fsig.tools.explain.Explainer;
import org.fsig.tools.explain.Explanation;
import org.fsig.tools.explain.GoldComparison;
import org.fsig.tools.explain.JsonReport;
import org.fsig.tools.explain.Rival;
import org.fsig.tools.explain.TextReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig explain}. */
@Command(
        description = "Tells which rules leave a sentence no parse, or why a word did not get another reading.",
        footer = "%nExample:%n  fsig explain corpus/sample.txt")
public final class ExplainCommand implements Runnable {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "Sentences to explain. Default: standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--word",
            paramLabel = "N",
            converter = PositiveNumber.AsInt.class,
            description = "Tell why each other likely reading of this word lost. Words count from 1.")
    private @Nullable Integer word;

    @Option(
            names = "--as",
            paramLabel = "TAGS",
            description =
                    "Ask only about the --word with these tags, as in 'NOUN @OBJ', or with this boundary after it.")
    private String tags = "";

    @Option(names = "--to", paramLabel = "FORMAT", description = "The output: text or jsonl. Default: text.")
    private Target to = Target.TEXT;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final TaggerOptions options = new TaggerOptions();

    @Option(
            names = "--budget",
            paramLabel = "STEPS",
            converter = PositiveNumber.AsLong.class,
            description = "The most work for finding one set of rules. Default: 2e7.")
    private long budget = Explainer.DEFAULT_BUDGET;

    @Mixin
    private final SampleOptions samples = new SampleOptions();

    private int unfinished;

    public ExplainCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (word == null && !tags.isEmpty()) {
            throw new UsageException("--as needs --word, as in --word 3 --as @OBJ");
        }
        Tagger tagger = options.tagger(console.run());
        output.writeText(
                console,
                out -> samples.forEach(console, files, options.model(), sample -> {
                    out.write(explain(new Explainer(tagger, sample.input(), budget), sample.gold()));
                    out.flush();
                }));
        if (unfinished > 0) {
            throw new LimitException("the answer is incomplete for " + TextReport.count(unfinished, "sentence")
                    + "; raise --budget and --search-budget");
        }
    }

    private String explain(Explainer explainer, Optional<Sentence> gold) {
        Explanation explanation = explainer.explain();
        Optional<GoldComparison> comparison = gold.flatMap(right -> GoldComparison.of(explainer, right, word == null));
        List<Rival> rivals =
                word == null ? comparison.map(GoldComparison::rivals).orElse(List.of()) : explainer.ask(word, tags);
        if ((!explanation.isParsed() && explanation.conflict().isEmpty())
                || rivals.stream().anyMatch(rival -> rival.verdict() == Rival.Verdict.UNDECIDED)) {
            unfinished++;
        }
        if (to == Target.JSONL) {
            ObjectNode report = JsonReport.of(explanation, rivals);
            comparison.ifPresent(found -> JsonReport.add(found, report));
            return report + "\n";
        }
        String answers = word != null && rivals.isEmpty()
                ? "\nWord " + word + " has no other reading.\n"
                : rivals.stream().map(rival -> "\n" + TextReport.of(rival)).collect(Collectors.joining());
        return TextReport.of(explanation)
                + comparison.map(found -> TextReport.of(found, explanation)).orElse("") + answers + "\n";
    }

    private enum Target {
        TEXT,
        JSONL
    }
}
