package org.fsig.cli.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.ModelOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.RuleOptions;
import org.fsig.cli.options.WeightOptions;
import org.fsig.run.RunContext;
import org.fsig.tagger.Tagger;
import org.fsig.tools.explain.Difference;
import org.fsig.tools.explain.TextReport;
import org.fsig.training.scoring.Bootstrap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fsig diff}. */
@Command(
        description = "Shows the sentences that two versions of a grammar analyse differently, and which is better.",
        footer = "%nExample:%n  fsig diff english mine.fsig corpus/sample.txt")
public final class DiffCommand implements Runnable {
    private final Console console;

    @Parameters(index = "0", paramLabel = "OLD", description = "The rules before the edit, or 'english'.")
    private Path oldFile = ModelOptions.BUNDLED;

    @Parameters(index = "1", paramLabel = "NEW", description = "The rules after it.")
    private Path newFile = ModelOptions.BUNDLED;

    @Parameters(
            index = "2..*",
            paramLabel = "FILE",
            description = "Sentences; trees in CoNLL-U serve as gold. Default: standard input.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final WeightOptions weights = new WeightOptions();

    @Mixin
    private final RuleOptions.Compiling compiling = new RuleOptions.Compiling();

    @Mixin
    private final SampleOptions samples = new SampleOptions();

    private int sentences;
    private int changed;

    /** For each sentence with gold, how many fewer errors it has. */
    private final List<Long> fixed = new ArrayList<>();

    public DiffCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        RunContext context = console.run();
        weights.check();
        Tagger old = weights.pipeline(context)
                .withRules(compiling.load(oldFile, context))
                .tagger();
        Tagger edited = weights.pipeline(context)
                .withRules(compiling.load(newFile, context))
                .tagger();
        output.writeText(console, out -> {
            samples.forEach(console, files, weights.model(), sample -> {
                sentences++;
                Optional<Difference> difference =
                        Difference.of(old.tag(sample.input()), edited.tag(sample.input()), sample.gold());
                if (sample.gold().isPresent()) {
                    fixed.add(difference.flatMap(Difference::fixed).orElse(0L));
                }
                if (difference.isPresent()) {
                    changed++;
                    out.write(difference
                            .get()
                            .report(old.parser().grammar(), edited.parser().grammar()));
                }
            });
            out.write(changed + " of " + TextReport.count(sentences, "sentence") + " changed" + verdict() + "\n");
        });
    }

    private String verdict() {
        if (fixed.isEmpty() || changed == 0) {
            return "";
        }
        Bootstrap.Interval gain =
                Bootstrap.ofSum(fixed.stream().mapToLong(Long::longValue).toArray());
        long net = gain.sum();
        return ": " + fixed.stream().filter(errors -> errors > 0).count() + " better, "
                + fixed.stream().filter(errors -> errors < 0).count() + " worse; "
                + TextReport.count(Math.abs(net), net < 0 ? "more error" : "fewer error")
                + "\nthe 95% interval of the gain is " + gain.low() + " to " + gain.high() + " errors"
                + (gain.low() <= 0 && gain.high() >= 0 ? ", so it may be chance" : "");
    }
}
